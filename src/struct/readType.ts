import { fail } from "../base/fail";
import { roundUp } from "../base/roundUp";
import { arrayNode, checkDepth, type TypeNode } from "./typeNode";
import type { WgslArray } from "./wgslArray";
import type { WgslStruct } from "./wgslStruct";

/** A host-shareable type as WGSL spells it, or a result of `wgslStruct` or `wgslArray`. */
export type WgslType = string | WgslStruct | WgslArray;

// Filled on first use, so that importing runs nothing.
let plainTypes: Map<string, TypeNode> | undefined;

// https://www.w3.org/TR/WGSL/#alignment-and-size
function listPlainTypes(): Map<string, TypeNode> {
  const types = new Map<string, TypeNode>();
  for (const [scalar, suffix] of Object.entries({ f32: "f", f16: "h", i32: "i", u32: "u" })) {
    const bytes = scalar === "f16" ? 2 : 4;
    const isFloat = scalar[0] === "f";
    const add = (depth: number, size: number, align: number, ...names: string[]): void =>
      names.forEach((name) => types.set(name, { name, size, align, depth }));
    add(0, bytes, bytes, scalar, isFloat ? scalar : `atomic<${scalar}>`);
    for (const rows of [2, 3, 4]) {
      const align = roundUp(rows, 2) * bytes;
      add(1, rows * bytes, align, `vec${rows}${suffix}`, `vec${rows}<${scalar}>`);
      for (const columns of isFloat ? [2, 3, 4] : []) {
        const matrix = `mat${columns}x${rows}`;
        add(2, columns * align, align, matrix + suffix, `${matrix}<${scalar}>`);
      }
    }
  }
  return types;
}

export function readType(type: WgslType): TypeNode {
  plainTypes ??= listPlainTypes();
  const node =
    typeof type === "string"
      ? (plainTypes.get(type) ??
        parseType(
          type.replace(/[^<>,]+/g, (word) => word.trim()),
          0,
        ))
      : (type as { node?: TypeNode })?.node;
  return node?.align
    ? node
    : fail(TypeError, "type", type, "a host-shareable type, wgslStruct or wgslArray");
}

/** `text` has no spaces around its punctuation. */
function parseType(text: string, depth: number): TypeNode | undefined {
  const [, inner, count] =
    /^array<(.+?)(?:,([1-9]\d*|0|0[xX][\da-fA-F]+)[iu]?)?,?>$/.exec(text) ?? [];
  if (!inner) return plainTypes!.get(text.replace(",>", ">"));
  const element = parseType(inner, checkDepth(depth + 1));
  return element && arrayNode(element, count ? +count : undefined);
}
