// A plate that a material plugin raises, and its shadow. It follows the first block of the page's part.
/* global BABYLON, scene, snippets */
const sun = new BABYLON.DirectionalLight("sun", new BABYLON.Vector3(1, -1, 0), scene);
Object.assign(sun, { shadowFrustumSize: 12, shadowMinZ: -10, shadowMaxZ: 10 });

function addGround(side, diffuse, emissive) {
  const mesh = BABYLON.CreateGround("ground", { width: side, height: side }, scene);
  mesh.material = Object.assign(new BABYLON.StandardMaterial("grey", scene), {
    diffuseColor: new BABYLON.Color3(...diffuse),
    emissiveColor: new BABYLON.Color3(...emissive),
    specularColor: BABYLON.Color3.Black(),
  });
  return mesh;
}
addGround(8, [1, 1, 1], [0, 0, 0]).receiveShadows = true;
const plate = addGround(3, [0, 0, 0], [0, 1, 0]);

class Raise extends BABYLON.MaterialPluginBase {
  constructor(material) {
    super(material, "raise", 200, {}, true, true);
  }
  isCompatible() {
    return true;
  }
  getCustomCode() {
    return {
      CUSTOM_VERTEX_DEFINITIONS: snippets.textureLoadBilinear,
      CUSTOM_VERTEX_UPDATE_POSITION:
        "positionUpdated.y += textureLoadMix(vec4f(1, 3, 1, 3), vec4f(0.25));",
    };
  }
}
const { material } = plate;
new Raise(material);
material.shadowDepthWrapper = new BABYLON.ShadowDepthWrapper(material, scene);
new BABYLON.ShadowGenerator(1024, sun).addShadowCaster(plate);
await scene.whenReadyAsync();
