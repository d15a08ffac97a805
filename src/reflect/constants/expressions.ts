import type { Constant } from "../text/scalarValue";
import type { ShaderModule } from "../text/shaderModule";
import { listItems } from "../text/syntax";
import { after, tokenText, type Span } from "../text/tokens";
import { findValueType, type ValueType } from "../text/typeNames";
import { failIfUndeclared } from "../text/undeclared";
import { builtInFunctions } from "./builtInFunctions";
import { infixOperators, prefixOperators, type Operation } from "./operations";
import {
  convertScalar,
  readScalarLiteral,
  refuse,
  scalarValue,
  unify,
  UnsupportedExpression,
} from "./scalars";

interface Cursor {
  module: ShaderModule;
  at: number;
  end: number;
}

/** The constants that it names must have been worked out. It throws an `ExpressionFault` or a `WgslFault`. */
export function evaluateExpression(module: ShaderModule, { start, end }: Span): Constant {
  const cursor = { module, at: start, end };
  const value = evaluateInfix(cursor, 0);
  if (cursor.at < end) refuse(simpleExpression);
  return value;
}

const simpleExpression =
  "literals, constants, operators, conversions, and simple built-ins such as min, max or pow";

function peek({ module, at, end }: Cursor): string {
  return at < end ? tokenText(module, at) : "";
}

/** Operands joined by operators that bind at least as tightly as `loosest`. */
function evaluateInfix(cursor: Cursor, loosest: number): Constant {
  let left = evaluatePrefixed(cursor);
  for (;;) {
    const token = peek(cursor);
    const operator = infixOperators.get(token);
    if (!operator || operator.precedence < loosest) return left;
    cursor.at++;
    if (isShortCircuit(token, left)) {
      while (!["", "||"].includes(peek(cursor))) cursor.at = after(cursor.module, cursor.at);
    } else {
      left = componentWise(operator.apply, [left, evaluateInfix(cursor, operator.precedence + 1)]);
    }
  }
}

function isShortCircuit(operator: string, [left]: Constant): boolean {
  if (left?.type !== "bool") return false;
  return (operator === "&&" && left.number === 0n) || (operator === "||" && left.number === 1n);
}

function evaluatePrefixed(cursor: Cursor): Constant {
  // A loop, since recursion would let a long run of them overflow the stack.
  const first = cursor.at;
  while (prefixOperators.has(peek(cursor))) cursor.at++;
  const last = cursor.at - 1;
  let value = evaluateComponents(cursor, evaluatePrimary(cursor));
  for (let at = last; at >= first; at--) {
    value = componentWise(prefixOperators.get(tokenText(cursor.module, at))!, [value]);
  }
  return value;
}

function evaluatePrimary(cursor: Cursor): Constant {
  const { module, at: start } = cursor;
  const token = peek(cursor);
  if (token === "(") return evaluateBracket(cursor);
  cursor.at++;
  const literal = readScalarLiteral(token);
  if (literal) return [literal];
  const declaration = module.declarations.get(token);
  const constant = declaration && module.constants.answers.get(declaration.nameAt);
  if (constant) return constant;

  if (peek(cursor) === "<") cursor.at = after(module, cursor.at);
  if (peek(cursor) !== "(") {
    if (token) failIfUndeclared(module, start, "a constant");
    refuse(simpleExpression);
  }
  const callee = { start, end: cursor.at };
  const items = listItems(module, cursor.at);
  cursor.at = after(module, cursor.at);
  const values = (): Constant[] => items.map((item) => evaluateExpression(module, item));
  const builtIn = declaration ? undefined : builtInFunctions.get(token);
  if (builtIn?.argumentCount === items.length) return callBuiltIn(builtIn.apply, values());
  const type = findValueType(module, callee);
  if (!type && !builtIn) throw new UnsupportedExpression(simpleExpression);
  if (!type || items.length > type.componentCount) refuse(simpleExpression);
  return construct(type, values().flat());
}

function evaluateBracket(cursor: Cursor): Constant {
  const start = cursor.at + 1;
  cursor.at = after(cursor.module, cursor.at);
  return evaluateExpression(cursor.module, { start, end: cursor.at - 1 });
}

/** What any swizzles and indices pick from `value`. */
function evaluateComponents(cursor: Cursor, value: Constant): Constant {
  while (peek(cursor) === "." || peek(cursor) === "[") {
    const vector = value.length > 1 ? value : [];
    const indices = peek(cursor) === "." ? readSwizzle(cursor) : readIndex(cursor);
    value = indices.map((index) => {
      if (index === undefined) return scalarValue(value[0]!.type, undefined);
      return vector[index] ?? refuse("a component of a vector");
    });
  }
  return value;
}

function readSwizzle(cursor: Cursor): number[] {
  cursor.at++;
  const letters = peek(cursor);
  cursor.at++;
  if (!/^([xyzw]{1,4}|[rgba]{1,4})$/.test(letters)) refuse(simpleExpression);
  return [...letters].map((letter) => Math.max("xyzw".indexOf(letter), "rgba".indexOf(letter)));
}

function readIndex(cursor: Cursor): (number | undefined)[] {
  return evaluateBracket(cursor).map(({ number }) =>
    number === undefined ? number : Number(number),
  );
}

function callBuiltIn(apply: Operation, values: Constant[]): Constant {
  // Only the condition of `select`, which comes third, may be a scalar beside vectors.
  const [first, second = first] = values;
  if (first!.length !== second!.length) refuse("arguments of one size");
  return componentWise(apply, values);
}

/** A scalar beside a vector counts for each of its components. */
function componentWise(apply: Operation, operands: Constant[]): Constant {
  const longest = operands.reduce((a, b) => (b.length > a.length ? b : a));
  if (operands.some(({ length }) => length !== 1 && length !== longest.length)) {
    refuse("vectors of one size");
  }
  return longest.map((_, index) =>
    apply(...operands.map((operand) => operand[index] ?? operand[0]!)),
  );
}

// https://www.w3.org/TR/WGSL/#constructor-builtin-function
function construct({ scalar, componentCount }: ValueType, given: Constant): Constant {
  const [first = scalarValue("AbstractInt", 0)] = given;
  const components = given.length > 1 ? given : Array.from({ length: componentCount }, () => first);
  if (components.length !== componentCount) refuse(`${componentCount} components`);
  return scalar ? components.map((value) => convertScalar(value, scalar)) : unify(components);
}
