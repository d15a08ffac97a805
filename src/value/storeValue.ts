// Walks a value beside its type.
import { isArrayOrTypedArray, isObject } from "../base/check";
import type { ArrayNode, StructNode, TypeNode } from "../struct/typeNode";
import { storeBytes } from "./storeBytes";
import { storeFlat } from "./storeFlat";
import { storeFloats } from "./storeFloats";
import { storePlain } from "./storePlain";
import {
  listFault,
  missingMemberFault,
  typedArrayFault,
  typeFault,
  within,
  type ValueFault,
} from "./valueFault";
import { isFlat, isLaidOut, isStructBytes } from "./valueForms";

export function storeValue(
  view: DataView,
  offset: number,
  type: TypeNode,
  value: unknown,
): ValueFault | undefined {
  if (type.kind === "plain") return storePlain(view, offset, type, value);
  if (type.kind === "array") return storeArray(view, offset, type, value);
  return storeStruct(view, offset, type, value);
}

function storeArray(
  view: DataView,
  offset: number,
  type: ArrayNode,
  value: unknown,
): ValueFault | undefined {
  const { element, stride, count = Infinity } = type;
  if (!isArrayOrTypedArray(value)) {
    return isLaidOut(value) ? storeBytes(view, offset, type, value) : listFault(value, "elements");
  }
  if (isFlat(element, value)) return storeFlat(view, offset, type, value);
  const needsMoreThanNumbers = element.kind !== "plain" && value.length > 0;
  if (needsMoreThanNumbers && ArrayBuffer.isView(value)) return typedArrayFault(value, "a list");
  if (value.length > count) return listFault(value, `at most ${count} elements`);
  for (let index = 0; index < value.length; index++) {
    const fault = storeValue(view, offset + index * stride, element, value[index]);
    if (fault) return within(`[${index}]`, fault);
  }
  return undefined;
}

function storeStruct(
  view: DataView,
  offset: number,
  type: StructNode,
  value: unknown,
): ValueFault | undefined {
  if (!isObject(value)) return typeFault(value, "an object");
  // Most values are object literals. Asking each for a `byteLength` that it lacks is slower.
  const isLiteral = value.constructor === Object;
  if (!isLiteral && isStructBytes(type, value)) return storeBytes(view, offset, type, value);
  const { members } = type;
  for (let index = 0; index < members.length; index++) {
    const member = members[index]!;
    const item = (value as Record<string, unknown>)[member.name];
    const memberOffset = offset + member.offset;
    if (storeFloats(view, memberOffset, member.floatCount, item)) continue;
    if (item === undefined) return missingMemberFault(type, value, member.name);
    const fault = storeValue(view, memberOffset, member.type, item);
    if (fault) return within(`.${member.name}`, fault);
  }
  return undefined;
}
