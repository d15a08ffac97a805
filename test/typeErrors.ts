import ts from "typescript";

// Most of a check is parsing and binding the same libraries.
const libraries = new Map();

function hostFor(options) {
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (path, format, ...rest) => {
    if (!/node_modules.(typescript|@types|@webgpu)\b/.test(path))
      return getSourceFile(path, format, ...rest);
    const key = `${path} ${options.target} ${options.module}`;
    if (!libraries.has(key)) libraries.set(key, getSourceFile(path, format, ...rest));
    return libraries.get(key);
  };
  return host;
}

/** These files under strict tsc, with no ambient types but those asked for. */
export function programOf(files, options = {}) {
  const allOptions = {
    strict: true,
    noEmit: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    lib: ["lib.es2022.d.ts"],
    types: [],
    skipDefaultLibCheck: true,
    ...options,
  };
  return ts.createProgram(files, allOptions, hostFor(allOptions));
}

export function typeErrors(files, options) {
  return ts
    .getPreEmitDiagnostics(programOf(files, options))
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
