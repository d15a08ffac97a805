import ts from "typescript";

/** What strict tsc says of these files, with no ambient types but those asked for. */
export function typeErrors(files, options = {}) {
  const program = ts.createProgram(files, {
    strict: true,
    noEmit: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    lib: ["lib.es2022.d.ts"],
    types: [],
    ...options,
  });
  return ts
    .getPreEmitDiagnostics(program)
    .map(
      ({ file, start, messageText }) =>
        `${file?.fileName}:${file?.getLineAndCharacterOfPosition(start).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`,
    );
}

/** The options for code that imports `webgpu-std` by name and uses WebGPU's own types. */
export const asUserCode = {
  lib: ["lib.es2022.d.ts", "lib.dom.d.ts"],
  types: ["@webgpu/types"],
  skipLibCheck: true,
  paths: {
    "webgpu-std": [`${process.cwd()}/src/index.ts`],
    "webgpu-std/wgsl": [`${process.cwd()}/src/wgsl.ts`],
    "webgpu-std/preprocess": [`${process.cwd()}/src/preprocess/index.ts`],
    "webgpu-std/reflect": [`${process.cwd()}/src/reflect/index.ts`],
  },
};
