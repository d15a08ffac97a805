import { globalKeywords, maskComments, wordCharacter } from "../base/wgslText";

/** A declaration or a directive at module scope. */
export interface ModuleItem {
  /** What it declares, spelt the same whatever its blankspace and comments. */
  keys: string[];
  /** Set for a directive: its text, on one line. */
  directive: string | undefined;
  start: number;
  end: number;
}

/** What ends a list, be it of arguments, members, template arguments, cases or extensions. */
const afterTrailingComma = [")", "}", ">", "{", ":", ";"];

/**
 * Splits WGSL at module scope. It follows braces and semicolons, and checks nothing. `text` comes from
 * `withLineFeeds`. False if it ends in a comment or an item, which would swallow what is appended.
 */
export function readModule(text: string, visit: (item: ModuleItem) => void): boolean {
  const { code, unclosedAt } = maskComments(text);
  let tokens: string[] = [];
  let start = 0;
  let braceDepth = 0;
  // A preprocessor's line is one token.
  for (const match of code.matchAll(new RegExp(`#.*|${wordCharacter}+|\\S`, "g"))) {
    const [token] = match;
    if (tokens.length === 0) {
      if (token === ";" || token.startsWith("#")) continue;
      start = match.index;
    }
    // A trailing comma means nothing.
    if (tokens.at(-1) === "," && afterTrailingComma.includes(token)) tokens.pop();
    tokens.push(token);
    if (token === "{") braceDepth++;
    if (token === "}") braceDepth--;
    if (braceDepth === 0 && (token === "}" || token === ";")) {
      visit(moduleItem(code, tokens, start, match.index + 1));
      tokens = [];
    }
  }
  return unclosedAt === undefined && tokens.length === 0;
}

function moduleItem(code: string, tokens: string[], start: number, end: number): ModuleItem {
  const [keyword = ""] = tokens;
  const isDirective = globalKeywords.includes(keyword);
  const directive = isDirective ? code.slice(start, end).split(/\s+/).join(" ") : undefined;
  if (keyword !== "enable" && keyword !== "requires") {
    return { keys: [tokens.join(" ")], directive, start, end };
  }
  // `enable a, b;` is `enable a;` and `enable b;`.
  const names = new Set(tokens.slice(1, -1));
  names.delete(",");
  return { keys: Array.from(names, (name) => `${keyword} ${name}`), directive, start, end };
}
