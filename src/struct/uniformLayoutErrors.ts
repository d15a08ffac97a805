import { roundUp } from "../base/roundUp";
import { readType } from "./readType";
import {
  innermostElement,
  type ArrayNode,
  type PlainNode,
  type Scalar,
  type StructNode,
  type TypeNode,
} from "./typeNode";
import type { WgslType } from "./wgslType";

/**
 * Each reason that a type is invalid in a uniform buffer without the language feature
 * `uniform_buffer_standard_layout`. A message names the member and the fix. Empty if it is valid.
 *
 * @throws As `wgslTypeLayout` does.
 * @see https://www.w3.org/TR/WGSL/#address-space-layout-constraints
 * @example
 * uniformLayoutErrors(wgslStruct("Blur", { weights: "array<f32, 8>" })).length; // => 1
 * uniformLayoutErrors(wgslStruct("Blur", { weights: "array<vec4f, 2>" })); // => []
 */
export function uniformLayoutErrors(type: WgslType): string[] {
  const node = readType("type", type);
  return [...typeErrors(node, node.name, new Set())];
}

/** `seen` holds the structs already told of. */
function* typeErrors(type: TypeNode, path: string, seen: Set<string>): Generator<string> {
  if (type.name.startsWith("atomic<")) yield `${path} is atomic: use a storage buffer`;
  if (type.kind === "array") yield* arrayErrors(type, path, seen);
  if (type.kind === "struct" && !seen.has(type.name)) yield* structErrors(type, seen);
}

function* arrayErrors(array: ArrayNode, path: string, seen: Set<string>): Generator<string> {
  if (array.runtimeSized)
    yield `${path} is runtime-sized: give it a count, or use a storage buffer`;
  if (array.stride % 16 !== 0) {
    const { scalar } = innermostElement(array) as Partial<PlainNode>;
    const fix = `use ${wideElement(scalar)} elements, or structs with align: 16 on the first member`;
    yield `${path} has a stride of ${array.stride}, not a multiple of 16: ${fix}`;
  }
  yield* typeErrors(array.element, `${path}[]`, seen);
}

/** A type whose stride is 16. No vector of halves is that long. */
function wideElement(scalar: Scalar = "f32"): string {
  if (scalar === "f16") return "mat2x4h";
  return { f32: "vec4f", i32: "vec4i", u32: "vec4u" }[scalar];
}

function* structErrors(struct: StructNode, seen: Set<string>): Generator<string> {
  seen.add(struct.name);
  for (const [index, { name, offset, type }] of struct.members.entries()) {
    const path = `${struct.name}.${name}`;
    if ((type.kind === "struct" || type.kind === "array") && offset % 16 !== 0) {
      yield `${path} is at offset ${offset}, not a multiple of 16: give it align: 16`;
    }
    const next = struct.members[index + 1];
    const room = roundUp(type.size, 16);
    if (type.kind === "struct" && next && next.offset - offset < room) {
      const fault = `${struct.name}.${next.name} starts ${next.offset - offset} bytes after the struct`;
      yield `${fault} ${path}, not ${room} or more: give ${name} size: ${room}`;
    }
    yield* typeErrors(type, path, seen);
  }
}
