import { readHexFloat } from "../base/hexFloat";

/** What a part of a condition comes to. */
export type Value = NumberValue | TextValue | Fault;

/** Booleans are 0 and 1. A whole number within 64 bits is a `bigint`, so that it is exact. */
interface NumberValue {
  kind: "number";
  number: number | bigint;
}

/** A "word" is a name that stands for nothing. It is 0, but compares with other text by spelling. */
interface TextValue {
  kind: "word" | "string";
  text: string;
}

/** An error that `&&` or `||` may yet skip. */
interface Fault {
  kind: "fault";
  reason: string;
}

export const notANumber: Fault = {
  kind: "fault",
  reason: "Division by 0, or a string as a number",
};

/** Whether WGSL's widest integer, the 64-bit AbstractInt, holds it whatever its sign. */
export function fitsInteger(number: number | bigint): boolean {
  return number > -(2 ** 63) && number < 2 ** 63;
}

export function numberValue(number: number | bigint | boolean): Value {
  if (typeof number === "boolean") return { kind: "number", number: BigInt(number) };
  if (Number.isNaN(number)) return notANumber;
  const isWhole = typeof number === "bigint" || Number.isInteger(number);
  return {
    kind: "number",
    number: isWhole && fitsInteger(number) ? BigInt(number) : Number(number),
  };
}

/** The number or boolean that `text` spells, if any. */
export function readLiteral(text: string): Value | undefined {
  if (text === "true" || text === "false") return numberValue(text === "true");
  if (!/\d/.test(text)) return undefined;
  const { integer } = /^(?<integer>-?\d+|0x[\da-f]+|0o[0-7]+)[iu]?$/i.exec(text)?.groups ?? {};
  if (integer !== undefined) return numberValue(BigInt(integer));
  const number = readHexFloat(text) ?? Number(text.replace(/[fhiu]$/, ""));
  return Number.isNaN(number) ? undefined : numberValue(number);
}

/** `undefined` for a string or a fault. */
export function asNumber(value: Value): number | bigint | undefined {
  if (value.kind === "word") return 0n;
  return value.kind === "number" ? value.number : undefined;
}

export function isTrue(value: Value): boolean {
  return value.kind === "string" ? value.text !== "" : Boolean(asNumber(value));
}
