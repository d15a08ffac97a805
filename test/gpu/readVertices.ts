import { vertexFormatInfo } from "../../src";
import { times } from "../random";
import { specVertexFormats, vertexFormatNames } from "../spec";
import { onDeno } from "./device";
import { render } from "./run";

// Deno does not know this format; test/integration/wgpu fails once it does.
export const knownVertexFormats = vertexFormatNames.filter(
  (format) => !onDeno || format !== "snorm10-10-10-2",
);

/** Every component of the first three vertices, as a vertex shader reads it. */
export async function readVertices(device, layout, bytes) {
  const inputs = layout.attributes.map(
    ({ format, shaderLocation }, i) =>
      `@location(${shaderLocation}) a${i}: ${vertexFormatInfo(format).wgslType},`,
  );
  const values = layout.attributes.flatMap(({ format }, i) => {
    const { components } = specVertexFormats[format];
    return times(components, (c) => ({
      text: components > 1 ? `a${i}[${c}]` : `a${i}`,
      getter: { uint: "getUint32", sint: "getInt32" }[format.slice(0, 4)] ?? "getFloat32",
    }));
  });
  // Each value becomes a point in a row of pixels: the instance picks which.
  const code = `
    struct Out { @builtin(position) at: vec4f, @location(0) @interpolate(flat, either) value: u32 }
    @vertex fn vs(
      @builtin(vertex_index) vertex: u32, @builtin(instance_index) pick: u32, ${inputs.join("")}
    ) -> Out {
      var values = array(${values.map(({ text }) => `bitcast<u32>(${text})`)});
      return Out(vec4f((f32(vertex * ${values.length} + pick) + 0.5) / 32 - 1, 0, 0, 1), values[pick]);
    }
    @fragment fn fs(in: Out) -> @location(0) u32 { return in.value; }`;
  const pixels = await render(device, "r32uint", [64, 1], code, {
    topology: "point-list",
    instances: values.length,
    buffers: [layout],
    vertexData: [bytes],
  });
  const view = new DataView(pixels);
  return times(3, (vertex) =>
    values.map(({ getter }, i) => view[getter]((vertex * values.length + i) * 4, true)),
  );
}
