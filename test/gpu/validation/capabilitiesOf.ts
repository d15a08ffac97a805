// What a device itself can do with a format, found by trying.
import { aspectRow, specFormats } from "../../spec";
import { accepts, bindGroup, bindGroupLayout } from "../device";
import { colourPipeline } from "./pipelines";

/** Something to try for each capability. */
function trials(device, format) {
  const { TEXTURE_BINDING, RENDER_ATTACHMENT } = GPUTextureUsage;
  const size = [specFormats[format].blockWidth, specFormats[format].blockHeight];
  const create = (usage, more) => device.createTexture({ format, size, usage, ...more });
  const storage = (access) => () =>
    bindGroupLayout(device, [{ storageTexture: { format, access } }]);
  return {
    supported: () => create(TEXTURE_BINDING),
    filterable: () =>
      bindGroup(device, bindGroupLayout(device, [{ texture: { sampleType: "float" } }]), [
        create(TEXTURE_BINDING).createView({ aspect: aspectRow(format) ? "all" : "depth-only" }),
      ]),
    renderable: () => create(RENDER_ATTACHMENT),
    blendable: () => colourPipeline(device, [{ format, blend: { color: {}, alpha: {} } }]),
    multisample: () => create(RENDER_ATTACHMENT, { sampleCount: 4 }),
    resolve: () => {
      const view = create(RENDER_ATTACHMENT, { sampleCount: 4 }).createView();
      const resolveTarget = create(RENDER_ATTACHMENT).createView();
      const encoder = device.createCommandEncoder();
      const colorAttachments = [{ view, resolveTarget, loadOp: "clear", storeOp: "store" }];
      encoder.beginRenderPass({ colorAttachments }).end();
      encoder.finish();
    },
    storageWriteOnly: storage("write-only"),
    storageReadOnly: storage("read-only"),
    storageReadWrite: storage("read-write"),
    dimension3d: () => create(TEXTURE_BINDING, { dimension: "3d" }),
  };
}

export async function capabilitiesOf(device, format) {
  const found = {};
  for (const [name, trial] of Object.entries(trials(device, format))) {
    found[name] = await accepts(device, trial);
  }
  return found;
}
