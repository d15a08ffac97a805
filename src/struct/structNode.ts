import { checkByteCount, checkWhole } from "../base/check";
import { fail } from "../base/fail";
import { roundUp } from "../base/roundUp";
import { checkDepth, checkFixedSize, maxDepth } from "./arrayNode";
import type { MemberDeclaration, MemberNode, StructNode } from "./typeNode";
import type { WgslMemberLayout, WgslType } from "./wgslType";

// https://www.w3.org/TR/WGSL/#structure-member-layout
export function structNode(name: string, declarations: MemberDeclaration[]): StructNode {
  let end = 0;
  let align = 0;
  let depth = 0;
  let numberCount = 0;
  const members = declarations.map((declaration, index) => {
    const path = `${name}.${declaration.name}`;
    const { type } = declaration;
    const isLast = index === declarations.length - 1;
    if (!isLast || type.kind === "struct") checkFixedSize(path, type);
    const member = placeMember(path, declaration, end);
    end = member.offset + (member.size ?? type.size);
    align = Math.max(align, member.align ?? type.align);
    depth = Math.max(depth, type.depth + 1);
    numberCount += type.numberCount;
    return member;
  });
  return {
    kind: "struct",
    name,
    size: roundUp(end, align),
    align,
    numberCount,
    depth,
    runtimeSized: members.some((member) => member.type.runtimeSized),
    attributeAligned: members.some((member) => member.align !== undefined),
    members,
  };
}

/** As `checkArrayLimits`, for a struct. */
export function checkStructLimits(struct: StructNode): StructNode {
  for (const { name, type } of struct.members) {
    if (type.depth === maxDepth) checkDepth(`${struct.name}.${name}`, struct.depth);
  }
  checkByteCount(struct.size, "struct", struct.name);
  return struct;
}

const maxAttribute = 0x7fffffff;

function placeMember(path: string, member: MemberDeclaration, previousEnd: number): MemberNode {
  const { name, type, size } = member;
  // naga forgets the alignment that a nested struct got from `@align`, unless it is said again.
  const { align = type.attributeAligned ? type.align : undefined } = member;
  if (align !== undefined) {
    checkWhole(`${path}.align`, align, type.align, maxAttribute);
    const isPowerOfTwo = (align & (align - 1)) === 0;
    if (!isPowerOfTwo) fail(RangeError, `${path}.align`, align, "a power of 2");
  }
  if (size !== undefined) {
    checkFixedSize(path, type);
    checkWhole(`${path}.size`, size, type.size, maxAttribute);
  }
  const offset = roundUp(previousEnd, align ?? type.align);
  const isFloats = type.kind === "plain" && type.scalar === "f32" && type.columns === 1;
  return { name, type, align, size, offset, floatCount: isFloats ? type.rows : 0 };
}

/** What a caller sees of the members. `types` has the type of each, in order. */
export function memberLayouts(
  struct: StructNode,
  types: WgslType[],
): Record<string, WgslMemberLayout> {
  const layouts: Record<string, WgslMemberLayout> = {};
  // Behind a function, as in `withNode`.
  const parentNode = { value: (): StructNode => struct, configurable: true };
  struct.members.forEach((member, index) => {
    const { name, offset, type, align = type.align, size = type.size } = member;
    const layout = { offset, size, align } as WgslMemberLayout;
    if (type.kind === "array") layout.stride = type.stride;
    // Neither is enumerable, so that a layout compares and serialises as its numbers.
    Object.defineProperty(layout, "type", {
      value: types[index],
      writable: true,
      configurable: true,
    });
    layouts[name] = Object.defineProperty(layout, "parentNode", parentNode);
  });
  return layouts;
}
