// Each place where three.js takes WGSL. It follows the first block of the page's part.
/* global THREE, TSL, renderer, scene, camera, wgsl */
const green = TSL.wgslFn("fn green() -> vec4f { return vec4f(probe(), 1); }", [TSL.wgsl(wgsl)]);

export function material() {
  const light = new THREE.SpotLight();
  light.position.set(0, 9, 0);
  light.castShadow = renderer.shadowMap.enabled = true;
  scene.add(light, new THREE.DirectionalLight(), new THREE.HemisphereLight());
  scene.fog = new THREE.Fog(0, 1, 50);
  const layers = ["clearcoat", "sheen", "iridescence", "anisotropy", "transmission", "dispersion"];
  const material = new THREE.MeshPhysicalNodeMaterial(
    Object.fromEntries(layers.map((name) => [name, 0.5])),
  );
  material.positionNode = TSL.positionLocal.mul(green().g);
  // The engine's own result stays in the shader, with all of its helpers.
  material.outputNode = TSL.mix(green(), TSL.output, TSL.uniform(0));
  const mesh = new THREE.Mesh(new THREE.SphereGeometry(2), material);
  mesh.receiveShadow = true;
  scene.add(mesh);
}

export function postProcess() {
  const pipeline = new THREE.RenderPipeline(renderer);
  pipeline.outputNode = TSL.mix(green(), TSL.pass(scene, camera), TSL.uniform(0));
  renderer.setAnimationLoop(() => pipeline.render());
}

export async function compute() {
  const result = TSL.instancedArray(1, "vec4");
  renderer.compute(TSL.Fn(() => void result.element(0).assign(green()))().compute(1));
  return [...new Float32Array(await renderer.getArrayBufferAsync(result.value))];
}
