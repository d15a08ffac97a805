import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { texelFormats } from "../texel/reference";
import { asUserCode, typeErrors } from "../typeErrors";

test.each(["unions", "usage", "values"])("%s.ts type-checks against @webgpu/types", (name) => {
  expect(typeErrors([`test/types/${name}.ts`, "src/raw.d.ts"], asUserCode)).toEqual([]);
});

test("convertTexels has the type of its result, for every format", () => {
  const folder = mkdtempSync(join(tmpdir(), "types-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const lines = texelFormats.map(
    ({ name, ArrayType }) =>
      `convertTexels(new ArrayBuffer(0), "${name}", "${name}") satisfies ${ArrayType.name}<ArrayBuffer>;`,
  );
  const path = join(folder, "texels.ts");
  writeFileSync(path, ['import { convertTexels } from "webgpu-std";', ...lines].join("\n"));
  expect(typeErrors([path], asUserCode)).toEqual([]);
});
