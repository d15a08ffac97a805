import { wgslArray, wgslTypeLayout } from "webgpu-std";
import { card, element, table, typeName } from "./dom.js";

/** @typedef {import("webgpu-std/reflect").WgslReflection["structs"][string]} Struct */
/** @typedef {import("webgpu-std").WgslType} Type */
/**
 * The bytes of a scalar, a vector or a gap, within one row.
 * @typedef {{ kind: string, start: number, end: number, label: string, hue?: number }} Run
 */

const rowBytes = 16;
const maxRows = 64;

/** @type {(struct: Struct, structs: Record<string, Struct>) => HTMLElement} */
export function structCard(struct, structs) {
  const members = Object.entries(struct.members).map(([name, { type, offset, size }]) => {
    const shownSize = isRuntimeSized(type, structs) ? `${size} per element` : size;
    return [name, typeName(type), offset, shownSize];
  });
  const last = Object.values(struct.members).at(-1);
  const goesOn = last !== undefined && isRuntimeSized(last.type, structs);
  // The padding after a runtime-sized array's first element is room for more of them.
  const mappedBytes = goesOn ? last.offset + last.size : struct.size;
  const shownBytes = Math.min(mappedBytes, maxRows * rowBytes);
  const runs = [...runsWithPadding(struct, structs, shownBytes)];
  const isCut = shownBytes < mappedBytes;
  if (goesOn && !isCut) {
    runs.push({ kind: "more", start: shownBytes, end: endOfRow(shownBytes), label: "…" });
  }

  const parts = [table(["Member", "Type", "Offset", "Size"], members), byteMap(runs)];
  if (isCut) parts.push(element("p", "", `And ${mappedBytes - shownBytes} bytes more.`));
  if (goesOn) parts.push(element("p", "", "The array goes on to the end of the buffer."));
  const note = `${goesOn ? "at least " : ""}${struct.size} bytes, aligned to ${struct.align}`;
  return card("struct", struct.name, note, parts);
}

/** @type {(type: Type, structs: Record<string, Struct>) => boolean} */
function isRuntimeSized(type, structs) {
  const name = typeName(type);
  return name.startsWith("array<") && readArray(name, structs).count === undefined;
}

/** @type {(offset: number) => number} */
function endOfRow(offset) {
  return offset - (offset % rowBytes) + rowBytes;
}

/** @type {(runs: Run[]) => HTMLElement} */
function byteMap(runs) {
  /** @type {HTMLElement[]} */
  const rows = [];
  for (const { kind, start, end, label, hue } of runs) {
    const isTooNarrow = kind === "padding" && end - start < 4;
    // A line breaks between the parts of a path, if it can.
    const words = isTooNarrow ? [] : label.split(/(?=[.[ ])/);
    const cell = element("span", kind, ...words.flatMap((word) => [word, element("wbr", "")]));
    cell.style.gridColumn = `span ${end - start}`;
    cell.style.setProperty("--hue", String(hue ?? 0));
    if (kind !== "more") cell.title = `${label}: ${end - start} bytes at ${start}`;
    const startsRow = start % rowBytes === 0;
    if (startsRow) rows.push(element("div", "row", element("span", "offset", String(start))));
    rows.at(-1)?.append(cell);
  }
  return element("div", "map", ...rows);
}

/**
 * Each value and each gap that starts before `limit`.
 * @type {(struct: Struct, structs: Record<string, Struct>, limit: number) => Generator<Run>}
 */
function* runsWithPadding(struct, structs, limit) {
  let end = 0;
  for (const [index, [name, member]] of Object.entries(struct.members).entries()) {
    for (const run of runsOf(member.type, member.offset, name, structs)) {
      if (run.start >= limit) break;
      yield* padding(end, run.start);
      yield { ...run, hue: 210 + index * 67 };
      end = run.end;
    }
  }
  yield* padding(end, limit);
}

/** @type {(start: number, end: number) => Generator<Run>} */
function* padding(start, end) {
  while (start < end) {
    const stop = Math.min(end, endOfRow(start));
    yield { kind: "padding", start, end: stop, label: "padding" };
    start = stop;
  }
}

/** @type {(type: Type, start: number, path: string, structs: Record<string, Struct>) => Generator<Run>} */
function* runsOf(type, start, path, structs) {
  const name = typeName(type);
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
    yield { kind: "member", start, end: start + size, label: `${path}: ${name}` };
  }
}

/** @type {(name: string, structs: Record<string, Struct>) => { element: Type, count?: number }} */
function readArray(name, structs) {
  const { inner = "", count } = /^array<(?<inner>.*?)(, (?<count>\d+))?>$/.exec(name)?.groups ?? {};
  const nested = inner.startsWith("array<") && readArray(inner, structs);
  const element = nested ? wgslArray(nested.element, nested.count) : (structs[inner] ?? inner);
  return { element, count: count ? Number(count) : undefined };
}
