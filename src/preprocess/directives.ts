import { followBranch, isLive, type Conditional } from "./branches";
import { evaluateCondition } from "./condition";
import { loadInclude, resolveInclude, type Includes } from "./include";
import { checkLength, checkNesting } from "./limits";
import { checkMacroName, isDefined, replaceWords, type Names } from "./macros";
import type { Piece } from "./output";
import {
  countLineBreaks,
  globalDirectivesLength,
  maskFile,
  splitRuns,
  withLineFeeds,
} from "./scan";
import { WgslPreprocessError, type Reject } from "./WgslPreprocessError";

/** The lines that the directives in `source`, and in all that it includes, leave. */
export function followDirectives(
  source: string,
  name: string,
  includes: Includes,
  params: Names,
): Piece[] {
  // What is replaced in code: each #define, and each param named in a #param.
  const macros: Names = new Map();
  const included = new Set<string>();
  // WGSL wants enable, requires and diagnostic ahead of all declarations.
  const head: Piece[] = [];
  const body: Piece[] = [];
  let characters = 0;

  const readFile = (source: string, file: string, chain: string[]): void => {
    const whole = withLineFeeds(source.replace(/^\uFEFF/, ""));
    const open: Conditional[] = [];
    let line = 1;
    let start = 0;
    let inHead = false;
    const reject: Reject = (reason, at = line) => {
      throw new WgslPreprocessError(reason, file, at);
    };
    const expand = (text: string, code: string): string =>
      macros.size ? replaceWords(text, code, (word) => macros.get(word), reject) : text;

    const obey = (directive: string, rest: string): void => {
      if (/^(if(n?def)?|elif|else(\s*if)?|endif)$/.test(directive)) {
        const holds = (): boolean =>
          /def/.test(directive)
            ? isDefined(rest, params, macros, reject) === (directive === "ifdef")
            : evaluateCondition(rest, params, macros, reject);
        followBranch(open, directive, rest, line, holds, reject);
      } else if (!isLive(open)) {
        return;
      } else if (directive === "include" || directive === "import") {
        const path = resolveInclude(rest, file, reject);
        if (chain.includes(path)) reject(`Include cycle: ${[...chain, path].join(" -> ")}`);
        if (included.has(path)) return;
        included.add(path);
        checkNesting("#include", chain.length, reject);
        readFile(loadInclude(includes, path, reject), path, [...chain, path]);
      } else if (directive === "define") {
        const name = rest.split(/\s+/)[0]!;
        const value = rest.slice(name.length).trim();
        if (isDefined(name, params, macros, reject)) reject(`"${name}" is already defined`);
        macros.set(name, expand(value, value));
      } else if (directive === "undef") {
        params.delete(checkMacroName(rest, reject));
        macros.delete(rest);
      } else if (directive === "param") {
        for (const name of rest.split(/\s+/)) {
          macros.set(
            name,
            params.get(checkMacroName(name, reject)) ?? reject(`Missing param "${name}"`),
          );
        }
      } else {
        reject(`Unknown directive #${directive}`);
      }
    };

    const emit = (pieces: Piece[], text: string, code: string): void => {
      text = expand(text, code);
      checkLength((characters += text.length + 1) - 1, reject);
      pieces.push([text, file, line]);
    };

    for (const code of splitRuns(maskFile(whole, reject))) {
      const text = whole.slice(start, (start += code.length + 1) - 1);
      const next = line + 1 + countLineBreaks(text);
      const directive = /^(\s*)#\s*(else\s+if\b|[\w\xa1-\u200d\u2010-\uffff]*)(.*)/.exec(code);
      if (directive) {
        line += countLineBreaks(text.slice(0, directive[1]!.length));
        obey(directive[2]!, directive[3]!.trim());
      } else if (isLive(open)) {
        // Until something is included, the source's own order is right.
        const end: number = included.size && globalDirectivesLength(code, inHead);
        if (end) {
          inHead = !/;\s*$/.test(code.slice(0, end));
          emit(head, text.slice(0, end), code.slice(0, end));
          line += countLineBreaks(text.slice(0, end));
        }
        if (!end || end < code.length) emit(body, text.slice(end), code.slice(end));
      }
      line = next;
    }
    if (open.length) reject("#if without #endif", open.pop()!.line);
  };

  readFile(source, name, [name]);
  return characters ? [...head, ...body] : [["", name, 1]];
}
