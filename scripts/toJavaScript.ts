/** Turns TypeScript into JavaScript with its types in JSDoc. All other text stays as it was. */
import ts from "typescript";
import { commentWith, signatureTags, typedefTags, typeText } from "./jsDoc";
import { isType } from "./publicApi";

/** Puts `text` in the place of the source from `start` up to `end`. */
interface Edit {
  start: number;
  end: number;
  text: string;
}

export function toJavaScript(source: string): string {
  const edits = editsIn(ts.createSourceFile("file.ts", source, ts.ScriptTarget.Latest, true));
  let javaScript = "";
  let copiedUpTo = 0;
  // The sort is stable, so of two insertions at one place, the outer node's stays outside.
  for (const { start, end, text } of edits.sort((a, b) => a.start - b.start)) {
    javaScript += source.slice(copiedUpTo, start) + text;
    copiedUpTo = end;
  }
  return javaScript + source.slice(copiedUpTo);
}

const removal = (start: number, end: number): Edit => ({ start, end, text: "" });

function editsIn(node: ts.Node): Edit[] {
  if (isType(node)) {
    return [commentEdit(node, typedefTags(node)), removal(node.getStart(), node.end)];
  }
  if (ts.isFunctionDeclaration(node) && !node.body) {
    return [commentEdit(node, signatureTags(node)), removal(node.getStart(), node.end)];
  }
  if (ts.isPropertyDeclaration(node) && hasModifier(node, ts.SyntaxKind.DeclareKeyword)) {
    return [removal(node.pos, node.end)];
  }
  if (ts.isParameter(node) && node.name.getText() === "this") {
    const { parameters } = node.parent;
    return [removal(node.getStart(), parameters[1]?.getStart() ?? parameters.end)];
  }
  if (isCast(node)) return castEdits(node, node);
  // A cast in JSDoc brings its own parentheses.
  if (ts.isParenthesizedExpression(node) && isCast(node.expression)) {
    return castEdits(node.expression, node);
  }

  const tags = tagsFor(node);
  const edits = tags.length > 0 ? [commentEdit(node, tags)] : [];
  ts.forEachChild(node, (child) => {
    if (!isTypeSyntax(child)) edits.push(...editsIn(child));
  });
  return [...edits, ...typeSyntaxRemovals(node)];
}

function hasModifier(node: ts.HasModifiers, kind: ts.SyntaxKind): boolean {
  return ts.getModifiers(node)?.some((modifier) => modifier.kind === kind) ?? false;
}

function tagsFor(node: ts.Node): string[] {
  if (ts.isFunctionDeclaration(node) || ts.isConstructorDeclaration(node)) {
    return signatureTags(node);
  }
  if (ts.isVariableStatement(node)) return variableTags(node.declarationList.declarations[0]!);
  return ts.isPropertyDeclaration(node) ? variableTags(node) : [];
}

function variableTags(variable: ts.VariableDeclaration | ts.PropertyDeclaration): string[] {
  const { type, initializer } = variable;
  if (type) return [`@type {${typeText(type)}}`];
  return initializer && ts.isArrowFunction(initializer) ? signatureTags(initializer) : [];
}

/** Writes the node's doc comment anew, with `tags`. A lint rule's comment below it is dropped. */
function commentEdit(node: ts.Node, tags: string[]): Edit {
  const start = node.getStart(undefined, true);
  return { start, end: node.getStart(), text: `${commentWith(node, tags)}\n` };
}

type Cast = ts.AsExpression | ts.SatisfiesExpression;

function isCast(node: ts.Node): node is Cast {
  return ts.isAsExpression(node) || ts.isSatisfiesExpression(node);
}

/** `whole` is the cast, with its parentheses if it has any. */
function castEdits(cast: Cast, whole: ts.Node): Edit[] {
  const { expression, type } = cast;
  const tag = ts.isAsExpression(cast) ? "@type" : "@satisfies";
  const opening = `/** ${tag} {${type.getText().replace(/\s+/g, " ")}} */ (`;
  return [
    { start: whole.getStart(), end: expression.getStart(), text: opening },
    ...editsIn(expression),
    { start: expression.end, end: whole.end, text: ")" },
  ];
}

/** The class that another extends counts as a type node, but is JavaScript. */
function isTypeSyntax(node: ts.Node): boolean {
  if (ts.isExpressionWithTypeArguments(node)) return false;
  return ts.isTypeNode(node) || ts.isTypeParameterDeclaration(node);
}

/** What else a node may have that JavaScript lacks. */
interface Typed {
  type?: ts.TypeNode;
  typeParameters?: ts.NodeArray<ts.Node>;
  typeArguments?: ts.NodeArray<ts.Node>;
}

const typeModifiers = [ts.SyntaxKind.ReadonlyKeyword, ts.SyntaxKind.OverrideKeyword];

function typeSyntaxRemovals(node: ts.Node): Edit[] {
  if (ts.isNonNullExpression(node)) return [removal(node.expression.end, node.end)];
  if (typeModifiers.includes(node.kind)) return [removal(node.getStart(), node.end)];
  const { type, typeParameters, typeArguments } = node as Typed;
  const removals: Edit[] = [];
  const inAngleBrackets = typeParameters ?? typeArguments;
  if (inAngleBrackets) {
    const closer = node.getSourceFile().text.indexOf(">", inAngleBrackets.end);
    removals.push(removal(inAngleBrackets.pos - "<".length, closer + 1));
  }
  if (ts.isParameter(node) && node.questionToken) {
    removals.push(removal(node.questionToken.pos, node.questionToken.end));
  }
  if (type) removals.push(removal(type.pos - ":".length, type.end));
  return removals;
}
