// However an object holds its members, each is read once, in the struct's order, to the same bytes.
import { expect, test } from "vitest";
import { wgslStruct, writeWgslValue } from "../../src";

const S = wgslStruct("S", { at: "vec3f", power: "f32", id: "u32" });
const { at, power, id } = { at: [1, 2, 3], power: 4, id: 5 };
const written = (value, target = new ArrayBuffer(S.size)) => {
  writeWgslValue(S, value, target);
  return [...new Float32Array(target, 0, 4), ...new Uint32Array(target, 16, 1)];
};
const refuse = () => {
  throw new Error("Refused");
};

const forms = {
  "in order": (from) => Object.defineProperties({}, from("at", "power", "id")),
  reversed: (from) => Object.defineProperties({}, from("id", "power", "at")),
  "with an extra key": (from) => Object.defineProperties({}, from("at", "extra", "power", "id")),
  "with one at the end": (from) => Object.defineProperties({}, from("at", "power", "id", "extra")),
  "partly inherited": (from) => Object.create(Object.create({}, from("power", "id")), from("at")),
  "with no prototype": (from) => Object.create(null, from("at", "power", "id")),
  "from a class": (from) => Object.create(class {}.prototype, from("at", "power", "id")),
  ...Object.fromEntries(
    ["ownKeys", "getOwnPropertyDescriptor", "getPrototypeOf"].map((trap) => [
      `behind a Proxy that refuses ${trap}`,
      (from) => new Proxy(forms["in order"](from), { [trap]: refuse }),
    ]),
  ),
};

const gettersOf =
  (get) =>
  (...keys) =>
    Object.fromEntries(keys.map((key) => [key, { enumerable: true, get: () => get(key) }]));

test.each(Object.entries(forms))("%s", (_, make) => {
  const reads = [];
  const value = make(gettersOf((key) => (reads.push(key), { at, power, id }[key])));
  expect([written(value), reads]).toEqual([
    [1, 2, 3, 4, 5],
    ["at", "power", "id"],
  ]);

  let powerReads = 0;
  const failingOnce = make(gettersOf((key) => (key === "power" && !powerReads++ ? refuse() : at)));
  expect(() => written(failingOnce)).toThrow("Refused");
});

test.each([
  [{ at: [1, "2", 3], power, id }, /S.at\[1\] "2": expected a number/, [1, 0, 0, 0]],
  [{ at: [1, 2], power, id }, /S.at \[1,2\]: expected 3 numbers, not 2/, [0, 0, 0, 0]],
  [{ at, power: [4], id }, /S.power \[4\]: expected a number/, [1, 2, 3, 0]],
  [{ at, power: undefined, id }, /a member for S.power$/, [1, 2, 3, 0]],
  [{ at, power, di: 5 }, /a member for S.id; no member is called di/, [1, 2, 3, 4]],
])("%j is refused, once what comes before it is written", (value, message, floats) => {
  const target = new ArrayBuffer(S.size);
  expect(() => written(value, target)).toThrow(message);
  expect([...new Float32Array(target, 0, 4)]).toEqual(floats);
});

test("a buffer that has the members as keys is still bytes", () => {
  expect(written(Object.assign(new ArrayBuffer(S.size), { at, power, id }))).toEqual([
    0, 0, 0, 0, 0,
  ]);
});
