/** The public names of each entry point, and the statements in src that declare them. */
import ts from "typescript";

const entryFiles = {
  "webgpu-std": "src/index.ts",
  "webgpu-std/preprocess": "src/preprocess/index.ts",
};

type Entries = Record<keyof typeof entryFiles, Map<string, ts.Statement>>;

/** Where a name is declared, through any imports and re-exports. */
export function declarationsOf(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Declaration[] {
  const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return target.declarations ?? [];
}

/** The statement of a declaration at the top level of its file. */
export function statementOf(declaration: ts.Declaration): ts.Statement | undefined {
  const node = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  return node.parent && ts.isSourceFile(node.parent) ? (node as ts.Statement) : undefined;
}

export function loadEntries(): { checker: ts.TypeChecker; entries: Entries } {
  const program = ts.createProgram(Object.values(entryFiles), {
    target: ts.ScriptTarget.ES2022,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    types: [],
  });
  const checker = program.getTypeChecker();
  const entries = Object.entries(entryFiles).map(([entry, file]) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file)!)!;
    const names = checker
      .getExportsOfModule(module)
      .map((symbol) => [symbol.name, statementOf(declarationsOf(checker, symbol)[0]!)!] as const);
    return [entry, new Map(names)];
  });
  return { checker, entries: Object.fromEntries(entries) };
}

export function isType(statement: ts.Statement): boolean {
  return ts.isTypeAliasDeclaration(statement) || ts.isInterfaceDeclaration(statement);
}
