import { wgslArray, wgslTypeLayout } from "webgpu-std";
import { card, element } from "./dom.js";

/** @typedef {import("webgpu-std/reflect").WgslReflection["structs"][string]} Struct */
/** @typedef {import("webgpu-std").WgslType} Type */
/** @typedef {{ start: number, end: number, label: string }} Run The bytes of a scalar or a vector. */

const rowBytes = 16;
const maxRows = 64;

/** @type {(struct: Struct, structs: Record<string, Struct>) => HTMLElement} */
export function structCard(struct, structs) {
  const shownBytes = Math.min(struct.size, maxRows * rowBytes);
  const rows = [];
  for (let offset = 0; offset < shownBytes; offset += rowBytes) {
    rows.push(element("div", "row", element("span", "offset", String(offset))));
  }
  for (const cell of cells(struct, structs, shownBytes)) {
    rows[Math.floor(cell.start / rowBytes)]?.append(cell.node);
  }
  if (shownBytes < struct.size) {
    rows.push(element("p", "", `And ${struct.size - shownBytes} bytes more.`));
  }
  return card("struct", struct.name, `${struct.size} bytes, aligned to ${struct.align}`, rows);
}

/**
 * Each value and each gap that starts before `limit`.
 * @type {(struct: Struct, structs: Record<string, Struct>, limit: number) =>
 *   Generator<{ start: number, node: HTMLElement }>}
 */
function* cells(struct, structs, limit) {
  let end = 0;
  for (const [index, [name, member]] of Object.entries(struct.members).entries()) {
    for (const run of runsOf(member.type, member.offset, name, structs)) {
      if (run.start >= limit) break;
      yield* padding(end, run.start);
      const node = cell("member", run);
      node.style.setProperty("--hue", String(210 + index * 67));
      yield { start: run.start, node };
      end = run.end;
    }
  }
  yield* padding(end, limit);
}

/** @type {(start: number, end: number) => Generator<{ start: number, node: HTMLElement }>} */
function* padding(start, end) {
  while (start < end) {
    const stop = Math.min(end, start - (start % rowBytes) + rowBytes);
    yield { start, node: cell("padding", { start, end: stop, label: "padding" }) };
    start = stop;
  }
}

/** @type {(className: string, run: Run) => HTMLElement} */
function cell(className, { start, end, label }) {
  const node = element("span", className, label);
  node.style.gridColumn = `span ${end - start}`;
  node.title = `${label}: ${end - start} bytes at ${start}`;
  return node;
}

/** @type {(type: Type, start: number, path: string, structs: Record<string, Struct>) => Generator<Run>} */
function* runsOf(type, start, path, structs) {
  const name = typeof type === "string" ? type : type.name;
  const { size, align, stride } = wgslTypeLayout(type);
  const struct = structs[name];
  const matrix = /^mat(?<columns>\d)x(?<rows>\d)(?<scalar>.*)/.exec(name)?.groups;
  if (struct) {
    for (const [key, member] of Object.entries(struct.members)) {
      yield* runsOf(member.type, start + member.offset, `${path}.${key}`, structs);
    }
  } else if (stride) {
    const { element } = readArray(name, structs);
    for (let index = 0; index < size / stride; index++) {
      yield* runsOf(element, start + index * stride, `${path}[${index}]`, structs);
    }
  } else if (matrix) {
    for (let column = 0; column < Number(matrix.columns); column++) {
      const vector = `vec${matrix.rows}${matrix.scalar}`;
      yield* runsOf(vector, start + column * align, `${path}[${column}]`, structs);
    }
  } else {
    yield { start, end: start + size, label: `${path}: ${name}` };
  }
}

/** @type {(name: string, structs: Record<string, Struct>) => { element: Type, count?: number }} */
function readArray(name, structs) {
  const { inner = "", count } = /^array<(?<inner>.*?)(, (?<count>\d+))?>$/.exec(name)?.groups ?? {};
  const nested = inner.startsWith("array<") && readArray(inner, structs);
  const element = nested ? wgslArray(nested.element, nested.count) : (structs[inner] ?? inner);
  return { element, count: count ? Number(count) : undefined };
}
