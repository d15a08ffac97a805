/** Says in JSDoc what a TypeScript declaration says in its annotations. */
import ts from "typescript";
import { docComment } from "./docComments";
import type { TypeDeclaration } from "./publicApi";

const lineWidth = 100;

/** A doc comment with the words of `node`'s own, and with `tags` ahead of the tags that it has. */
export function commentWith(node: ts.Node, tags: string[]): string {
  const own = docComment(node).trim();
  const ownTags = /^@[^]*/m.exec(own)?.[0] ?? "";
  const description = own.slice(0, own.length - ownTags.length).trim();
  const text = [description, "", ...tags, ownTags].join("\n").trim();
  const onOneLine = `/** ${text} */`;
  if (!text.includes("\n") && onOneLine.length <= lineWidth) return onOneLine;
  return ["/**", ...text.split("\n").map((line) => ` * ${line}`.trimEnd()), " */"].join("\n");
}

/** TypeScript cannot read a type in JSDoc that has a comment within it. */
function withoutComments(text: string): string {
  return text.replace(/^ *(\/\*\*[^]*?\*\/|\/\/.*)\n/gm, "");
}

export function typeText(type: ts.TypeNode): string {
  const text = withoutComments(type.getText());
  // A long union has a line for each of its members.
  return text.startsWith("|") ? `(\n  ${text}\n)` : text;
}

function templateTags({ typeParameters }: TypeDeclaration | ts.SignatureDeclaration): string[] {
  return (typeParameters ?? []).map(({ modifiers, name, constraint, default: fallback }) => {
    const declared = modifiers ? `const ${name.text}` : name.text;
    const bound = constraint ? `{${typeText(constraint)}} ` : "";
    return `@template ${bound}${fallback ? `[${declared}=${typeText(fallback)}]` : declared}`;
  });
}

function parameterTag(parameter: ts.ParameterDeclaration): string[] {
  const { name, type, questionToken, initializer } = parameter;
  // Such a parameter has the type of its default.
  if (!type) return [];
  if (name.getText() === "this") return [`@this {${typeText(type)}}`];
  const label = ts.isIdentifier(name) ? name.text : "parts";
  return [`@param {${typeText(type)}} ${questionToken || initializer ? `[${label}]` : label}`];
}

export function signatureTags(signature: ts.SignatureDeclaration): string[] {
  const isOverload = ts.isFunctionDeclaration(signature) && !signature.body;
  return [
    ...templateTags(signature),
    ...(isOverload ? ["@overload"] : []),
    ...signature.parameters.flatMap(parameterTag),
    ...(signature.type ? [`@returns {${typeText(signature.type)}}`] : []),
  ];
}

/** `@property` cannot say `readonly`. That is no loss for an option, which only the caller writes. */
function fitsPropertyTag(member: ts.TypeElement): member is ts.PropertySignature {
  if (!ts.isPropertySignature(member) || !ts.isIdentifier(member.name)) return false;
  return member.modifiers === undefined || member.questionToken !== undefined;
}

function propertyTag(member: ts.PropertySignature): string {
  const name = member.name.getText();
  const tag = `@property {${typeText(member.type!)}} ${member.questionToken ? `[${name}]` : name}`;
  const about = docComment(member).trim();
  const fits = ` * ${tag} ${about}`.length <= lineWidth;
  return fits ? `${tag} ${about}` : `${tag}\n${about.replace(/^/gm, "  ")}`;
}

export function typedefTags(declaration: TypeDeclaration): string[] {
  const typedef = (type: string): string[] => [
    ...templateTags(declaration),
    `@typedef {${type}} ${declaration.name.text}`,
  ];
  if (ts.isTypeAliasDeclaration(declaration)) return typedef(typeText(declaration.type));

  const { members, heritageClauses = [] } = declaration;
  const bases = heritageClauses.flatMap(({ types }) => types.map(typeText));
  if (bases.length === 0 && members.every(fitsPropertyTag)) {
    return [...typedef("object"), ...members.map(propertyTag)];
  }
  const body = withoutComments(members.map((member) => member.getFullText()).join(""));
  return typedef([...bases, `{${body}\n}`].join(" & "));
}
