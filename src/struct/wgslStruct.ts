import { checkDictionary } from "../base/check";
import { fail } from "../base/fail";
import { readType } from "./readType";
import { sourceOf } from "./sourceOf";
import { checkStructLimits, memberLayouts, structNode } from "./structNode";
import { withNode, type MemberDeclaration } from "./typeNode";
import type { WgslAttributedMember, WgslMember, WgslStruct, WgslType } from "./wgslType";

/**
 * A struct's layout in bytes and its WGSL declaration, from one description. Members are laid out in
 * the order written. A runtime-sized last member counts as one element, so `size` is the least that
 * binds. `source` has no directives: with an `f16` member, the shader also needs `enable f16;`.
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
  // The second accepts nothing, but infers `Members`. Alone, that would let a misspelt attribute pass.
  members: Readonly<Record<Member, WgslMember>> | ([Members] extends [never] ? Members : never),
): WgslStruct<Member, Members> {
  checkIdentifier("name", name);
  // A struct with the name of a built-in type would hide it from the members.
  if (builtInTypeName.test(name)) fail(TypeError, "name", name, "no built-in type");
  const keys = Object.keys(checkDictionary("members", members)) as Member[];
  if (keys.length === 0) fail(TypeError, `members of ${name}`, members, "a member");

  const types: WgslType[] = [];
  const declarations: MemberDeclaration[] = [];
  const memberPlace = `member of ${name}`;
  for (const key of keys) {
    checkIdentifier(memberPlace, key);
    const { type, align, size } = withAttributes((members as Record<Member, WgslMember>)[key]);
    types.push(type);
    declarations.push({ name: key, type: readType(`${name}.${key}`, type), align, size });
  }
  const node = checkStructLimits(structNode(name, declarations));
  const struct: WgslStruct = {
    name,
    size: node.size,
    align: node.align,
    members: memberLayouts(node, types),
    source: sourceOf(node),
  };
  return withNode(struct, node) as WgslStruct<Member, Members>;
}

const builtInTypeName = /^(array|atomic|f16|[fiu]32|(vec[234]|mat[234]x[234])[fhiu]?)$/;

// https://www.w3.org/TR/WGSL/#identifiers
const identifier = /^(?!_$|__)[_\p{XIDS}]\p{XIDC}*$/u;

function checkIdentifier(name: string, value: string): void {
  if (typeof value !== "string" || !identifier.test(value)) {
    fail(TypeError, name, value, "a WGSL identifier");
  }
}

function withAttributes(member: WgslMember): WgslAttributedMember {
  const attributed = member as WgslAttributedMember | undefined;
  return attributed?.type === undefined ? { type: member as WgslType } : attributed;
}
