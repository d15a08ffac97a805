// A sphere drawn as a quad, half sunk in the ground. It follows the first block of the page's part.
/* global pc, app, graphicsDevice */
function addPlane(halfWidth, material) {
  const plane = new pc.PlaneGeometry({ halfExtents: new pc.Vec2(halfWidth, halfWidth) });
  const mesh = pc.Mesh.fromGeometry(graphicsDevice, plane);
  const entity = new pc.Entity();
  entity.addComponent("render", { meshInstances: [new pc.MeshInstance(mesh, material)] });
  app.root.addChild(entity);
}

const grey = new pc.StandardMaterial();
grey.diffuse.set(0, 0, 0);
grey.emissive.set(0.25, 0.25, 0.25);
grey.update();
addPlane(4, grey);

const common = `uniform matrix_viewProjection: mat4x4f;
  uniform view_position: vec3f;
  varying onQuad: vec3f;
  const center = vec3f(1, 0, 0);`;
const vertexWGSL = `#include "billboard"
  #include "sphereDepth"
  ${common}
  attribute position: vec3f;
  @vertex fn vertexMain(input: VertexInput) -> VertexOutput {
    let halfSize = sphereQuadHalfSize(distance(center, uniform.view_position), 2);
    let corner = vec3f(input.position.x, -input.position.z, 0) * halfSize;
    var output: VertexOutput;
    output.onQuad = center + billboardBasis(center, uniform.view_position, vec3f(0, 1, 0)) * corner;
    output.position = uniform.matrix_viewProjection * vec4f(output.onQuad, 1);
    return output;
  }`;
const fragmentWGSL = `#include "sphereDepth"
  ${common}
  @fragment fn fragmentMain(input: FragmentInput) -> FragmentOutput {
    let eye = uniform.view_position;
    let direction = normalize(input.onQuad - eye);
    let depth = sphereFragDepth(eye, direction, center, 2, uniform.matrix_viewProjection);
    if depth < 0 { discard; }
    var output: FragmentOutput;
    output.color = vec4f((eye + direction * raySphereDistance(eye, direction, center, 2) - center) / 4 + 0.5, 1);
    output.fragDepth = depth;
    return output;
  }`;
const attributes = { position: pc.SEMANTIC_POSITION };
addPlane(1, new pc.ShaderMaterial({ uniqueName: "ball", attributes, vertexWGSL, fragmentWGSL }));
