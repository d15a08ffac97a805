import { expect, test } from "vitest";
import { preprocessWgsl } from "../../src/preprocess";
import { seeded, times } from "../random";
import { randomCProgram } from "./cModel";

test("random programs agree with a model of C's preprocessor", () => {
  times(1500, (seed) => {
    const { source, defines, words } = randomCProgram(seeded(seed));
    expect(preprocessWgsl(source, { defines }).code.match(/\S+/g) ?? [], source).toEqual(words);
  });
});
