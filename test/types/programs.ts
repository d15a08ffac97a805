import { readFileSync } from "node:fs";
import { typeScriptFromWgsl } from "../../src/reflect";

const read = (name) => readFileSync(`test/types/${name}`, "utf8");

/** What the type tests import, by file name. */
export const supportFiles = {
  "is.ts": read("is.ts"),
  "scene.wgsl.ts": typeScriptFromWgsl(read("scene.wgsl")),
  "passes.wgsl.ts": typeScriptFromWgsl(read("passes.wgsl")),
  "blur.wgsl.ts": typeScriptFromWgsl(read("blur.wgsl")),
  // As 0.4.0 wrote it from scene.wgsl. It is never made again.
  "stored.wgsl.ts": read("stored.wgsl.ts"),
  // As the command of 0.5.0 wrote it from passes.wgsl. It is never made again.
  "storedPasses.wgsl.ts": read("storedPasses.wgsl.ts"),
  // As the command of 0.6.0 wrote it from tinted.wgsl, with flags. It is never made again.
  "storedTinted.wgsl.ts": read("storedTinted.wgsl.ts"),
};

/** Flags past those of `tsc --init`, which a generated module and its users must also pass. */
export const stricterFlags = {
  erasableSyntaxOnly: true,
  noPropertyAccessFromIndexSignature: true,
  noUnusedLocals: true,
};

/** The programs that import modules, by file name. */
export const modulePrograms = {
  ...Object.fromEntries(
    ["generated.ts", "wrappers.ts", "vertexLayouts.ts", "locate.ts", "bindings.ts"].map((name) => [
      name,
      read(name),
    ]),
  ),
  "generatedOnStored.ts": read("generated.ts").replace("./scene.wgsl.js", "./stored.wgsl.js"),
  "bindingsOnStored.ts": read("bindings.ts").replace("./passes.wgsl.js", "./storedPasses.wgsl.js"),
};
