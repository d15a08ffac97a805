import { checkNesting } from "./limits";
import { checkMacroName, isDefined, replaceWords, type Names } from "./macros";
import type { Reject } from "./WgslPreprocessError";

/** Booleans are 0 and 1. NaN is a fault, which `&&` and `||` may yet skip. */
type Value = number | string;

/** 0 or 1, and NaN for NaN. */
function truth(value: Value): number {
  return +(value && 1);
}

// From the loosest to the tightest.
const operatorLevels: Record<string, (a: number, b: number) => number | boolean>[] = [
  { "||": (a, b) => truth(truth(a) === 0 ? b : a) },
  { "&&": (a, b) => truth(a && b) },
  { "==": (a, b) => a === b, "!=": (a, b) => a !== b },
  { "<": (a, b) => a < b, ">": (a, b) => a > b, "<=": (a, b) => a <= b, ">=": (a, b) => a >= b },
  { "+": (a, b) => a + b, "-": (a, b) => a - b },
  { "*": (a, b) => a * b, "%": (a, b) => a % b, "/": (a, b) => (b ? a / b : NaN) },
];

/** The number or boolean that `text` spells, else `text`. */
function readLiteral(text: string): Value {
  if (text === "true") return 1;
  if (text === "false") return 0;
  // WGSL's suffixes. In a hexadecimal number, f is a digit.
  const number = +text.replace(/[iuh]$|^([^xX]*)f$/, "$1");
  return /\d/.test(text) && !Number.isNaN(number) ? number : text;
}

export function evaluateCondition(
  condition: string,
  params: Names,
  macros: Names,
  reject: Reject,
): boolean {
  let token = "";
  const lookUp = (word: string): string | undefined => {
    // A param's text is a value, never more of the condition.
    const value = token === "defined" || params.has(word) ? undefined : macros.get(word);
    token = word;
    return value === "" ? "true" : value;
  };
  const tokens = replaceWords(condition, condition, lookUp, reject).matchAll(
    /\.?\d[\d.]*([eE][+-])?\w*|[\w\xa1-\u200d\u2010-\uffff]+|[<>=!]=|&&|\|\||\S/g,
  );
  const bad: Reject = (reason) => reject(`Invalid condition "${condition}": ${reason}`);
  const take = (): string => {
    const taken = token;
    token = tokens.next().value?.[0] ?? "";
    return taken;
  };
  const expect = (wanted: string): string =>
    token === wanted ? take() : bad(`Unexpected "${token}"`);

  const primary = (depth: number): Value => {
    const first = take();
    let value = readLiteral(first);
    checkNesting("Parentheses", depth, reject);
    if (first === "(") {
      value = binary(0, depth + 1);
      expect(")");
    } else if (first === "defined") {
      const parenthesis = token === "(" && take();
      value = +isDefined(take(), params, macros, bad);
      if (parenthesis) expect(")");
    } else if (typeof value === "string") {
      value = readLiteral(params.get(checkMacroName(first, bad)) ?? "0");
    }
    return value;
  };

  const binary = (level: number, depth: number): Value => {
    const operators = operatorLevels[level];
    if (!operators) {
      const signs: string[] = [];
      while (/^[!+-]$/.test(token)) signs.push(take());
      return signs.reduceRight<Value>(
        (value, sign) => (sign === "!" ? 1 - truth(value) : sign === "-" ? -Number(value) : +value),
        primary(depth),
      );
    }
    let a = binary(level + 1, depth);
    while (Object.hasOwn(operators, token)) {
      const apply = operators[take()]!;
      const b = binary(level + 1, depth);
      // Strings serve as truths, and compare for equality with each other. A fault spreads.
      const alike = typeof a === typeof b && !Number.isNaN(a) && !Number.isNaN(b);
      const valid = level < 2 || (alike && (level < 3 || typeof a !== "string"));
      a = valid ? +apply(a as number, b as number) : NaN;
    }
    return a;
  };

  take();
  const result = binary(0, 0);
  expect("");
  return Number.isNaN(result) ? bad("Division by 0, or a string as a number") : !!result;
}
