// The built-in functions that a constant expression may call, on one component at a time.
import type { ScalarValue } from "../text/scalarValue";
import { isIntegerType, onNumbers, operation, type Operation } from "./operations";
import { isFloatType, refuse, scalarValue, unify } from "./scalars";

// https://www.w3.org/TR/WGSL/#numeric-builtin-functions
// prettier-ignore
export const builtInFunctions = new Map<string, { argumentCount: number; apply: Operation }>([
  ["min",                { argumentCount: 2, apply: onNumbers(lesser) }],
  ["max",                { argumentCount: 2, apply: onNumbers(greater) }],
  ["clamp",              { argumentCount: 3, apply: onNumbers((a, low, high) => lesser(greater(a, low), high)) }],
  ["abs",                { argumentCount: 1, apply: onNumbers((a) => greater(a, -a)) }],
  ["select",             { argumentCount: 3, apply: selectScalar }],
  ["ceil",               { argumentCount: 1, apply: onFloats(Math.ceil) }],
  ["floor",              { argumentCount: 1, apply: onFloats(Math.floor) }],
  ["round",              { argumentCount: 1, apply: onFloats(roundTiesToEven) }],
  ["trunc",              { argumentCount: 1, apply: onFloats(Math.trunc) }],
  ["sqrt",               { argumentCount: 1, apply: onFloats(squareRoot) }],
  ["pow",                { argumentCount: 2, apply: onFloats(power) }],
  ["exp2",               { argumentCount: 1, apply: onFloats((exponent) => 2 ** exponent) }],
  ["log2",               { argumentCount: 1, apply: onFloats(binaryLogarithm) }],
  ["countOneBits",       { argumentCount: 1, apply: onWord(countOneBits) }],
  ["countLeadingZeros",  { argumentCount: 1, apply: onWord(Math.clz32) }],
  ["countTrailingZeros", { argumentCount: 1, apply: onWord((word) => (word === 0 ? 32 : firstTrailingBit(word))) }],
  ["firstLeadingBit",    { argumentCount: 1, apply: onWord(firstLeadingBit) }],
  ["firstTrailingBit",   { argumentCount: 1, apply: onWord(firstTrailingBit) }],
]);

function onFloats(calculate: (...floats: number[]) => number): Operation {
  // An abstract integer becomes a float beside one.
  return (...values) =>
    operation(isFloatType, calculate)(...values, scalarValue("AbstractFloat", 0));
}

/** For an `i32` or a `u32`. The result has the same type, so -1 is a `u32` of all ones. */
function onWord(calculate: (word: number) => number): Operation {
  return (value) => {
    const word = unify([value], value.type === "AbstractInt" ? "i32" : value.type);
    return operation(isIntegerType, (bits) => calculate(Number(bits)))(...word);
  };
}

function lesser(a: number, b: number): number {
  return b < a ? b : a;
}

function greater(a: number, b: number): number {
  return b > a ? b : a;
}

function selectScalar(ifFalse: ScalarValue, ifTrue: ScalarValue, given: ScalarValue): ScalarValue {
  const [condition] = unify([given], "bool");
  const choices = unify([ifFalse, ifTrue]);
  // An unknown condition picks neither.
  return choices[Number(condition!.number)] ?? scalarValue(choices[0]!.type, undefined);
}

function roundTiesToEven(float: number): number {
  const tiesUp = Math.round(float);
  const isTie = Math.abs(float % 1) === 0.5;
  return isTie && tiesUp % 2 !== 0 ? tiesUp - 1 : tiesUp;
}

function squareRoot(float: number): number {
  return float >= 0 ? Math.sqrt(float) : refuse("a number of at least 0 for sqrt");
}

function power(base: number, exponent: number): number {
  const isInDomain = base > 0 || (base === 0 && exponent > 0);
  return isInDomain ? base ** exponent : refuse("a base over 0 for pow, or 0 to a power over 0");
}

function binaryLogarithm(float: number): number {
  return float > 0 ? Math.log2(float) : refuse("a number over 0 for log2");
}

function countOneBits(word: number): number {
  return (word >>> 0).toString(2).replaceAll("0", "").length;
}

/** The highest bit that differs from the sign, or -1 if none does. */
function firstLeadingBit(word: number): number {
  return 31 - Math.clz32(word < 0 ? ~word : word);
}

/** The lowest bit that is set, or -1 if none is. */
function firstTrailingBit(word: number): number {
  const lowestBit = word & -word;
  return 31 - Math.clz32(lowestBit);
}
