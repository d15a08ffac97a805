import { checkByteCount, checkDictionary, checkWhole } from "../base/check";
import { fail } from "../base/fail";
import { roundUp } from "../base/roundUp";
import { checkDepth, checkFixedSize } from "./arrayNode";
import { readType } from "./readType";
import { sourceOf, withNode, type MemberNode, type StructNode, type TypeNode } from "./typeNode";
import type { WgslAttributedMember, WgslMember, WgslMemberLayout, WgslStruct } from "./wgslType";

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
export function wgslStruct<Member extends string, const Members = unknown>(
  name: string,
  members: Readonly<Record<Member, WgslMember>> | InferOnly<Members>,
): WgslStruct<Member, Members> {
  checkIdentifier("name", name);
  // A struct with the name of a built-in type would hide it from the members.
  if (builtInTypeName.test(name)) fail(TypeError, "name", name, "no built-in type");
  const keys = Object.keys(checkDictionary("members", members)) as Member[];
  if (keys.length === 0) fail(TypeError, `members of ${name}`, members, "a member");

  const nodes: MemberNode[] = [];
  const layouts = {} as Record<Member, WgslMemberLayout>;
  const declarations = new Map<string, string>();
  let body = "";
  let end = 0;
  let align = 0;
  let depth = 0;
  let runtimeSized = false;
  let attributeAligned = false;
  for (const key of keys) {
    checkIdentifier(`member of ${name}`, key);
    const path = `${name}.${key}`;
    const member = readMember(path, (members as Record<Member, WgslMember>)[key]);
    const { type } = member;
    const isLast = nodes.length === keys.length - 1;
    if (!isLast || type.kind === "struct") checkFixedSize(path, type);

    const layout = placeMember(member, end);
    layouts[key] = layout;
    nodes.push({ name: key, offset: layout.offset, type });
    type.declarations?.forEach((text, nested) => addDeclaration(declarations, nested, text));
    body += `  ${spellAttributes(member)}${key}: ${type.name},\n`;
    end = layout.offset + layout.size;
    align = Math.max(align, layout.align);
    depth = Math.max(depth, checkDepth(path, type.depth + 1));
    runtimeSized ||= type.runtimeSized;
    attributeAligned ||= member.align !== undefined;
  }
  addDeclaration(declarations, name, `struct ${name} {\n${body}}\n`);

  const size = checkByteCount(roundUp(end, align), "struct", name);
  const node: StructNode = {
    kind: "struct",
    name,
    size,
    align,
    depth,
    runtimeSized,
    attributeAligned,
    declarations,
    members: nodes,
  };
  const struct: WgslStruct<Member> = {
    name,
    size,
    align,
    members: layouts,
    source: sourceOf(node),
  };
  return withNode(struct, node) as WgslStruct<Member, Members>;
}

/** Accepts nothing, but lets TypeScript infer `T`. A plain `T` would let a misspelt attribute pass. */
type InferOnly<T> = [T] extends [never] ? T : never;

const builtInTypeName = /^(array|atomic|f16|[fiu]32|(vec[234]|mat[234]x[234])[fhiu]?)$/;

// https://www.w3.org/TR/WGSL/#identifiers
const identifier = /^(?!_$|__)[_\p{XIDS}]\p{XIDC}*$/u;

function checkIdentifier(name: string, value: string): void {
  if (typeof value !== "string" || !identifier.test(value)) {
    fail(TypeError, name, value, "a WGSL identifier");
  }
}

/** A member's type, and the attributes to write before it. */
interface AttributedNode {
  type: TypeNode;
  align: number | undefined;
  size: number | undefined;
}

const maxAttribute = 0x7fffffff;

function readMember(path: string, member: WgslMember): AttributedNode {
  const given = hasAttributes(member) ? member : { type: member };
  const type = readType(path, given.type);
  // naga forgets the alignment that a nested struct got from `@align`, unless it is said again.
  const { align = type.attributeAligned ? type.align : undefined, size } = given;
  if (align !== undefined) {
    checkWhole(`${path}.align`, align, type.align, maxAttribute);
    const isPowerOfTwo = (align & (align - 1)) === 0;
    if (!isPowerOfTwo) fail(RangeError, `${path}.align`, align, "a power of 2");
  }
  if (size !== undefined) {
    checkFixedSize(path, type);
    checkWhole(`${path}.size`, size, type.size, maxAttribute);
  }
  return { type, align, size };
}

function hasAttributes(member: WgslMember): member is WgslAttributedMember {
  return (member as WgslAttributedMember | undefined)?.type !== undefined;
}

function placeMember(member: AttributedNode, previousEnd: number): WgslMemberLayout {
  const { type, align = type.align, size = type.size } = member;
  const offset = roundUp(previousEnd, align);
  if (type.kind === "array") return { offset, size, align, stride: type.stride };
  return { offset, size, align };
}

function spellAttributes({ align, size }: AttributedNode): string {
  return (align ? `@align(${align}) ` : "") + (size ? `@size(${size}) ` : "");
}

function addDeclaration(declarations: Map<string, string>, name: string, text: string): void {
  if (declarations.has(name) && declarations.get(name) !== text) {
    fail(TypeError, "name", name, "one struct to a name");
  }
  declarations.set(name, text);
}
