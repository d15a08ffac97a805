import { writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { emptyFolder } from "../emptyFolder";
import { texelFormats } from "../texel/reference";
import { asUserCode, typeErrors } from "../typeErrors";

test.each(["unions", "usage", "values", "reflect"])(
  "%s.ts type-checks against @webgpu/types",
  (name) => {
    expect(typeErrors([`test/types/${name}.ts`, "src/raw.d.ts"], asUserCode)).toEqual([]);
  },
);

test("convertTexels has the type of its result, for every format", () => {
  const lines = texelFormats.map(
    ({ name, ArrayType }) =>
      `convertTexels(new ArrayBuffer(0), "${name}", "${name}") satisfies ${ArrayType.name}<ArrayBuffer>;`,
  );
  const path = join(emptyFolder(), "texels.ts");
  writeFileSync(path, ['import { convertTexels } from "webgpu-std";', ...lines].join("\n"));
  expect(typeErrors([path], asUserCode)).toEqual([]);
});

test("an editor completes the names of plain types", () => {
  const path = `${process.cwd()}/test/types/editing.ts`;
  const text = 'import { wgslStruct } from "../../src"; wgslStruct("S", { a: "" });';
  const read = (file) => (file === path ? text : ts.sys.readFile(file));
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({ strict: true, lib: ["lib.es2022.d.ts"], types: [] }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [path],
    getScriptVersion: () => "1",
    getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(read(file) ?? ""),
  });
  const { entries } = service.getCompletionsAtPosition(path, text.lastIndexOf('"'), {});
  expect(entries.map(({ name }) => name)).toEqual(
    expect.arrayContaining(["vec3f", "mat4x4f", "u32"]),
  );
});
