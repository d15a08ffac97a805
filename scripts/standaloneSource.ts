/** Gathers functions from src, with all that they use, into one file that imports nothing. */
import ts from "typescript";
import { fileToCopy } from "./fileToCopy";
import { directUses, isType, loadEntries, partsOf, withDependencies } from "./publicApi";

const { checker, exported } = loadEntries();

/** Each statement after the first that uses it, and as near to that as can be. */
function topDown(roots: ts.Statement[]): ts.Statement[] {
  const ordered = new Set(roots);
  const addUses = (statement: ts.Statement): void => {
    const fresh = directUses(checker, statement).filter((used) => !ordered.has(used));
    fresh.forEach((used) => ordered.add(used));
    fresh.forEach(addUses);
  };
  roots.forEach(addUses);
  return [...ordered];
}

/** Unlike a function, it is not hoisted, and so must follow what it is made from. */
function isValue(statement: ts.Statement): boolean {
  return ts.isVariableStatement(statement) || ts.isClassDeclaration(statement);
}

/** A short constant that needs no other reads best beside its use. */
function isTable(statement: ts.Statement): boolean {
  if (!isValue(statement)) return false;
  const needsOthers = directUses(checker, statement).some((used) => !isType(used));
  return needsOthers || statement.getText().split("\n").length > 6;
}

function isCheck(statement: ts.Statement): boolean {
  return /\/base\/(check|fail)\.ts$/.test(statement.getSourceFile().fileName);
}

/** The parts of a file in order. Each but the first has a title. */
function sections(roots: ts.Statement[]): [title: string, statements: ts.Statement[]][] {
  const all = topDown(roots);
  const logic = all.filter((item) => !isTable(item) && !isType(item) && !isCheck(item));
  return [
    ["", logic],
    ["Tables", withDependencies(checker, roots).filter(isTable)],
    ["Types", all.filter(isType)],
    ["Checks and error text", all.filter(isCheck)],
  ];
}

/** The text of a file at `path` (.ts or .js) that exports `names`. */
export async function standaloneSource(names: readonly string[], path: string): Promise<string> {
  const asked = names.map((name) => {
    const statement = exported.get(name);
    if (statement) return statement;
    throw new Error(`Unknown name "${name}": expected one of ${[...exported.keys()].join(", ")}`);
  });
  const publicStatements = new Set(exported.values());
  // maxMipLevelCount brings its 1D, 2D and 3D forms.
  const forms = names.flatMap((name) =>
    [1, 2, 3].flatMap((n) => exported.get(`${name}${n}D`) ?? []),
  );

  const spell = (statement: ts.Statement): string => {
    const text = partsOf(statement)
      .map((part) => part.getFullText())
      .join("");
    return (publicStatements.has(statement) ? text : text.replace(/^export /m, "")).trim();
  };
  const parts = sections([...asked, ...forms]).flatMap(([title, statements]) => {
    const texts = statements.map(spell);
    return title && texts.length > 0 ? [`// ---- ${title} `.padEnd(100, "-"), ...texts] : texts;
  });
  return fileToCopy(parts, path);
}
