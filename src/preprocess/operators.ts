import { precedence } from "../base/precedence";
import { asNumber, isTrue, notANumber, numberValue, readLiteral, type Value } from "./values";

type Binary = (left: Value, right: Value) => Value;
type Numeric = number | bigint;

const subtract = arithmetic(
  (a, b) => a - b,
  (a, b) => a - b,
);
const add = arithmetic(
  (a, b) => a + b,
  (a, b) => a + b,
);
const exclusiveOr = bitwise((a, b) => a ^ b);

// The parser hands an operator no fault on its left.
// prettier-ignore
export const binaryOperators: Record<string, { precedence: number; apply: Binary }> = {
  "||": { precedence: precedence.logicalOr, apply: (a, b) => truthOf(isTrue(a) ? a : b) },
  "&&": { precedence: precedence.logicalAnd, apply: (a, b) => truthOf(isTrue(a) ? b : a) },
  "|":  { precedence: precedence.bitwiseOr, apply: bitwise((a, b) => a | b) },
  "^":  { precedence: precedence.bitwiseXor, apply: exclusiveOr },
  "&":  { precedence: precedence.bitwiseAnd, apply: bitwise((a, b) => a & b) },
  "==": { precedence: precedence.equality, apply: equals },
  "!=": { precedence: precedence.equality, apply: (a, b) => not(equals(a, b)) },
  "<":  { precedence: precedence.relational, apply: numeric((a, b) => numberValue(a < b)) },
  "<=": { precedence: precedence.relational, apply: numeric((a, b) => numberValue(a <= b)) },
  ">":  { precedence: precedence.relational, apply: numeric((a, b) => numberValue(a > b)) },
  ">=": { precedence: precedence.relational, apply: numeric((a, b) => numberValue(a >= b)) },
  "<<": { precedence: precedence.shift, apply: shift((a, b) => a << b) },
  ">>": { precedence: precedence.shift, apply: shift((a, b) => a >> b) },
  "+":  { precedence: precedence.additive, apply: add },
  "-":  { precedence: precedence.additive, apply: subtract },
  "*":  { precedence: precedence.multiplicative, apply: arithmetic((a, b) => a * b, (a, b) => a * b) },
  "/":  { precedence: precedence.multiplicative, apply: numeric(divide) },
  "%":  { precedence: precedence.multiplicative, apply: arithmetic(remainder, (a, b) => a % b) },
};

export const unaryOperators: Record<string, (operand: Value) => Value> = {
  "!": not,
  "+": (operand) => add(numberValue(0), operand),
  "-": (operand) => subtract(numberValue(0), operand),
  "~": (operand) => exclusiveOr(numberValue(-1), operand),
};

function truthOf(value: Value): Value {
  return value.kind === "fault" ? value : numberValue(isTrue(value));
}

function not(value: Value): Value {
  return value.kind === "fault" ? value : numberValue(!isTrue(value));
}

const equalNumbers = numeric((a, b) => numberValue(a === b));

function equals(left: Value, right: Value): Value {
  if ("text" in left && "text" in right) return numberValue(left.text === right.text);
  // A param given as "2" is a number, and must still equal the string "2".
  const spelt = (value: Value): Value =>
    (value.kind === "string" && readLiteral(value.text)) || value;
  return equalNumbers(spelt(left), spelt(right));
}

function numeric(operate: (a: Numeric, b: Numeric) => Value): Binary {
  return (left, right) => {
    if (right.kind === "fault") return right;
    const a = asNumber(left);
    const b = asNumber(right);
    return a === undefined || b === undefined ? notANumber : operate(a, b);
  };
}

function arithmetic(
  ofIntegers: (a: bigint, b: bigint) => Numeric,
  ofReals: (a: number, b: number) => number,
): Binary {
  return numeric((a, b) => {
    if (typeof a === "bigint" && typeof b === "bigint") return numberValue(ofIntegers(a, b));
    return numberValue(ofReals(Number(a), Number(b)));
  });
}

function divide(a: Numeric, b: Numeric): Value {
  return b === 0n ? notANumber : numberValue(Number(a) / Number(b));
}

function remainder(a: bigint, b: bigint): Numeric {
  return b === 0n ? NaN : a % b;
}

function bitwise(operate: (a: bigint, b: bigint) => bigint): Binary {
  return numeric((a, b) => {
    if (typeof a === "bigint" && typeof b === "bigint") return numberValue(operate(a, b));
    return { kind: "fault", reason: "Bit operators take whole numbers within 64 bits" };
  });
}

function shift(operate: (a: bigint, count: bigint) => bigint): Binary {
  const apply = bitwise(operate);
  return (left, right) => {
    const count = asNumber(right) ?? 0;
    if (count >= 0 && count < 64) return apply(left, right);
    return { kind: "fault", reason: `A shift by ${count} is not from 0 to 63` };
  };
}
