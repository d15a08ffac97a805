import { expect } from "vitest";
import {
  vertexBufferLayout,
  wgslArray,
  wgslStruct,
  writeVertices,
  writeWgslValue,
} from "../../src";
import { reflectWgsl } from "../../src/reflect";
import { times } from "../random";
import { render } from "./run";

const componentsOf = (type) => Number(/vec(\d)/.exec(type)?.[1] ?? 1);

/** A shader that draws each of `values` as a point in a row of pixels, for three items. */
export function pointShader(inputs, values, stepMode) {
  const [item, pick] = stepMode === "instance" ? ["instance", "vertex"] : ["vertex", "instance"];
  return `${/\dh|f16/.test(inputs) ? "enable f16;" : ""}
    struct Out { @builtin(position) at: vec4f, @location(0) @interpolate(flat, either) value: i32 }
    @vertex fn vs(@builtin(${item}_index) item: u32, @builtin(${pick}_index) pick: u32, ${inputs}) -> Out {
      var values = array(${values.map((value) => `i32(${value})`)});
      return Out(vec4f((f32(item * ${values.length} + pick) + 0.5) / 32 - 1, 0, 0, 1), values[pick]);
    }
    @fragment fn fs(in: Out) -> @location(0) i32 { return in.value; }`;
}

export async function drawPoints(device, code, layout, bytes, count) {
  const isPerInstance = layout.stepMode === "instance";
  const pixels = await render(device, "r32sint", [64, 1], code, {
    topology: "point-list",
    vertices: isPerInstance ? count : 3,
    instances: isPerInstance ? 3 : count,
    buffers: [layout],
    vertexData: [bytes],
  });
  return [...new Int32Array(pixels, 0, 3 * count)];
}

/** A vertex shader reads inputs of these types through the layout that they give. */
export async function expectInputsRead(device, types) {
  const inputs = types.map((type, i) => `@location(${9 - 2 * i}) a${i}: ${type}`).join();
  const values = types.flatMap((type, i) =>
    times(componentsOf(type), (c) => (type.startsWith("vec") ? `a${i}[${c}]` : `a${i}`)),
  );
  const code = pointShader(inputs, values, "vertex");
  const layout = vertexBufferLayout(reflectWgsl(code).entryPoints.vs.inputs);
  const numberAt = (vertex, i, c) =>
    (100 * vertex + 10 * i + c + 1) * (/u/.test(types[i]) ? 1 : -1);
  const numbersOf = (vertex, i) => times(componentsOf(types[i]), (c) => numberAt(vertex, i, c));
  const attributes = types.map((type, i) => ({
    data: times(3, (vertex) => numbersOf(vertex, i)).flat(),
    components: componentsOf(type),
  }));
  const bytes = writeVertices(layout, attributes);
  expect(await drawPoints(device, code, layout, bytes, values.length)).toEqual(
    times(3, (vertex) => types.map((_, i) => numbersOf(vertex, i))).flat(2),
  );
}

/** A vertex shader reads a matrix for each instance, from an array of structs. */
export async function expectMatrixRead(device, columns, rows, suffix) {
  const Body = wgslStruct("Body", { id: "u32", turn: `mat${columns}x${rows}${suffix}` });
  const inputs = times(columns, (c) => `@location(${c + 3}) c${c}: vec${rows}${suffix}`);
  const values = times(columns, (c) => times(rows, (r) => `c${c}[${r}]`)).flat();
  const code = pointShader(`@location(2) id: u32, ${inputs}`, ["id", ...values], "instance");
  const bodies = times(3, (id) => ({ id, turn: values.map((_, i) => 100 * id + i + 7) }));
  const options = { arrayStride: Body.size, stepMode: "instance", firstLocation: 2 };
  const layout = vertexBufferLayout([Body.members.id, Body.members.turn], options);
  const bytes = writeWgslValue(wgslArray(Body), bodies);
  expect(await drawPoints(device, code, layout, bytes, values.length + 1)).toEqual(
    bodies.flatMap(({ id, turn }) => [id, ...turn]),
  );
}

export const matrixShapes = [2, 3, 4].flatMap((columns) =>
  [2, 3, 4].map((rows) => [columns, rows]),
);
