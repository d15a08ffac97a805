// The small pieces of grammar that declarations, members and parameters share.
import { after, failAt, failLimit, isName, tokenText, type Span, type Tokens } from "./tokens";

/** Attributes from `start` on, a name, and then a type, a value or both. */
export interface Named extends Span {
  nameAt: number;
}

/** The items between the commas of the bracket at `opener`, without parentheses around them. */
export function listItems(tokens: Tokens, opener: number): Span[] {
  const items: Span[] = [];
  const closer = tokens.closers[opener] ?? 0;
  for (let start = opener + 1; start < closer;) {
    let end = start;
    while (end < closer && tokenText(tokens, end) !== ",") end = after(tokens, end);
    if (end === start) failAt(tokens, start, "an item before the comma");
    if (items.length === maxListLength) failLimit(tokens, opener, "fewer items");
    items.push(withoutParentheses(tokens, start, end));
    start = end + 1;
  }
  return items;
}

/** No valid list comes near it, and one of millions would fill the memory. */
const maxListLength = 2 ** 20;

export function withoutParentheses(tokens: Tokens, start: number, end: number): Span {
  while (tokenText(tokens, start) === "(" && after(tokens, start) === end) {
    start++;
    end--;
  }
  return { start, end };
}

/** The members of a struct, or the parameters of a function. */
export function namedItems(tokens: Tokens, opener: number): Named[] {
  return listItems(tokens, opener).map(({ start, end }) => {
    const nameAt = skipAttributes(tokens, start);
    if (!isName(tokens, nameAt) || tokenText(tokens, nameAt + 1) !== ":") {
      failAt(tokens, { start, end }, "a name, a colon and a type");
    }
    return { start, nameAt, end };
  });
}

/** The name after a keyword, and after the address space that a `var` may have. */
export function declaredNameAt(tokens: Tokens, keywordAt: number): number {
  const next = keywordAt + 1;
  const nameAt = tokenText(tokens, next) === "<" ? after(tokens, next) : next;
  return isName(tokens, nameAt) ? nameAt : failAt(tokens, keywordAt, "a name");
}

export function typeAndValue(
  tokens: Tokens,
  { nameAt, end }: Named,
): { type: Span | undefined; value: Span | undefined } {
  let equalsAt = nameAt + 1;
  while (equalsAt < end && tokenText(tokens, equalsAt) !== "=") equalsAt = after(tokens, equalsAt);
  const hasType = tokenText(tokens, nameAt + 1) === ":";
  if (!hasType && equalsAt > nameAt + 1) failAt(tokens, nameAt, "a : or = after the name");
  return {
    type: hasType ? { start: nameAt + 2, end: equalsAt } : undefined,
    value: equalsAt < end ? { start: equalsAt + 1, end } : undefined,
  };
}

export function declaredType(tokens: Tokens, named: Named): Span {
  return typeAndValue(tokens, named).type ?? failAt(tokens, named.nameAt, "a type");
}

export function skipAttributes(tokens: Tokens, at: number): number {
  while (tokenText(tokens, at) === "@") at = afterAttribute(tokens, at);
  return at;
}

function afterAttribute(tokens: Tokens, at: number): number {
  if (!isName(tokens, at + 1)) failAt(tokens, at, "an attribute's name");
  return tokenText(tokens, at + 2) === "(" ? after(tokens, at + 2) : at + 2;
}

/** The arguments of the attribute of this name, if it is among those from `at` on. */
export function findAttribute(tokens: Tokens, at: number, name: string): Span[] | undefined {
  for (; tokenText(tokens, at) === "@"; at = afterAttribute(tokens, at)) {
    if (tokenText(tokens, at + 1) !== name) continue;
    return tokenText(tokens, at + 2) === "(" ? listItems(tokens, at + 2) : [];
  }
  return undefined;
}
