// WGSL's operators, on one component at a time.
import { precedence } from "../../base/precedence";
import type { ScalarNumber, ScalarType, ScalarValue } from "../text/scalarValue";
import { integerBitCount, isFloatType, refuse, scalarValue, unify } from "./scalars";

export type Operation = (...operands: ScalarValue[]) => ScalarValue;

// prettier-ignore
export const infixOperators = new Map<string, { precedence: number; apply: Operation }>([
  ["||", { precedence: precedence.logicalOr, apply: onBools((a, b) => a | b) }],
  ["&&", { precedence: precedence.logicalAnd, apply: onBools((a, b) => a & b) }],
  ["|",  { precedence: precedence.bitwiseOr, apply: onBits((a, b) => a | b) }],
  ["^",  { precedence: precedence.bitwiseXor, apply: onBits((a, b) => a ^ b) }],
  ["&",  { precedence: precedence.bitwiseAnd, apply: onBits((a, b) => a & b) }],
  ["==", { precedence: precedence.equality, apply: comparison((a, b) => a === b) }],
  ["!=", { precedence: precedence.equality, apply: comparison((a, b) => a !== b) }],
  ["<",  { precedence: precedence.relational, apply: comparison((a, b) => a < b) }],
  ["<=", { precedence: precedence.relational, apply: comparison((a, b) => a <= b) }],
  [">",  { precedence: precedence.relational, apply: comparison((a, b) => a > b) }],
  [">=", { precedence: precedence.relational, apply: comparison((a, b) => a >= b) }],
  ["<<", { precedence: precedence.shift, apply: bitShift((a, count) => a << count) }],
  [">>", { precedence: precedence.shift, apply: bitShift((a, count) => a >> count) }],
  ["+",  { precedence: precedence.additive, apply: onNumbers((a, b) => a + b) }],
  ["-",  { precedence: precedence.additive, apply: onNumbers((a, b) => a - b) }],
  ["*",  { precedence: precedence.multiplicative, apply: onNumbers((a, b) => a * b) }],
  ["/",  { precedence: precedence.multiplicative, apply: onNumbers((a, b) => a / divisor(b)) }],
  ["%",  { precedence: precedence.multiplicative, apply: onNumbers((a, b) => a % divisor(b)) }],
]);

export const prefixOperators = new Map<string, Operation>([
  ["-", onNumbers((a) => -a)],
  ["!", onBools((a) => 1n - a)],
  ["~", operation<bigint>(isIntegerType, (a) => ~a)],
]);

/** Brings the operands to one type, which `takes` must allow, and applies `calculate` to their numbers. */
export function operation<Operand extends ScalarNumber>(
  takes: (type: ScalarType) => boolean,
  calculate: (...numbers: Operand[]) => ScalarNumber | boolean,
  resultType?: ScalarType,
): Operation {
  return (...operands) => {
    const values = unify(operands);
    const { type } = values[0]!;
    if (!takes(type)) refuse(`an operand other than ${type}`);
    const numbers = values.map(({ number }) => number);
    const isKnown = !numbers.includes(undefined);
    return scalarValue(
      resultType ?? type,
      isKnown ? calculate(...(numbers as Operand[])) : undefined,
    );
  };
}

/** The same operators serve two `bigint`s, and their division truncates as WGSL's does. */
export function onNumbers(calculate: (...numbers: number[]) => number): Operation {
  return operation((type) => type !== "bool", calculate);
}

function onBits(calculate: (...numbers: bigint[]) => bigint): Operation {
  return operation((type) => !isFloatType(type), calculate);
}

function onBools(calculate: (...numbers: bigint[]) => bigint): Operation {
  return operation((type) => type === "bool", calculate);
}

function comparison(holds: (...numbers: ScalarNumber[]) => boolean): Operation {
  return operation(() => true, holds, "bool");
}

function bitShift(calculate: (bits: bigint, count: bigint) => bigint): Operation {
  return (bits, given) => {
    const [count] = unify([given], "u32");
    const bitCount = integerBitCount(bits.type);
    if (Number(count!.number) >= bitCount) refuse(`a shift by less than ${bitCount}`);
    // The count has no say in the result's type.
    return operation(isIntegerType, calculate)(bits, { ...count!, type: bits.type });
  };
}

export function isIntegerType(type: ScalarType): boolean {
  return type !== "bool" && !isFloatType(type);
}

function divisor(number: number): number {
  return number || refuse("a divisor other than 0");
}
