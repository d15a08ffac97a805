import { fail } from "../base/fail";
import { innermostElement, type StructNode, type TypeNode } from "./typeNode";

/** The WGSL that declares each struct in a type, once, and after those that it holds. */
export function sourceOf(type: TypeNode): string {
  const seen = new Set<StructNode>();
  const textByName = new Map<string, string>();
  const declare = (outer: TypeNode): void => {
    const struct = innermostElement(outer);
    if (struct.kind !== "struct" || seen.has(struct)) return;
    seen.add(struct);
    for (const member of struct.members) declare(member.type);
    const text = spellStruct(struct);
    const earlier = textByName.get(struct.name) ?? text;
    if (earlier !== text) fail(TypeError, "name", struct.name, "one struct to a name");
    textByName.set(struct.name, text);
  };
  declare(type);
  return [...textByName.values()].join("\n");
}

function spellStruct(struct: StructNode): string {
  let body = "";
  for (const { name, type, align, size } of struct.members) {
    const attributes = (align ? `@align(${align}) ` : "") + (size ? `@size(${size}) ` : "");
    body += `  ${attributes}${name}: ${type.name},\n`;
  }
  return `struct ${struct.name} {\n${body}}\n`;
}
