// Stores the members and elements that a value has, and leaves the rest.
import { isDictionary } from "../base/check";
import type { ArrayNode, StructNode, TypeNode } from "../struct/typeNode";
import { memberNames } from "./memberNames";
import { storeValue } from "./storeValue";
import { listFault, typedArrayFault, typeFault, within, type ValueFault } from "./valueFault";
import { isFlat, isLaidOut } from "./valueForms";

export function storePartial(
  view: DataView,
  offset: number,
  type: TypeNode,
  value: unknown,
): ValueFault | undefined {
  if (type.kind === "struct" && !isLaidOut(value)) return storeMembers(view, offset, type, value);
  if (type.kind === "array" && isByIndex(value)) {
    return typeFault(value, "a list with holes, as Object.assign([], {2: element}) gives");
  }
  if (type.kind === "array" && mayHaveGaps(type, value)) {
    return storeElements(view, offset, type, value);
  }
  return storeValue(view, offset, type, value);
}

/** Such as `{2: element}`. */
function isByIndex(value: unknown): boolean {
  if (!isDictionary(value) || isLaidOut(value)) return false;
  return Object.keys(value as object).some((key) => /^\d+$/.test(key));
}

/** A flat list of vectors or matrices has none: each of them is whole. */
function mayHaveGaps({ element }: ArrayNode, value: unknown): value is unknown[] {
  return Array.isArray(value) && (element.numberCount === 1 || !isFlat(element, value));
}

function storeElements(
  view: DataView,
  offset: number,
  { element, stride, count = Infinity }: ArrayNode,
  list: unknown[],
): ValueFault | undefined {
  if (list.length > count) return listFault(list, `at most ${count} elements`);
  for (const [index, item] of list.entries()) {
    if (item === undefined) continue;
    const fault = storePartial(view, offset + index * stride, element, item);
    if (fault) return within(`[${index}]`, fault);
  }
  return undefined;
}

function storeMembers(
  view: DataView,
  offset: number,
  type: StructNode,
  value: unknown,
): ValueFault | undefined {
  if (ArrayBuffer.isView(value)) return typedArrayFault(value, "an object");
  if (!isDictionary(value)) return typeFault(value, "an object");
  const given = value as Record<string, unknown>;
  const names = memberNames(type);
  const stray = Object.keys(given).find((key) => !names.has(key));
  if (stray !== undefined) {
    return within(" key", typeFault(stray, `a member: ${[...names].join(", ")}`));
  }
  for (const { name, type: memberType, offset: memberOffset } of type.members) {
    const item = given[name];
    // Every object inherits a `constructor` and a `valueOf`.
    if (item === undefined || (typeof item === "function" && name in Object.prototype)) continue;
    const fault = storePartial(view, offset + memberOffset, memberType, item);
    if (fault) return within(`.${name}`, fault);
  }
  return undefined;
}
