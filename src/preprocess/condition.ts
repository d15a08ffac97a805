import { describe } from "../base/fail";
import { precedence } from "../base/precedence";
import { foreignSyntaxHint, isDefined } from "./definitions";
import { checkNesting } from "./limits";
import { binaryOperators, unaryOperators } from "./operators";
import type { State } from "./state";
import { conditionTokens, type Token } from "./tokens";
import { isTrue, numberValue, readLiteral, type Value } from "./values";
import { reject } from "./WgslPreprocessError";

interface Parser {
  state: State;
  /** As written, for errors. */
  condition: string;
  tokens: Iterator<Token, never>;
  next: Token;
  openParentheses: number;
}

export function conditionHolds(state: State, condition: string): boolean {
  const tokens = conditionTokens(state, condition);
  const parser = { state, condition, tokens, next: tokens.next().value, openParentheses: 0 };
  const value = parseBinary(parser, precedence.logicalOr);
  if (parser.next.kind !== "end") rejectToken(parser, parser.next);
  if (value.kind === "fault") rejectCondition(parser, value.reason);
  return isTrue(value);
}

/** Operands joined by operators that bind at least as tightly as `loosest`. */
function parseBinary(parser: Parser, loosest: number): Value {
  let left = parseUnary(parser);
  for (;;) {
    const operator = nextOperator(parser, binaryOperators);
    if (!operator || operator.precedence < loosest) return left;
    takeToken(parser);
    const right = parseBinary(parser, operator.precedence + 1);
    if (left.kind !== "fault") left = operator.apply(left, right);
  }
}

function parseUnary(parser: Parser): Value {
  // A loop, since recursion would let a long run of them overflow the stack.
  const operators = [];
  for (;;) {
    const operator = nextOperator(parser, unaryOperators);
    if (!operator) break;
    operators.push(operator);
    takeToken(parser);
  }
  return operators.reduceRight((operand, operator) => operator(operand), parseOperand(parser));
}

function parseOperand(parser: Parser): Value {
  const token = takeToken(parser);
  if (token.text === "(") return parseParentheses(parser);
  if (token.text === "defined") return parseDefined(parser);
  switch (token.kind) {
    case "number":
      // As in C, a leading 0 means octal.
      return readLiteral(token.text.replace(/^0(?=[0-7]+u?$)/, "0o")) ?? rejectToken(parser, token);
    case "string":
      return { kind: "string", text: token.text.slice(1, -1) };
    case "word":
      return valueOfWord(parser.state, token.text);
    default:
      return rejectToken(parser, token);
  }
}

function parseParentheses(parser: Parser): Value {
  parser.openParentheses++;
  checkNesting(parser.state.at, "Parentheses", parser.openParentheses);
  const value = parseBinary(parser, precedence.logicalOr);
  takeClosing(parser);
  parser.openParentheses--;
  return value;
}

function parseDefined(parser: Parser): Value {
  const hasParentheses = parser.next.text === "(";
  if (hasParentheses) takeToken(parser);
  const name = takeToken(parser);
  if (name.kind !== "word") rejectToken(parser, name);
  if (hasParentheses) takeClosing(parser);
  return numberValue(isDefined(parser.state, name.text));
}

function valueOfWord(state: State, word: string): Value {
  const param = state.params.get(word);
  if (param === undefined) return readLiteral(word) ?? { kind: "word", text: word };
  return readLiteral(param) ?? { kind: "string", text: param };
}

function nextOperator<Operator>(
  { next }: Parser,
  table: Record<string, Operator>,
): Operator | undefined {
  return next.kind === "symbol" ? table[next.text] : undefined;
}

function takeToken(parser: Parser): Token {
  const token = parser.next;
  parser.next = parser.tokens.next().value;
  return token;
}

function takeClosing(parser: Parser): void {
  const token = takeToken(parser);
  if (token.text !== ")") rejectToken(parser, token);
}

function rejectToken(parser: Parser, { kind, text }: Token): never {
  const found = kind === "end" ? "end" : describe(text);
  return rejectCondition(parser, `Unexpected ${found}${foreignSyntaxHint(text)}`);
}

function rejectCondition({ state, condition }: Parser, reason: string): never {
  return reject(state.at, `Invalid condition ${describe(condition)}: ${reason}`);
}
