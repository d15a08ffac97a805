import { expect, test } from "vitest";
import { asUserCode, typeErrors } from "../typeErrors";

test.each(["unions", "usage"])("%s.ts type-checks against @webgpu/types", (name) => {
  expect(typeErrors([`test/types/${name}.ts`, "src/raw.d.ts"], asUserCode)).toEqual([]);
});
