// Each place where Babylon.js takes WGSL. It follows the first block of the page's part.
/* global document, BABYLON, engine, scene, camera, shaderLanguage, wgsl */
BABYLON.ShaderStore.IncludesShadersStoreWGSL.everything = wgsl;
const paintGreen = "fragmentOutputs.color = vec4f(probe(), 1);";

class Plugin extends BABYLON.MaterialPluginBase {
  constructor(material) {
    super(material, "snippets", 200, {}, true, true);
  }
  isCompatible() {
    return true;
  }
  getCustomCode(stage) {
    return stage === "vertex"
      ? {
          CUSTOM_VERTEX_DEFINITIONS: wgsl,
          CUSTOM_VERTEX_UPDATE_POSITION: "positionUpdated *= probe().g;",
        }
      : { CUSTOM_FRAGMENT_DEFINITIONS: wgsl, CUSTOM_FRAGMENT_MAIN_END: paintGreen };
  }
}

function show(material) {
  const light = new BABYLON.DirectionalLight("sun", new BABYLON.Vector3(0, -1, 0.1), scene);
  new BABYLON.HemisphericLight("sky", BABYLON.Vector3.Up(), scene);
  scene.fogMode = BABYLON.Scene.FOGMODE_EXP;
  const mesh = BABYLON.CreateSphere("ball", { diameter: 4 }, scene);
  mesh.material = material;
  mesh.receiveShadows = true;
  const shadows = new BABYLON.ShadowGenerator(64, light);
  shadows.useContactHardeningShadow = true;
  shadows.addShadowCaster(mesh);
  return scene.whenReadyAsync();
}

function withPlugin(material) {
  new Plugin(material);
  return show(material);
}

export function pbrMaterial() {
  const material = new BABYLON.PBRMaterial("pbr", scene);
  for (const layer of ["clearCoat", "sheen", "iridescence", "anisotropy"])
    material[layer].isEnabled = true;
  material.subSurface.isTranslucencyEnabled = true;
  return withPlugin(material);
}

export function openPbrMaterial() {
  // It would fetch its noise and tables from the internet.
  const blank = document.createElement("canvas").toDataURL();
  BABYLON.Tools.PreprocessUrl = (url) => (url.startsWith("http") ? blank : url);
  const material = new BABYLON.OpenPBRMaterial("openPbr", scene);
  return withPlugin(
    Object.assign(material, { coatWeight: 0.5, fuzzWeight: 0.5, thinFilmWeight: 0.5 }),
  );
}

export const standardMaterial = () => withPlugin(new BABYLON.StandardMaterial("standard", scene));

const fragmentSource = `#include<helperFunctions>
  #include<everything>
  @fragment fn main(input: FragmentInputs) -> FragmentOutputs { ${paintGreen} }`;

export function shaderMaterial() {
  const vertexSource = `#include<helperFunctions>
    #include<everything>
    attribute position: vec3f;
    uniform viewProjection: mat4x4f;
    @vertex fn main(input: VertexInputs) -> FragmentInputs {
      vertexOutputs.position = uniforms.viewProjection * vec4f(input.position * probe().g, 1);
    }`;
  const options = { attributes: ["position"], uniforms: ["viewProjection"], shaderLanguage };
  return show(new BABYLON.ShaderMaterial("own", scene, { vertexSource, fragmentSource }, options));
}

export function postProcess() {
  BABYLON.ShaderStore.ShadersStoreWGSL.greenFragmentShader = fragmentSource;
  new BABYLON.PostProcess("green", "green", { camera, shaderLanguage });
}

export async function compute() {
  const computeSource = `${wgsl}
    @group(0) @binding(0) var<storage, read_write> result: vec4f;
    @compute @workgroup_size(1) fn main() { result = vec4f(probe(), 1); }`;
  const bindingsMapping = { result: { group: 0, binding: 0 } };
  const shader = new BABYLON.ComputeShader("green", engine, { computeSource }, { bindingsMapping });
  const result = new BABYLON.StorageBuffer(engine, 16);
  shader.setStorageBuffer("result", result);
  await shader.dispatchWhenReady(1);
  return [...new Float32Array((await result.read()).buffer)];
}
