// A sphere drawn as a quad, half sunk in the ground. It follows the first block of the page's part.
/* global THREE, TSL, snippets, scene */
const ground = new THREE.MeshBasicNodeMaterial({ colorNode: TSL.vec3(0.25) });
scene.add(new THREE.Mesh(new THREE.PlaneGeometry(8, 8).rotateX(-Math.PI / 2), ground));

const sphereSnippet = TSL.wgsl(snippets.sphereDepth);
const corner = TSL.wgslFn(
  `fn corner(onPlane: vec3f, center: vec3f, eye: vec3f) -> vec3f {
    let halfSize = sphereQuadHalfSize(distance(center, eye), 2);
    return center + billboardBasis(center, eye, vec3f(0, 1, 0)) * onPlane * halfSize;
  }`,
  [TSL.wgsl(snippets.billboard), sphereSnippet],
);
const depthOf = TSL.wgslFn(
  `fn depthOf(eye: vec3f, direction: vec3f, center: vec3f, viewProjection: mat4x4f) -> f32 {
    let depth = sphereFragDepth(eye, direction, center, 2, viewProjection);
    if depth < 0 { discard; }
    return depth;
  }`,
  [sphereSnippet],
);
const colourOf = TSL.wgslFn(
  `fn colourOf(eye: vec3f, direction: vec3f, center: vec3f) -> vec3f {
    return (eye + direction * raySphereDistance(eye, direction, center, 2) - center) / 4 + 0.5;
  }`,
  [sphereSnippet],
);

const [center, eye] = [TSL.vec3(1, 0, 0), TSL.cameraPosition];
const onQuad = corner({ onPlane: TSL.positionGeometry, center, eye });
const ray = { eye, direction: TSL.varying(onQuad).sub(eye).normalize(), center };
const viewProjection = TSL.cameraProjectionMatrix.mul(TSL.cameraViewMatrix);
const material = new THREE.MeshBasicNodeMaterial();
material.positionNode = onQuad;
material.depthNode = depthOf({ ...ray, viewProjection });
material.colorNode = colourOf(ray);
scene.add(new THREE.Mesh(new THREE.PlaneGeometry(2, 2), material));
