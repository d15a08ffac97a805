import { readFileSync } from "node:fs";
import { typeScriptFromWgsl } from "../../src/reflect";

const read = (name) => readFileSync(`test/types/${name}`, "utf8");

/** What the type tests import, by file name. */
export const supportFiles = {
  "is.ts": read("is.ts"),
  "scene.wgsl.ts": typeScriptFromWgsl(read("scene.wgsl")),
};

/** Flags past those of `tsc --init`, which a generated module and its users must also pass. */
export const stricterFlags = {
  erasableSyntaxOnly: true,
  noPropertyAccessFromIndexSignature: true,
  noUnusedLocals: true,
};
