/** The public names of each entry point, and the statements in src that declare them. */
import ts from "typescript";

const entryFiles = {
  "webgpu-std": "src/index.ts",
  "webgpu-std/preprocess": "src/preprocess/index.ts",
  "webgpu-std/reflect": "src/reflect/index.ts",
};

type Statements = Map<string, ts.Statement>;
type Entries = Record<keyof typeof entryFiles, Statements>;

/** Where a name is declared, through any imports and re-exports. */
function declarationsOf(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Declaration[] {
  const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return target.declarations ?? [];
}

/** A statement, or for a function with overloads, each signature and then the implementation. */
export function partsOf(statement: ts.Statement): ts.Statement[] {
  if (!ts.isFunctionDeclaration(statement)) return [statement];
  return statement
    .getSourceFile()
    .statements.filter(ts.isFunctionDeclaration)
    .filter(({ name }) => name?.text === statement.name?.text);
}

/** The statement of a declaration at the top level of its file. Its first part stands for it all. */
function statementOf(declaration: ts.Declaration): ts.Statement | undefined {
  const node = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  return node.parent && ts.isSourceFile(node.parent) ? partsOf(node as ts.Statement)[0] : undefined;
}

/** `exported` holds the names of all entry points together. */
export function loadEntries(): { checker: ts.TypeChecker; entries: Entries; exported: Statements } {
  const program = ts.createProgram(Object.values(entryFiles), {
    target: ts.ScriptTarget.ES2022,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    lib: ["lib.es2022.d.ts"],
    types: [],
  });
  const checker = program.getTypeChecker();
  const entries = Object.entries(entryFiles).map(([entry, file]) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file)!)!;
    const names = checker
      .getExportsOfModule(module)
      .map((symbol) => [symbol.name, statementOf(declarationsOf(checker, symbol)[0]!)!] as const);
    return [entry, new Map(names)] as const;
  });
  const exported = new Map(entries.flatMap(([, names]) => [...names]));
  return { checker, entries: Object.fromEntries(entries) as Entries, exported };
}

export type TypeDeclaration = ts.TypeAliasDeclaration | ts.InterfaceDeclaration;

export function isType(node: ts.Node): node is TypeDeclaration {
  return ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node);
}

/** Leaves out a function's body, and the tables that some types are read from. */
export function isInSignature(node: ts.Node): boolean {
  return !ts.isBlock(node) && !ts.isTypeQueryNode(node) && !ts.isVariableDeclarationList(node);
}

/** It is no statement's name, and to look it up would make the compiler work out types. */
function isMemberName(node: ts.Identifier): boolean {
  const { parent } = node;
  return (
    (ts.isPropertyAccessExpression(parent) || ts.isPropertyAssignment(parent)) &&
    parent.name === node
  );
}

/** The statements of src that `statement` names, in its order, outside the nodes that do not count. */
export function directUses(
  checker: ts.TypeChecker,
  statement: ts.Statement,
  counts: (node: ts.Node) => boolean = () => true,
): ts.Statement[] {
  const uses = new Set<ts.Statement>();
  const visit = (node: ts.Node): void => {
    if (!counts(node)) return;
    const symbol = ts.isShorthandPropertyAssignment(node)
      ? checker.getShorthandAssignmentValueSymbol(node)
      : ts.isIdentifier(node) && !isMemberName(node) && checker.getSymbolAtLocation(node);
    for (const declaration of symbol ? declarationsOf(checker, symbol) : []) {
      const used = statementOf(declaration);
      if (used && used !== statement && !used.getSourceFile().isDeclarationFile) uses.add(used);
    }
    ts.forEachChild(node, visit);
  };
  partsOf(statement).forEach(visit);
  return [...uses];
}

/** `roots` and the statements that they use, each after those that it needs. */
export function withDependencies(
  checker: ts.TypeChecker,
  roots: ts.Statement[],
  counts?: (node: ts.Node) => boolean,
): ts.Statement[] {
  const seen = new Set<ts.Statement>();
  const ordered: ts.Statement[] = [];
  const add = (statement: ts.Statement): void => {
    if (seen.has(statement)) return;
    seen.add(statement);
    directUses(checker, statement, counts).forEach(add);
    ordered.push(statement);
  };
  roots.forEach(add);
  return ordered;
}
