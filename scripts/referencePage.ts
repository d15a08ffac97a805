/** docs/reference.md, from the declarations and doc comments of the public names. */
import { readFileSync } from "node:fs";
import ts from "typescript";
import { docComment, fence } from "./docComments";
import { directUses, isType, loadEntries, partsOf } from "./publicApi";

const { checker, entries, exported } = loadEntries();
const publicNames = new Map([...exported].map(([name, statement]) => [statement, name]));

const oneLine = (text: string): string => text.replace(/\s+/g, " ").trim();
const link = (name: string): string => `[\`${name}\`](#${name.toLowerCase()})`;

function bullet(code: string, comment: string): string {
  return `- \`${oneLine(code)}\`${comment && `: ${oneLine(comment)}`}`;
}

function someWithin(node: ts.Node, matches: (node: ts.Node) => boolean): boolean {
  return matches(node) || Boolean(ts.forEachChild(node, (child) => someWithin(child, matches)));
}

/** The statements of src that `node`, a part of `statement`, names. */
function usesWithin(statement: ts.Statement, node: ts.Node): ts.Statement[] {
  return directUses(checker, statement, ({ pos, end }) => pos < node.end && end > node.pos);
}

/** The declaration that a reference to a type means, if users cannot import it. */
function privateType(node: ts.Node): ts.Statement | undefined {
  if (!ts.isTypeReferenceNode(node)) return undefined;
  const statement = ts.findAncestor(node, ({ parent }) => ts.isSourceFile(parent)) as ts.Statement;
  return usesWithin(statement, node.typeName).find((used) => !publicNames.has(used));
}

/** A member as it is declared, with a private type spelt out, or left out if it is generic. */
function spell(node: ts.Node): string {
  const helper = privateType(node);
  if (helper && ts.isTypeAliasDeclaration(helper)) return spell(helper.type);
  if (ts.isUnionTypeNode(node)) return node.types.map(spell).join(" | ");
  if (ts.isIntersectionTypeNode(node)) {
    const isGeneric = (part: ts.Node): boolean => /<.*>$/.test(part.getText());
    const shown = node.types.filter((part) => !(privateType(part) && isGeneric(part)));
    return shown.map(spell).join(" & ");
  }
  const children = node.getChildren().filter((child) => !ts.isJSDoc(child));
  if (children.length === 0) return node.getText();
  const isSpaced = (child: ts.Node): boolean => child.getLeadingTriviaWidth() > 0;
  const parts = children.map((child) => (isSpaced(child) ? " " : "") + spell(child));
  return parts.join("").trim();
}

function memberList(type: ts.InterfaceDeclaration): string {
  const properties = checker.getTypeAtLocation(type).getProperties();
  const inherited = properties.flatMap(({ declarations = [] }) => declarations);
  const members = [...new Set([...type.members, ...inherited])];
  // A name with a tilde is only for the compiler.
  const shown = members.filter((member) => !/^(readonly )?"~/.test(member.getText()));
  return shown
    .map((member) => {
      const code = spell(member).replace(/^readonly |;$/g, "");
      const isOptional = /^\w+\?/.test(code);
      const shortened = code.replace(
        /\{ (readonly [^}]*)\}/,
        (_, inner: string) => `{ ${inner.match(/\w+\??(?=:)/g)!.join(", ")} }`,
      );
      return bullet(
        isOptional ? shortened.replace(/ \| undefined$/, "") : shortened,
        docComment(member),
      );
    })
    .join("\n");
}

/** Its definition would tell a reader less than its comment does. */
function isComputed(alias: ts.TypeAliasDeclaration): boolean {
  return someWithin(
    alias.type,
    (node) =>
      ts.isConditionalTypeNode(node) || ts.isTypeQueryNode(node) || privateType(node) !== undefined,
  );
}

/** Options, results and other types that have members worth listing. */
function hasMembers(type: ts.Statement): boolean {
  if (!publicNames.has(type)) return false;
  if (!ts.isTypeAliasDeclaration(type)) return ts.isInterfaceDeclaration(type);
  return (
    !isComputed(type) &&
    someWithin(type, (node) => ts.isPropertySignature(node) && docComment(node) !== "")
  );
}

const signaturesOf = (statement: ts.Statement): ts.FunctionDeclaration[] =>
  partsOf(statement).filter(ts.isFunctionDeclaration);

const resultsOf = (statement: ts.Statement): ts.Statement[] =>
  signaturesOf(statement).flatMap(({ type }) => usesWithin(statement, type!));

const allResults = new Set([...exported.values()].flatMap(resultsOf));

