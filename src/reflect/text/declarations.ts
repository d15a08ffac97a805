import { declaredNameAt, findAttribute, skipAttributes, type Named } from "./syntax";
import { after, failAt, tokenText, type Tokens } from "./tokens";

const declarationKeywords = ["alias", "const", "fn", "override", "struct", "var"] as const;

type DeclarationKeyword = (typeof declarationKeywords)[number];

/** It ends before its semicolon or its body. */
export interface Declaration extends Named {
  keyword: DeclarationKeyword;
}

/** Each declaration at module scope, by name and in order. Directives and the unknown are left out. */
export function readDeclarations(tokens: Tokens): Map<string, Declaration> {
  const declarations = new Map<string, Declaration>();
  for (let start = 0; start < tokens.count;) {
    const keywordAt = skipAttributes(tokens, start);
    const keyword = keywordOf(tokenText(tokens, keywordAt));
    const end = findTerminator(tokens, keywordAt, keyword);
    if (keyword) {
      const nameAt = declaredNameAt(tokens, keywordAt);
      const name = tokenText(tokens, nameAt);
      if (declarations.has(name)) failAt(tokens, nameAt, "one declaration to a name");
      declarations.set(name, { keyword, start, nameAt, end });
    } else if (interfaceAttributes.some((name) => findAttribute(tokens, start, name))) {
      failAt(tokens, keywordAt, "var or fn");
    }
    start = after(tokens, end);
  }
  return declarations;
}

export const shaderStages = ["vertex", "fragment", "compute"] as const;

/** To pass over what has one of these would lose a resource or an entry point. */
const interfaceAttributes = ["group", "binding", ...shaderStages];

function keywordOf(token: string): DeclarationKeyword | undefined {
  return declarationKeywords.find((keyword) => keyword === token);
}

/** The ";" or "{" that ends the item at `start`. */
function findTerminator(
  tokens: Tokens,
  start: number,
  keyword: DeclarationKeyword | undefined,
): number {
  const terminator = keyword === "fn" || keyword === "struct" ? "{" : ";";
  for (let at = start; at < tokens.count; at = after(tokens, at)) {
    const token = tokenText(tokens, at);
    if (token === terminator || (token === "{" && !keyword)) return at;
    const runsIntoNext = token === ";" || (at > start && keywordOf(token));
    if (runsIntoNext) break;
  }
  return failAt(tokens, start, `a ${terminator} after it`);
}
