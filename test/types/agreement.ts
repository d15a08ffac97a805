/** The type of a value that `readWgslValue` returned. */
function spellValue(value) {
  if (typeof value === "number") return "number";
  if (Array.isArray(value)) return `${spellValue(value[0])}[]`;
  return `{ ${Object.entries(value).map(([key, item]) => `"${key}": ${spellValue(item)}`)} }`;
}

const spellKeys = (object) => ["never", ...Object.keys(object).map((key) => `"${key}"`)].join("|");

/** A program that compiles only if the module's types are those of `shader`, and of what `read` gives. */
export function agreementProgram(modulePath, shader, read) {
  const lines = Object.entries(shader).map(
    ([key, items]) => `is<${spellKeys(items)}>()("" as keyof typeof shader.${key});`,
  );
  const addValue = (path, type) => {
    const value = read(type);
    lines.push(`is<${spellValue(value)}>()(std.readWgslValue(${path}, bytes));`);
    lines.push(`std.writeWgslValue(${path}, std.readWgslValue(${path}, bytes));`);
  };
  for (const [name, struct] of Object.entries(shader.structs)) {
    addValue(`shader.structs["${name}"]`, struct);
    for (const [member, { stride }] of Object.entries(struct.members)) {
      const type = stride ? "number" : "number | undefined";
      lines.push(`is<${type}>()(shader.structs["${name}"].members["${member}"].stride);`);
    }
  }
  for (const [name, { type, layout }] of Object.entries(shader.resources)) {
    const path = `shader.resources["${name}"]`;
    lines.push(`${path}.layout.${Object.keys(layout)} satisfies object;`);
    if (typeof type === "string") lines.push(`${path}.type satisfies "${type}";`);
    if (layout.buffer && !/^buffer/.test(type)) addValue(`${path}.type`, type);
  }
  for (const [name, { stage, workgroupSize, inputs }] of Object.entries(shader.entryPoints)) {
    const path = `shader.entryPoints["${name}"]`;
    lines.push(`${path}.stage satisfies "${stage}";`);
    const names = inputs.map((input) => `{ name: "${input.name}" }`);
    if (stage === "vertex") lines.push(`${path}.inputs satisfies [${names}];`);
    lines.push(`is<number${workgroupSize ? "" : " | undefined"}>()(${path}.workgroupSize?.[0]);`);
  }
  return `import * as std from "webgpu-std";
    import { reflectWgsl, type WgslReflection } from "webgpu-std/reflect";
    import code from "${modulePath}";
    import { is } from "./is.js";
    export const shader = reflectWgsl(code);
    export const untyped: WgslReflection = shader;
    export const bytes = new ArrayBuffer(std.alignTo(0, 4));
    ${lines.join("\n")}`;
}
