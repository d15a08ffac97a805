// The values of `const` and `override` declarations, and the whole numbers that layouts need.
import type { Declaration } from "../text/declarations";
import type { Constant, ScalarType, ScalarValue } from "../text/scalarValue";
import { workOutOnce, type ShaderModule } from "../text/shaderModule";
import { findAttribute, typeAndValue } from "../text/syntax";
import { failAt, tokenText, type Span } from "../text/tokens";
import { findValueType } from "../text/typeNames";
import { failIfTypeUndeclared } from "../text/undeclared";
import { evaluateExpression } from "./expressions";
import { isIntegerType } from "./operations";
import {
  convertScalar,
  ExpressionFault,
  isFloatType,
  refuse,
  scalarValue,
  unify,
  UnsupportedExpression,
} from "./scalars";

/** The number in the attribute of this name, if it is among those from `at` on. */
export function attributeNumber(
  module: ShaderModule,
  at: number,
  name: string,
): number | undefined {
  const items = findAttribute(module, at, name);
  if (!items) return undefined;
  if (items.length !== 1) failAt(module, at, `one argument for @${name}`);
  return wholeNumber(module, items[0]!, 0);
}

export function wholeNumber(module: ShaderModule, span: Span, least: number): number {
  return wholeNumberIfSet(module, span, least) ?? failAt(module, span, "a value for its overrides");
}

/** `undefined` where it rests on an override with no value. */
export function wholeNumberIfSet(
  module: ShaderModule,
  span: Span,
  least: number,
): number | undefined {
  const components = evaluate(module, span);
  const { type, number } = components[0]!;
  if (components.length > 1 || !isIntegerType(type)) failAt(module, span, "an integer");
  if (number === undefined) return undefined;
  if (number >= least && number < 2 ** 32) return Number(number);
  return failAt(module, span, `${least} to 2^32 - 1, not ${number}`, { ErrorType: RangeError });
}

function evaluate(module: ShaderModule, span: Span): Constant {
  // What it names comes first, so that the stack holds references or brackets, but never both.
  for (let at = span.start; at < span.end; at++) {
    const named = namedAt(module, at);
    if (named?.keyword !== "const" && named?.keyword !== "override") continue;
    workOutOnce(module, module.constants, named.nameAt, () =>
      blaming(module, named, () => declaredValue(module, named)),
    );
  }
  return blaming(module, span, () => evaluateExpression(module, span));
}

/** Gives an `ExpressionFault` its line and its text. */
function blaming(module: ShaderModule, span: Span, workOut: () => Constant): Constant {
  try {
    return workOut();
  } catch (error) {
    if (!(error instanceof ExpressionFault)) throw error;
    const mayBeValid = error instanceof UnsupportedExpression;
    const verdict = mayBeValid ? "Reflection cannot work out the value" : undefined;
    return failAt(module, span, error.message, { verdict });
  }
}

function declaredValue(module: ShaderModule, declaration: Declaration): Constant {
  const { type, value } = typeAndValue(module, declaration);
  const scalar = type && declaredScalar(module, type);
  const initial = (): Constant =>
    unify(value ? evaluate(module, value) : refuse("a value"), scalar);
  if (declaration.keyword === "const") return initial();

  const given = module.overridden.get(declaration);
  if (scalar && (given !== undefined || !value)) return [overriddenValue(scalar, given)];
  const [fallback = refuse("a scalar")] = initial();
  const concrete = concreteType(fallback.type);
  if (given !== undefined) return [overriddenValue(concrete, given)];
  // One that is worked out from other overrides has a value as long as they do.
  const isIgnored = module.ignoresDefaults && !namesOverride(module, value!);
  return [isIgnored ? scalarValue(concrete, undefined) : convertScalar(fallback, concrete)];
}

function declaredScalar(module: ShaderModule, type: Span): ScalarType {
  const scalar = findValueType(module, type)?.scalar;
  if (scalar) return scalar;
  failIfTypeUndeclared(module, type);
  throw new UnsupportedExpression("a scalar or a vector");
}

function namesOverride(module: ShaderModule, { start, end }: Span): boolean {
  for (let at = start; at < end; at++) {
    if (namedAt(module, at)?.keyword === "override") return true;
  }
  return false;
}

function namedAt(module: ShaderModule, at: number): Declaration | undefined {
  const named = module.declarations.get(tokenText(module, at));
  const isSwizzle = named && tokenText(module, at - 1) === ".";
  return isSwizzle ? undefined : named;
}

function concreteType(type: ScalarType): ScalarType {
  if (type === "AbstractInt") return "i32";
  return type === "AbstractFloat" ? "f32" : type;
}

// https://www.w3.org/TR/webgpu/#abstract-opdef-to-wgsl-type
function overriddenValue(type: ScalarType, given: number | undefined): ScalarValue {
  if (given === undefined || type === "bool" || isFloatType(type)) return scalarValue(type, given);
  const value = scalarValue(type, Math.trunc(given));
  if (Number(value.number) === Math.trunc(given)) return value;
  return refuse(`a value in the range of ${type}, not the ${given} in constants`);
}
