import { expect, test } from "vitest";
import { injectWgsl, wgslArray, wgslStruct } from "../../../src";
import * as snippets from "../../../src/wgsl";
import { seeded, times } from "../../random";
import { compilationMessages, executingDevice } from "../device";

const device = await executingDevice();

/** Each piece of WGSL, and a statement that compiles only if it is there. */
function randomPieces(random) {
  const structs = [];
  for (let i = 0; i < 6; i++) {
    const nested = () => random.pick(["vec3f", ...structs]);
    structs.push(wgslStruct(`S${i}`, { a: nested(), b: wgslArray(nested(), 2) }));
  }
  const half = ["enable f16;\nconst half = 0.5h;", "_ = half;"];
  return [
    ...structs.map(({ name, source }) => [source, `_ = ${name}();`]),
    ...Object.values(snippets).map((text) => [text, ""]),
    [snippets.srgb + snippets.depth, "_ = srgbFromLinear(vec3f(linearizeDepth(0.5, 1, 2)));"],
    ["diagnostic(off, derivative_uniformity); // Quiet\nconst PI = 3.14;", "_ = PI;"],
    ["struct Old { x: f32 };\nalias Pair = array<Old, 2>;", "_ = Pair();"],
    ...(device.features.has("shader-f16") ? [half] : []),
  ];
}

test.each(times(60, (seed) => seed))(
  "random set %i compiles, and is injected once",
  async (seed) => {
    const random = seeded(seed);
    const pieces = randomPieces(random);
    const save = (text) => text.replaceAll("\n", random.pick(["\n", "\r\n", "\r", "\f", "\u2028"]));
    const chosen = times(random.whole(1, 16), () => random.pick(pieces));
    const [pasted] = random.pick(pieces);
    const uses = chosen.map(([, use]) => use).join("\n");
    const shader = save(`${pasted}\nfn local() { const PI = 3.14; }\nfn main() { ${uses} } // End`);
    const texts = chosen.map(([text]) => save(text));

    const code = injectWgsl(shader, ...texts);
    expect(
      (await compilationMessages(device, code)).map(({ message }) => message),
      code,
    ).toEqual([]);
    expect(code).toContain(shader);
    expect(code.slice(0, code.indexOf(shader))).toMatch(/^[ -~]*$/);
    expect(injectWgsl(code, ...texts.toReversed(), ...chosen.map(([text]) => text))).toBe(code);
  },
);
