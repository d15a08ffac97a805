// The inputs and outputs of an entry point.
import { scalarTable } from "../struct/plainTypes";
import { attributeNumber } from "./constants/constants";
import { structMembers } from "./hostTypes";
import type { WgslLocation } from "./reflection";
import type { Declaration } from "./text/declarations";
import { functionParameters } from "./text/functionBody";
import { charge, workOutOnce, type ShaderModule } from "./text/shaderModule";
import { declaredType, skipAttributes, type Named } from "./text/syntax";
import { after, failAt, tokenText, type Span } from "./text/tokens";
import { afterTypeName, findValueType, readTypeName } from "./text/typeNames";
import { failType } from "./text/undeclared";

export function inputLocations(module: ShaderModule, fn: Declaration): WgslLocation[] {
  return namedLocations(module, functionParameters(module, fn));
}

export function outputLocations(module: ShaderModule, fn: Declaration): WgslLocation[] {
  // The body may have attributes of its own, which come last.
  const arrowAt = skipAttributes(module, after(module, fn.nameAt + 1));
  if (arrowAt === fn.end) return [];
  if (tokenText(module, arrowAt) !== "->") failAt(module, arrowAt, "-> or a body");
  const typeAt = skipAttributes(module, arrowAt + 1);
  const type = { start: typeAt, end: afterTypeName(module, typeAt) };
  return [...locationsOf(module, arrowAt + 1, "", type)];
}

function namedLocations(module: ShaderModule, items: Named[]): WgslLocation[] {
  return items.flatMap((item) =>
    locationsOf(module, item.start, tokenText(module, item.nameAt), declaredType(module, item)),
  );
}

function locationsOf(
  module: ShaderModule,
  attributesAt: number,
  name: string,
  type: Span,
): WgslLocation[] {
  const location = attributeNumber(module, attributesAt, "location");
  if (location !== undefined) {
    charge(module, attributesAt, "member");
    return [{ name, location, type: shortSpelling(module, type) }];
  }
  const { struct } = readTypeName(module, type);
  if (struct) {
    const members = workOutOnce(module, module.locations, struct.nameAt, () =>
      namedLocations(module, structMembers(module, struct)),
    );
    charge(module, attributesAt, "listItem", members.length);
    return members;
  }
  const isBuiltIn = tokenText(module, attributesAt) === "@";
  return isBuiltIn ? [] : failType(module, type, "a struct, @location or @builtin");
}

function shortSpelling(module: ShaderModule, span: Span): string {
  const type = findValueType(module, span);
  const row = scalarTable.find(({ scalar }) => scalar === type?.scalar);
  if (!type || !row) failType(module, span, "a numeric scalar or vector");
  return type.componentCount > 1 ? `vec${type.componentCount}${row.suffix}` : row.scalar;
}
