import { globalKeywords, maskComments, withLineFeeds, wordCharacter } from "../base/wgslText";

/** A declaration or a directive at module scope. */
export interface ModuleItem {
  /** What it declares, spelt the same whatever its blankspace and comments. */
  keys: string[];
  /** Set for a directive: its text, on one line. */
  directive: string | undefined;
  start: number;
  end: number;
}

export interface WgslModule {
  /** With its line ends as line feeds. The items' places are in this text. */
  text: string;
  items: ModuleItem[];
  /** False if it ends inside a comment or a declaration, which would swallow what is appended. */
  isClosed: boolean;
}

/** Splits WGSL at module scope. It follows braces and semicolons, and checks nothing. */
export function readModule(source: string): WgslModule {
  const text = withLineFeeds(source);
  const { code, unclosedAt } = maskComments(text);
  const items: ModuleItem[] = [];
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
    tokens.push(token);
    if (token === "{") braceDepth++;
    if (token === "}") braceDepth--;
    if (braceDepth === 0 && (token === "}" || token === ";")) {
      items.push(moduleItem(code, tokens, start, match.index + 1));
      tokens = [];
    }
  }
  return { text, items, isClosed: unclosedAt === undefined && tokens.length === 0 };
}

function moduleItem(code: string, tokens: string[], start: number, end: number): ModuleItem {
  const [keyword = ""] = tokens;
  const isDirective = globalKeywords.includes(keyword);
  const directive = isDirective ? code.slice(start, end).replace(/\s+/g, " ") : undefined;
  if (keyword !== "enable" && keyword !== "requires") {
    return { keys: [tokens.join(" ")], directive, start, end };
  }
  // `enable a, b;` is `enable a;` and `enable b;`.
  const names = tokens.slice(1, -1).filter((token) => token !== ",");
  return { keys: names.map((name) => `${keyword} ${name}`), directive, start, end };
}
