// A device judges a reflected entry point: its layouts build a pipeline, and have nothing to spare.
import { bindGroupLayoutDescriptors } from "../../src/reflect";

const kindOf = (type) => ({ i: "sint", u: "uint" })[/[iu](?=32|$)/.exec(type)?.[0]] ?? "float";
const countOf = (type) => Number(/vec(\d)/.exec(type)?.[1] ?? 1);

/** The stages around an entry point, made from its reflected inputs and outputs. */
function renderStages(device, stage, entryPoint, interpolation) {
  const { inputs, outputs } = entryPoint;
  const depthStencil = { format: "depth24plus", depthWriteEnabled: true, depthCompare: "less" };
  if (entryPoint.stage === "vertex") {
    const attributes = inputs.map(({ location, type }) => {
      return { shaderLocation: location, offset: 0, format: `${kindOf(type)}32x4` };
    });
    return { depthStencil, vertex: { ...stage, buffers: [{ arrayStride: 16, attributes }] } };
  }
  const members = inputs.map(({ location, type }) => {
    const mode = interpolation[location] ?? (kindOf(type) === "float" ? "perspective" : "flat");
    return `@location(${location}) @interpolate(${mode}) m${location}: ${type},`;
  });
  const code = `${inputs.some(({ type }) => /h$|16/.test(type)) ? "enable f16;" : ""}
    struct Out { ${members.join("")} @builtin(position) at: vec4f }
    @vertex fn main() -> Out { return Out(); }`;
  const targets = [];
  for (const { location, type } of outputs) {
    const channels = ["r", "rg", "rg", "rgba"][countOf(type) - 1];
    targets[location] = {
      format: `${channels}${kindOf(type) === "float" ? 16 : 8}${kindOf(type)}`,
    };
  }
  return {
    depthStencil,
    vertex: { module: device.createShaderModule({ code }) },
    fragment: { ...stage, targets: Array.from(targets, (target) => target ?? null) },
  };
}

/** The message with which the device refuses the pipeline, or undefined. */
export async function pipelineRefusal(device, module, entryPoint, descriptors, options = {}) {
  const { constants, interpolation = {}, immediateSize = entryPoint.immediateSize } = options;
  device.pushErrorScope("validation");
  const layout =
    descriptors === "auto"
      ? descriptors
      : device.createPipelineLayout({
          bindGroupLayouts: descriptors.map((group) => device.createBindGroupLayout(group)),
          immediateSize,
        });
  const stage = { module, entryPoint: entryPoint.name, constants };
  if (entryPoint.stage === "compute") {
    device.createComputePipeline({ layout, compute: stage });
  } else {
    const stages = renderStages(device, stage, entryPoint, interpolation);
    device.createRenderPipeline({ layout, ...stages });
  }
  return (await device.popErrorScope())?.message;
}

/** Each way to give a pipeline less than these descriptors do, with its name. */
function* lesserLayouts(descriptors) {
  const hasFilteringSampler = descriptors.some(({ entries }) =>
    entries.some(({ sampler }) => sampler?.type === "filtering"),
  );
  const hasPlainSampler = descriptors.some(({ entries }) =>
    entries.some(({ sampler }) => sampler?.type === "non-filtering"),
  );
  for (const [group, { entries }] of descriptors.entries()) {
    for (const [index, { binding, buffer, texture, sampler }] of entries.entries()) {
      const changed = (what, change) => {
        const copy = structuredClone(descriptors);
        change(copy[group].entries[index], copy);
        return [`${group}.${binding} ${what}`, copy];
      };
      yield changed("left out", (_, copy) => copy[group].entries.splice(index, 1));
      if (buffer?.minBindingSize) {
        yield changed("a byte less", (entry) => entry.buffer.minBindingSize--);
      }
      // A texture that only a non-filtering sampler reads is "float" by the spec, but need not be.
      if (texture?.sampleType === "float" && hasFilteringSampler && !hasPlainSampler) {
        yield changed("unfilterable", (entry) => (entry.texture.sampleType = "unfilterable-float"));
      }
      if (sampler?.type === "non-filtering") {
        yield changed("filtering", (entry) => (entry.sampler.type = "filtering"));
      }
    }
  }
}

/** What is wrong with the entry point's layouts. `options` serves the pipeline and the descriptors. */
export async function layoutFaults(device, module, entryPoint, options = {}) {
  const descriptors = bindGroupLayoutDescriptors(entryPoint, options);
  const refused = await pipelineRefusal(device, module, entryPoint, descriptors, options);
  if (refused) return [refused];
  const trials = [...lesserLayouts(descriptors)];
  const { immediateSize } = entryPoint;
  if (immediateSize) trials.push(["less immediate data", descriptors, immediateSize - 4]);
  const faults = [];
  for (const [what, lesser, size = immediateSize] of trials) {
    const trial = { ...options, immediateSize: size };
    if (!(await pipelineRefusal(device, module, entryPoint, lesser, trial))) {
      faults.push(`also accepted: ${what}`);
    }
  }
  return faults;
}
