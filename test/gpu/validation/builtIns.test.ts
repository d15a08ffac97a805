// Dawn judges the built-in functions of constant expressions: each value, each type, and each refusal.
import { expect, test } from "vitest";
import { reflectWgsl } from "../../../src/reflect";
import { seeded, times } from "../../random";
import { compilationMessages, validatingDevice } from "../device";

const device = await validatingDevice();
const compiles = async (code) => (await compilationMessages(device, code)).length === 0;

const floatEdges = ["0.0", "-0.0", "0.5", "-0.5", "1.5", "2.5", "-1.5", "-2.5", "1.0", "-1.0"];
const floats = [...floatEdges, "0.49999", "8.0", "15.999", "16.0", "128.0", "1024.0", "-30.0"];
const integers = ["0", "1", "-1", "2", "-8", "1000", "2147483647", "-2147483648", "0xFFFFFFFF"];
const edges = [
  ...floats.flatMap((float) => [float, `${float}f`, `${float}h`]),
  ...integers.flatMap((integer) => [integer, `i32(${integer})`, `u32(${integer})`]),
  ...["0.49999999999999994", "4503599627370495.5", "8388607.5f", "1e300", "3e38f", "65504h"],
  ...["0x80000000u", "0x100000000", "true"],
];

function randomArgument(random) {
  const float = random.between(-4, 12).toFixed(random.whole(1, 4));
  const word = random.whole(0, 2 ** 32 - 1) >>> random.whole(0, 31);
  const shifted = (word << random.whole(0, 31)) >>> 0;
  return random.pick([float, `${float}f`, `${float}h`, `${word}`, `${shifted}u`, `i32(${word}u)`]);
}

/** Whole numbers that show a result's value, and the types that it goes with. */
const probes = [
  "u32(result)",
  "u32(i32(result))",
  "u32(result % 4 + 4)",
  // To the last bit of an f32. That of a double depends on the engine's and the compiler's own `pow`.
  "u32(f32(result) % 4 * 4194304 + 16777216)",
  "u32(result == 0i)",
  "u32(result == 0u)",
  "u32(result == 0f)",
  "u32(result == 0h)",
];

/** How many probes of the call Dawn takes. Each that it refuses must be an error with its line. */
async function judge(call) {
  let takenCount = 0;
  for (const probe of probes) {
    const code = `enable f16;\nconst result = ${call}; const value = ${probe};`;
    const reflect = () => reflectWgsl(`${code}\n@group(0) @binding(value) var s: sampler;`);
    if (await compiles(code)) {
      const { binding } = reflect().resources.s;
      const isRight = await compiles(`${code} const_assert value == ${binding};`);
      expect(isRight, `${code} is not ${binding}`).toBe(true);
      takenCount++;
    } else {
      expect(reflect, code).toThrow("Invalid WGSL on line 2, ");
    }
  }
  return takenCount;
}

async function judgeAll(calls) {
  const takenCounts = await Promise.all(calls.map(judge));
  const outcomes = new Set(takenCounts.map((count) => (count > 0 ? "taken" : "refused")));
  expect([...outcomes].sort()).toEqual(["refused", "taken"]);
}

test.each([
  ...["round", "trunc", "sqrt", "exp2", "log2", "countOneBits", "countLeadingZeros"],
  ...["countTrailingZeros", "firstLeadingBit", "firstTrailingBit"],
])("%s", (name) => {
  const random = seeded(name.length);
  const given = [...edges, ...times(150, () => randomArgument(random))];
  const shapes = [`${name}(vec2(9, 4)).y`, `${name}()`, `${name}(1, 2)`];
  return judgeAll([...given.map((argument) => `${name}(${argument})`), ...shapes]);
});

test("pow", () => {
  const random = seeded(1);
  const few = ["0", "0.0f", "-1.0", "-2", "0.5h", "2", "3.0f", "10.0", "200", "2i", "2u"];
  const pairs = [
    ...few.flatMap((base) => few.map((exponent) => [base, exponent])),
    ...times(200, () => [random.pick(edges), random.pick(edges)]),
    ...times(400, () => [randomArgument(random), randomArgument(random)]),
    ...times(60, (i) => [`${(i + 2) ** 3}f`, "1.0 / 3.0"]),
  ];
  const shapes = ["pow(vec2(2), vec2(3, 4)).y", "pow(vec2(2), 3).y", "pow(2)"];
  return judgeAll([...pairs.map((pair) => `pow(${pair.join()})`), ...shapes]);
});
