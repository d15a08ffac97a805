import { scalarTable } from "../../struct/plainTypes";
import type { ScalarType } from "./scalarValue";
import { workOutOnce, type ShaderModule, type TypeName } from "./shaderModule";
import { listItems, typeAndValue } from "./syntax";
import { after, failAt, isName, tokenText, type Span } from "./tokens";

export function readTypeName(module: ShaderModule, { start, end }: Span): TypeName {
  if (!isName(module, start) || end !== afterTypeName(module, start)) {
    failAt(module, { start, end }, "one type");
  }
  const name = tokenText(module, start);
  const declaration = module.declarations.get(name);
  if (declaration?.keyword === "alias") {
    return workOutOnce(module, module.aliases, declaration.nameAt, () => {
      const { value } = typeAndValue(module, declaration);
      return readTypeName(module, value ?? failAt(module, declaration, "= and a type"));
    });
  }
  return {
    start,
    end,
    builtIn: declaration ? "" : name,
    struct: declaration?.keyword === "struct" ? declaration : undefined,
    templateArguments: end > start + 1 ? listItems(module, start + 1) : [],
  };
}

/** The token after a name and any template list that it has. */
export function afterTypeName(module: ShaderModule, nameAt: number): number {
  const next = nameAt + 1;
  const hasTemplate = tokenText(module, next) === "<" && module.closers[next];
  return hasTemplate ? after(module, next) : next;
}

/** The name of a type of no arguments, or of one that has none itself, as in `vec3<f32>`. Else empty. */
export function simpleSpelling(module: ShaderModule, type: TypeName): string {
  const [argument] = type.templateArguments;
  if (!argument) return type.builtIn;
  if (type.templateArguments.length > 1) return "";
  const inner = readTypeName(module, argument);
  return inner.templateArguments.length > 0 ? "" : `${type.builtIn}<${inner.builtIn}>`;
}

/** A scalar or a vector. */
export interface ValueType {
  /** `undefined` for a vector that leaves it to be inferred. */
  scalar: ScalarType | undefined;
  componentCount: number;
}

const scalarName = "bool|[fiu]32|f16";
const valueTypePattern = new RegExp(
  `^(?:(?<alone>${scalarName})|vec(?<count>[234])(?:(?<suffix>[fhiu])|<(?<inner>${scalarName})>)?)$`,
);

export function findValueType(module: ShaderModule, span: Span): ValueType | undefined {
  const parts = valueTypePattern.exec(simpleSpelling(module, readTypeName(module, span)))?.groups;
  if (!parts) return undefined;
  const { alone, count = 1, suffix, inner } = parts;
  const scalar = alone ?? inner ?? scalarTable.find((row) => row.suffix === suffix)?.scalar;
  return { scalar: scalar as ScalarType | undefined, componentCount: Number(count) };
}
