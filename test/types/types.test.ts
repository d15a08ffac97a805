import ts from "typescript";
import { expect, test } from "vitest";
import { texelFormats } from "../texel/reference";
import { asUserCode, typeErrors } from "../typeErrors";
import { userProject } from "../userProject";

test("these programs type-check against @webgpu/types", () => {
  const programs = ["unions", "usage", "values", "reflect"].map((name) => `test/types/${name}.ts`);
  expect(typeErrors([...programs, "src/raw.d.ts"], asUserCode)).toEqual([]);
});

test("convertTexels has the type of its result, for every format", () => {
  const lines = texelFormats.map(
    ({ name, ArrayType }) =>
      `convertTexels(new ArrayBuffer(0), "${name}", "${name}") satisfies ${ArrayType.name}<ArrayBuffer>;`,
  );
  const { write, errorsIn } = userProject();
  const source = ['import { convertTexels } from "webgpu-std";', ...lines].join("\n");
  expect(errorsIn([write("texels.ts", source)])).toEqual([]);
});

test("an editor completes the names of plain types", () => {
  const path = `${process.cwd().replaceAll("\\", "/")}/test/types/editing.ts`;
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
