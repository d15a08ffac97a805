// The literals of constant expressions, and WGSL's conversions between their types.
import { readHexFloat } from "../../base/hexFloat";
import { greatestHalf, halfMantissaBits, smallestNormal } from "../../base/smallFloat";
import { scalarTable } from "../../struct/plainTypes";
import type { ScalarNumber, ScalarType, ScalarValue } from "../text/scalarValue";

/** Why an expression has no value. Whoever knows the expression's place makes a full error of it. */
export class ExpressionFault extends Error {}

/** For what WGSL allows and reflection does not follow, such as an array or a call of `sin`. */
export class UnsupportedExpression extends ExpressionFault {}

export function refuse(expected: string): never {
  throw new ExpressionFault(expected);
}

export function isFloatType(type: ScalarType): boolean {
  return type === "AbstractFloat" || type === "f32" || type === "f16";
}

/** A result as its type holds it: floats round, and concrete integers wrap. */
export function scalarValue(
  type: ScalarType,
  exact: ScalarNumber | boolean | undefined,
): ScalarValue {
  if (exact === undefined) return { type, number: undefined };
  if (type === "bool") return { type, number: exact ? 1n : 0n };
  if (isFloatType(type)) {
    const number = roundFloat(type, Number(exact));
    return Number.isFinite(number) ? { type, number } : refuseRange(type);
  }
  const number = wrapInteger(type, BigInt(exact));
  return type !== "AbstractInt" || number === BigInt(exact) ? { type, number } : refuseRange(type);
}

function roundFloat(type: ScalarType, number: number): number {
  if (type === "f16") return truncateToHalf(number);
  return type === "f32" ? Math.fround(number) : number;
}

/** WGSL lets a half round either way, and Dawn truncates. */
function truncateToHalf(number: number): number {
  const magnitude = Math.max(Math.abs(number), smallestNormal);
  const step = 2 ** (Math.floor(Math.log2(magnitude)) - halfMantissaBits);
  return magnitude > greatestHalf ? Infinity : Math.trunc(number / step) * step;
}

export function integerBitCount(type: ScalarType): number {
  return type === "AbstractInt" ? 64 : 32;
}

function wrapInteger(type: ScalarType, number: bigint): bigint {
  return type === "u32" ? BigInt.asUintN(32, number) : BigInt.asIntN(integerBitCount(type), number);
}

function refuseRange(type: ScalarType): never {
  return refuse(`a value in the range of ${type}`);
}

// https://www.w3.org/TR/WGSL/#value-constructor-builtin-function
/** As `u32(value)` and its like convert. */
export function convertScalar(value: ScalarValue, type: ScalarType): ScalarValue {
  const { number } = value;
  if (number === undefined || type === "bool" || isFloatType(type))
    return scalarValue(type, number);
  if (typeof number === "number") return scalarValue(type, saturate(number, value.type, type));
  const converted = scalarValue(type, number);
  return value.type !== "AbstractInt" || converted.number === number
    ? converted
    : refuseRange(type);
}

// https://www.w3.org/TR/WGSL/#floating-point-conversion
function saturate(float: number, from: ScalarType, to: ScalarType): number {
  const limit = to === "u32" ? 2 ** 32 : 2 ** 31;
  const lastStep = from === "f32" ? limit / 2 ** 24 : 1;
  const least = to === "u32" ? 0 : -limit;
  return Math.min(Math.max(Math.trunc(float), least), limit - lastStep);
}

// https://www.w3.org/TR/WGSL/#conversion-rank
function convertsAutomatically(from: ScalarType, to: ScalarType): boolean {
  if (from === "AbstractInt") return to !== "bool";
  return from === to || (from === "AbstractFloat" && isFloatType(to));
}

/** The values in one type: `type`, or else that of one of them. */
export function unify(values: ScalarValue[], type = commonType(values)): ScalarValue[] {
  return values.map((value) =>
    convertsAutomatically(value.type, type)
      ? convertScalar(value, type)
      : refuse(`${type}, not ${value.type}`),
  );
}

function commonType(values: ScalarValue[]): ScalarType {
  return values.map(({ type }) => type).reduce((a, b) => (convertsAutomatically(a, b) ? b : a));
}

// https://www.w3.org/TR/WGSL/#numeric-literals
const integerLiteral = /^(?<digits>0|[1-9]\d*|0[xX][\da-fA-F]+)(?<suffix>[iu]?)$/;
// In hexadecimal, an f is a digit unless an exponent comes before it.
const floatLiteral = /^(?<digits>0[xX][^pP]*|.*\d\.?)(?<suffix>[fh]?)$/;

export function readScalarLiteral(token: string): ScalarValue | undefined {
  if (token === "true" || token === "false") return scalarValue("bool", token === "true");
  if (!/^\.?\d/.test(token) || /^0\d+[fhiu]?$/.test(token)) return undefined;
  const integer = integerLiteral.exec(token);
  const { digits = "", suffix } = (integer ?? floatLiteral.exec(token))?.groups ?? {};
  const float = readHexFloat(digits) ?? Number(digits);
  if (!digits || !Number.isFinite(float)) return undefined;
  const abstract = integer
    ? scalarValue("AbstractInt", BigInt(digits))
    : scalarValue("AbstractFloat", float);
  const type = scalarTable.find((row) => row.suffix === suffix)?.scalar;
  return type ? convertScalar(abstract, type) : abstract;
}
