// A sphere drawn as a quad, half sunk in the ground. It follows the first block of the page's part.
/* global BABYLON, scene, camera, shaderLanguage */
const grey = new BABYLON.StandardMaterial("grey", scene);
grey.disableLighting = true;
grey.emissiveColor = new BABYLON.Color3(0.25, 0.25, 0.25);
BABYLON.CreateGround("ground", { width: 8, height: 8 }, scene).material = grey;

const common = `uniform viewProjection: mat4x4f;
  uniform eye: vec3f;
  varying onQuad: vec3f;
  const center = vec3f(1, 0, 0);`;
const vertexSource = `#include<billboard>
  #include<sphereDepth>
  ${common}
  attribute position: vec3f;
  @vertex fn main(input: VertexInputs) -> FragmentInputs {
    let corner = input.position * sphereQuadHalfSize(distance(center, uniforms.eye), 2);
    vertexOutputs.onQuad = center + billboardBasis(uniforms.eye, center, vec3f(0, 1, 0)) * corner;
    vertexOutputs.position = uniforms.viewProjection * vec4f(vertexOutputs.onQuad, 1);
  }`;
const fragmentSource = `#include<sphereDepth>
  ${common}
  @fragment fn main(input: FragmentInputs) -> FragmentOutputs {
    let direction = normalize(input.onQuad - uniforms.eye);
    let depth = sphereFragDepth(uniforms.eye, direction, center, 2, uniforms.viewProjection);
    if depth < 0 { discard; }
    let hit = uniforms.eye + direction * raySphereDistance(uniforms.eye, direction, center, 2);
    fragmentOutputs.color = vec4f((hit - center) / 4 + 0.5, 1);
    fragmentOutputs.fragDepth = depth;
  }`;
const options = { attributes: ["position"], uniforms: ["viewProjection", "eye"], shaderLanguage };
const material = new BABYLON.ShaderMaterial(
  "ball",
  scene,
  { vertexSource, fragmentSource },
  options,
);
BABYLON.CreatePlane("ball", { size: 2 }, scene).material = material.setVector3(
  "eye",
  camera.position,
);