/** The types to list under a function. One that a function returns is listed only under such. */
function typesUnder(statement: ts.Statement): ts.Statement[] {
  const isOnlyInput = (type: ts.Statement): boolean => !allResults.has(type);
  const parameters = signaturesOf(statement).flatMap(({ parameters }) => [...parameters]);
  const inputs = parameters.flatMap((parameter) => usesWithin(statement, parameter));
  const types = new Set(
    [...inputs.filter(isOnlyInput), ...resultsOf(statement)].filter(hasMembers),
  );
  // Iterating a Set reaches what is added on the way.
  for (const type of types) {
    const members = ts.isInterfaceDeclaration(type) ? type.members : [];
    const nested = members.flatMap((member) => usesWithin(type, member));
    for (const inner of nested.filter(hasMembers).filter(isOnlyInput)) types.add(inner);
  }
  return [...types];
}

const sections = groups();
const functions = sections.flatMap(([, names]) => names);
const typesByFunction = new Map(functions.map((name) => [name, typesUnder(exported.get(name)!)]));

/** The first function that has a type under it. Only there is the type spelt out. */
const homeOf = (type: ts.Statement): string | undefined =>
  functions.find((name) => typesByFunction.get(name)!.includes(type));

function typeUnderFunction(type: ts.Statement, name: string): string {
  const home = homeOf(type)!;
  if (home !== name) return `**\`${publicNames.get(type)}\`** See ${link(home)}.`;
  const title = `**\`${publicNames.get(type)}\`** ${oneLine(docComment(type))}`;
  if (ts.isInterfaceDeclaration(type)) return `${title}\n\n${memberList(type)}`;
  return `${title}\n\n${fence("ts signature", type.getText().replace("export ", ""))}`;
}

function declarationOf(statement: ts.Statement): string {
  const parts = partsOf(statement).map((part) => part.getText());
  const { outputText } = ts.transpileDeclaration(parts.join("\n"), {});
  return outputText.replace(/^export (declare )?/gm, "");
}

function valueEntry(name: string): string {
  const statement = exported.get(name)!;
  const [prose, example] = docComment(statement).split("@example\n");
  if (!example) throw new Error(`The doc comment of ${name} has no @example`);
  const text = prose!.replace(/^@throws/m, "**Throws:**").replace(/^@see (.*)/m, "\n[Spec]($1)");
  return [
    `### ${name}`,
    fence("ts signature", declarationOf(statement)),
    text,
    fence("ts", example),
    ...typesByFunction.get(name)!.map((type) => typeUnderFunction(type, name)),
  ].join("\n\n");
}

function typeEntry(name: string): string {
  const type = exported.get(name)!;
  if (ts.isInterfaceDeclaration(type)) {
    return `${bullet(name, docComment(type))}\n${memberList(type).replace(/^/gm, "  ")}`;
  }
  const alias = type as ts.TypeAliasDeclaration;
  const parameters = alias.typeParameters?.map((parameter) => parameter.name.text).join(", ");
  const title = parameters ? `${name}<${parameters}>` : name;
  if (!isComputed(alias)) return bullet(`${title} = ${spell(alias.type)}`, docComment(alias));
  if (!docComment(alias)) throw new Error(`The computed type ${name} has no doc comment`);
  return bullet(title, docComment(alias));
}

/** The names of the values under each heading. The comments in the index are the headings. */
function groups(): [title: string, names: string[]][] {
  const all = readFileSync("src/index.ts", "utf8")
    .split(/^\/\/ /m)
    .slice(1)
    .map((group): [string, string[]] => [group.split("\n")[0]!, group.match(/\w+(?=,| \})/g)!]);
  for (const entry of ["webgpu-std/reflect", "webgpu-std/preprocess"] as const) {
    all.push([entry, [...entries[entry].keys()]]);
  }
  return all.map(([title, names]) => [title, names.filter((name) => !isType(exported.get(name)!))]);
}

export function referencePage(): string {
  const types = [...exported.keys()]
    .filter((name) => !functions.includes(name) && !homeOf(exported.get(name)!))
    .sort();
  return [
    "# Reference",
    sections.map(([title, names]) => `- **${title}:** ${names.map(link).join(", ")}`).join("\n"),
    "Some [rules](rules.md) hold for every function. In the examples, `device` is a `GPUDevice`, and a comment `// => x` gives its line's value. `npm run docs` makes this page from the doc comments.",
    ...sections.flatMap(([title, names]) => [`## ${title}`, ...names.map(valueEntry)]),
    "## Types",
    "Options and results are under their functions, and these are the other types. Import each from the same entry point as the functions that use it.",
    types.map(typeEntry).join("\n"),
  ].join("\n\n");
}
