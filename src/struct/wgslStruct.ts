import { checkDictionary, checkWhole } from "../base/check";
import { fail } from "../base/fail";
import { roundUp } from "../base/roundUp";
import { readType, type WgslType } from "./readType";
import {
  checkDepth,
  checkFixedSize,
  sourceOf,
  withNode,
  type MemberNode,
  type TypeNode,
  type WgslLayout,
} from "./typeNode";

/** A type, or a type with WGSL's `@align` and `@size` in bytes. */
export type WgslMember = WgslType | WgslAttributedMember;

export interface WgslAttributedMember {
  readonly type: WgslType;
  readonly align?: number | undefined;
  readonly size?: number | undefined;
}

export interface WgslMemberLayout extends WgslLayout {
  offset: number;
}

export interface WgslStruct<Member extends string = string> {
  name: string;
  size: number;
  align: number;
  members: Record<Member, WgslMemberLayout>;
  /** WGSL that declares this struct and each one nested in it, once. */
  source: string;
}

/**
 * A struct's layout in bytes and its WGSL declaration, from one description. Members are laid out in
 * the order written. A runtime-sized last member counts as one element, so `size` is the least that
 * binds.
 *
 * Names must have the form of a WGSL identifier, so nothing but a declaration reaches `source`.
 * Keywords and reserved words, such as `type` or `filter`, are left for the shader compiler to refuse.
 *
 * @throws `TypeError` for a malformed name, an unknown type, no members, two different structs of one
 * name, or a misplaced runtime-sized array. `RangeError` for an `align` or `size` that WGSL forbids, or
 * nesting past 255.
 * @see https://www.w3.org/TR/WGSL/#structure-member-layout
 * @example
 * const Ray = wgslStruct("Ray", { origin: "vec3f", direction: "vec3f" });
 * Ray.size; // => 32
 * Ray.members.direction; // => { offset: 16, size: 12, align: 16 }
 * Ray.source; // => "struct Ray {\n  origin: vec3f,\n  direction: vec3f,\n}\n"
 */
export function wgslStruct<Member extends string>(
  name: string,
  members: Readonly<Record<Member, WgslMember>>,
): WgslStruct<Member> {
  // A struct with the name of a built-in type would hide it from the members.
  if (/^(array|atomic|f16|[fiu]32|(vec[234]|mat[234]x[234])[fhiu]?)$/.test(checkName(name))) {
    fail(TypeError, "name", name, "no built-in type");
  }
  const keys = Object.keys(checkDictionary("members", members)) as Member[];
  if (!keys.length) fail(TypeError, "struct", name, "a member");

  const layouts = {} as Record<Member, WgslMemberLayout>;
  const declarations = new Map<string, string>();
  const declare = (text: string, struct: string): void => {
    if ((declarations.get(struct) ?? text) !== text) {
      fail(TypeError, "name", struct, "one struct to a name");
    }
    declarations.set(struct, text);
  };
  let [end, align, depth, body] = [0, 0, 0, ""];

  const nodes = keys.map((key, index): MemberNode => {
    const { type, attributes, layout } = readMember(checkName(key), members[key]);
    if (type.members || index < keys.length - 1) checkFixedSize(type);
    layout.offset = roundUp(end, layout.align);
    end = layout.offset + layout.size;
    align = Math.max(align, layout.align);
    depth = Math.max(depth, checkDepth(type.depth + 1));
    body += `  ${attributes}${key}: ${type.name},\n`;
    type.declarations?.forEach(declare);
    layouts[key] = layout;
    return { name: key, offset: layout.offset, type };
  });
  declare(`struct ${name} {\n${body}}\n`, name);

  const size = checkWhole("size", roundUp(end, align));
  const { runtimeSized } = nodes.at(-1)!.type;
  const attributeAligned = body.includes("@align");
  const node = {
    name,
    size,
    align,
    depth,
    runtimeSized,
    attributeAligned,
    members: nodes,
    declarations,
  };
  return withNode({ name, size, align, members: layouts, source: sourceOf(node) }, node);
}

function readMember(
  name: string,
  member: WgslMember,
): { type: TypeNode; attributes: string; layout: WgslMemberLayout } {
  const given = (
    (member as WgslAttributedMember)?.type ? member : { type: member }
  ) as WgslAttributedMember;
  const type = readType(given.type);
  const layout: WgslMemberLayout = { offset: 0, size: type.size, align: type.align };
  if (type.stride) layout.stride = type.stride;

  let attributes = "";
  // naga forgets the alignment that a nested struct got from `@align`, unless it is said again.
  const { align = type.attributeAligned ? type.align : undefined, size } = given;
  if (align !== undefined) {
    layout.align = checkWhole(`${name}.align`, align, type.align, 2 ** 31 - 1);
    if (align & (align - 1)) fail(RangeError, `${name}.align`, align, "a power of 2");
    attributes += `@align(${align}) `;
  }
  if (size !== undefined) {
    checkFixedSize(type);
    layout.size = checkWhole(`${name}.size`, size, type.size, 2 ** 31 - 1);
    attributes += `@size(${size}) `;
  }
  return { type, attributes, layout };
}

// https://www.w3.org/TR/WGSL/#identifiers
function checkName(name: string): string {
  return typeof name === "string" && /^(?!_$|__)[_\p{XIDS}]\p{XIDC}*$/u.test(name)
    ? name
    : fail(TypeError, "name", name, "a WGSL identifier");
}
