// Each place where PlayCanvas takes WGSL. It follows the first block of the page's part.
/* global pc, app, graphicsDevice, eye, wgsl */
const chunks = pc.ShaderChunks.get(graphicsDevice, pc.SHADERLANGUAGE_WGSL);

function add(type, options) {
  const entity = new pc.Entity();
  entity.addComponent(type, options);
  app.root.addChild(entity);
  return entity;
}

export function material() {
  for (const type of ["directional", "omni", "spot"]) add("light", { type, castShadows: true });
  app.scene.fog.type = pc.FOG_EXP;
  const material = Object.assign(new pc.StandardMaterial(), {
    useMetalness: true,
    useSheen: true,
    useIridescence: true,
    iridescence: 0.5,
    clearCoat: 0.5,
    refraction: 0.5,
    enableGGXSpecular: true,
    anisotropyIntensity: 0.5,
    shaderChunksVersion: "2.24",
  });
  material.getShaderChunks(pc.SHADERLANGUAGE_WGSL).add({
    litUserDeclarationVS: wgsl,
    litUserMainEndVS: "output.position *= probe().g;",
    litUserDeclarationPS: wgsl,
    litUserMainEndPS: "output.color = vec4f(probe(), 1);",
  });
  material.update();
  add("render", { type: "sphere", material }).setLocalScale(4, 4, 4);
}

// Beside screenDepthPS, with the rename that the page shows.
export function postProcess() {
  const renamed = wgsl.replaceAll("linearizeDepth", "distanceFromDepth");
  chunks.set("composeDeclarationsPS", `#include "screenDepthPS"\n${renamed}`);
  chunks.set("composeMainEndPS", "result = probe();");
  const frame = new pc.CameraFrame(app, eye.camera);
  frame.rendering.sceneDepthMap = true;
  frame.update();
}

export async function compute() {
  const cshader = `${wgsl}
    var<storage, read_write> result: array<vec4f>;
    @compute @workgroup_size(1) fn main() { result[0] = vec4f(probe(), 1); }`;
  const shader = new pc.Shader(graphicsDevice, { shaderLanguage: pc.SHADERLANGUAGE_WGSL, cshader });
  const result = new pc.StorageBuffer(graphicsDevice, 16, pc.BUFFERUSAGE_COPY_SRC);
  const job = new pc.Compute(graphicsDevice, shader);
  job.setParameter("result", result);
  job.setupDispatch(1);
  await new Promise((resolve) => app.once("update", resolve));
  graphicsDevice.computeDispatch([job]);
  return [...(await result.read(0, 16, new Float32Array(4), true))];
}
