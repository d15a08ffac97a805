// Walks a value beside its type.
import { isArrayOrTypedArray, isObject } from "../base/check";
import type { ArrayNode, MemberNode, StructNode, TypeNode } from "../struct/typeNode";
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

/**
 * An object literal mostly has its keys in the members' order. Within `for...in`, an engine reads such a
 * key by its place, which is much quicker than by its name.
 */
function storeStruct(
  view: DataView,
  offset: number,
  type: StructNode,
  value: unknown,
): ValueFault | undefined {
  if (!isObject(value)) return typeFault(value, "an object");
  if (value.constructor !== Object) {
    if (isStructBytes(type, value)) return storeBytes(view, offset, type, value);
    return storeByName(view, offset, type, value, 0);
  }
  const { members } = type;
  let index = 0;
  let isInMember = false;
  try {
    for (const key in value) {
      const member = members[index];
      if (member === undefined || member.name !== key) break;
      isInMember = true;
      const item = (value as Record<string, unknown>)[key];
      if (!storeFloats(view, offset + member.offset, member.floatCount, item)) {
        const fault = storeMember(view, offset, type, member, value, item);
        if (fault) return fault;
      }
      isInMember = false;
      index++;
    }
  } catch (error) {
    // A Proxy may refuse to list its keys, and still give its members.
    if (isInMember) throw error;
  }
  return index < members.length ? storeByName(view, offset, type, value, index) : undefined;
}

function storeByName(
  view: DataView,
  offset: number,
  type: StructNode,
  value: object,
  firstIndex: number,
): ValueFault | undefined {
  const { members } = type;
  for (let index = firstIndex; index < members.length; index++) {
    const member = members[index]!;
    const item = (value as Record<string, unknown>)[member.name];
    if (storeFloats(view, offset + member.offset, member.floatCount, item)) continue;
    const fault = storeMember(view, offset, type, member, value, item);
    if (fault) return fault;
  }
  return undefined;
}

function storeMember(
  view: DataView,
  structOffset: number,
  struct: StructNode,
  member: MemberNode,
  holder: object,
  item: unknown,
): ValueFault | undefined {
  if (item === undefined) return missingMemberFault(struct, holder, member.name);
  const fault = storeValue(view, structOffset + member.offset, member.type, item);
  return fault && within(`.${member.name}`, fault);
}
