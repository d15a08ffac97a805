// The layouts of the types that a buffer can hold.
import { arrayNode, checkArrayLimits } from "../struct/arrayNode";
import { findPlainType } from "../struct/plainTypes";
import { checkStructLimits, structNode } from "../struct/structNode";
import type { TypeNode } from "../struct/typeNode";
import { attributeNumber, wholeNumber } from "./constants/constants";
import type { Declaration } from "./text/declarations";
import { charge, workOutOnce, type ShaderModule, type TypeName } from "./text/shaderModule";
import { declaredType, findAttribute, namedItems, type Named } from "./text/syntax";
import { failAt, tokenText, type Span } from "./text/tokens";
import { readTypeName, simpleSpelling } from "./text/typeNames";
import { failType } from "./text/undeclared";
import { tooLarge, WgslFault } from "./text/wgslFault";

/** The layout of a type that must have one. */
export function hostType(module: ShaderModule, span: Span): TypeNode {
  const part = findUnshareablePart(module, span);
  if (part) failType(module, part, "a host-shareable type");
  return layOutType(module, span);
}

/** A type within this one that has no layout on the host. To find it, nothing is evaluated. */
export function findUnshareablePart(module: ShaderModule, span: Span): Span | undefined {
  const type = readTypeName(module, span);
  if (!type.struct && !isArrayType(type)) return findPlainNode(module, type) ? undefined : type;
  return workOutOnce(module, module.unshareableParts, definedAt(type), () => {
    const parts = type.struct
      ? structMembers(module, type.struct).map((member) => declaredType(module, member))
      : type.templateArguments.slice(0, 1);
    for (const part of parts) {
      const found = findUnshareablePart(module, part);
      if (found) return found;
    }
    return undefined;
  });
}

function layOutType(module: ShaderModule, span: Span): TypeNode {
  const type = readTypeName(module, span);
  if (!type.struct && !isArrayType(type)) return findPlainNode(module, type)!;
  return workOutOnce(module, module.typeNodes, definedAt(type), () =>
    type.struct ? layOutStruct(module, type.struct) : layOutArray(module, type),
  );
}

function layOutArray(module: ShaderModule, array: TypeName): TypeNode {
  const [elementSpan, countSpan] = array.templateArguments;
  const element = layOutType(module, elementSpan!);
  const count = countSpan && wholeNumber(module, countSpan, 1);
  charge(module, array.start, "member");
  const node = withLine(module, array, () => arrayNode("array", element, count));
  return withLine(module, array, () => checkArrayLimits("array", node), tooLarge);
}

function layOutStruct(module: ShaderModule, struct: Declaration): TypeNode {
  const members = structMembers(module, struct);
  charge(module, struct.start, "struct");
  charge(module, struct.start, "member", members.length);
  const names = new Set<string>();
  const declarations = members.map((member) => {
    const name = tokenText(module, member.nameAt);
    // WGSL forbids both, and a JavaScript object could not hold them.
    if (names.has(name) || name === "__proto__") failAt(module, member, "another name");
    names.add(name);
    return {
      name,
      type: layOutType(module, declaredType(module, member)),
      align: attributeNumber(module, member.start, "align"),
      size: attributeNumber(module, member.start, "size"),
    };
  });
  const structName = tokenText(module, struct.nameAt);
  const node = withLine(module, struct, () => structNode(structName, declarations));
  withLine(module, struct, () => checkStructLimits(node), tooLarge);
  const locations = new Map<string, number | "builtin">();
  for (const member of members) {
    const location = memberLocation(module, member);
    if (location !== undefined) locations.set(tokenText(module, member.nameAt), location);
  }
  if (locations.size > 0) module.memberLocations.set(node, locations);
  return node;
}

/** NaN if it cannot be worked out. A struct's layout does not need it, but `vertexBufferLayout` may. */
function memberLocation(module: ShaderModule, member: Named): number | "builtin" | undefined {
  try {
    if (findAttribute(module, member.start, "builtin")) return "builtin";
    return attributeNumber(module, member.start, "location");
  } catch (error) {
    if (error instanceof WgslFault) return NaN;
    throw error;
  }
}

export function structMembers(module: ShaderModule, struct: Declaration): Named[] {
  const members = struct.end === struct.nameAt + 1 ? namedItems(module, struct.end) : [];
  return members.length > 0 ? members : failAt(module, struct, "members after its name");
}

function isArrayType({ builtIn, templateArguments }: TypeName): boolean {
  return builtIn === "array" && [1, 2].includes(templateArguments.length);
}

function findPlainNode(module: ShaderModule, type: TypeName): TypeNode | undefined {
  const [argument, excess] = type.templateArguments;
  if (type.builtIn !== "atomic" || !argument || excess) {
    return findPlainType(simpleSpelling(module, type));
  }
  // The one plain type whose argument may have an argument.
  return findPlainType(`atomic<${simpleSpelling(module, readTypeName(module, argument))}>`);
}

function definedAt(type: TypeName): number {
  return type.struct?.nameAt ?? type.start;
}

/** The rules of layout know nothing of lines, so this restates their errors with one. */
function withLine<Node>(
  module: ShaderModule,
  span: Span,
  layOut: () => Node,
  verdict?: string,
): Node {
  try {
    return layOut();
  } catch (error) {
    const { message, constructor } = error as Error;
    const reason = message.replace(/^Invalid (.*): expected (.*)/, "$2, not $1");
    return failAt(module, span, reason, { ErrorType: constructor as typeof TypeError, verdict });
  }
}
