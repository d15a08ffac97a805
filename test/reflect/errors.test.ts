import { deepStrictEqual } from "node:assert";
import { expect, test } from "vitest";
import { bindGroupLayoutDescriptors, reflectWgsl, typeScriptFromWgsl } from "../../src/reflect";
import { seeded, times } from "../random";
import { thrownBy } from "../thrownBy";
import { everyKind, randomShader } from "./shaders";

const slot = "@group(0) @binding(0)";
const bound = (struct) => `${struct} ${slot} var<storage> s: S;`;
const counted = (count) => bound(`struct S { a: array<f32, ${count}> }`);

// The fault is on the third line.
test.each([
  [`${slot} var t: texture_2d;`, "texture_2d", "texture"],
  [`${slot} var t: texture_depth_3d;`, "texture_depth_3d", "texture"],
  [
    `${slot} var t: texture_storage_2d<colour, write>;`,
    "texture_storage_2d<colour, write>",
    "texture",
  ],
  [`${slot} var t: texture_storage_2d<r32uint, atomic>;`, "texture_storage_2d<r32uint", "texture"],
  [`${slot} var t: f32;`, "f32", "var<uniform>"],
  [`${slot} var<private> t: f32;`, slot, "uniform or storage"],
  [`${slot} var<uniform> t: Lihgt;`, "Lihgt", "Lihgt is not declared"],
  [`struct S { on: bool }\n${slot} var<uniform> s: S;`, "bool", "host-shareable"],
  ["@group(0) var s: sampler;", "@group(0) var s", "@binding"],
  [`${slot} vra s: sampler;`, "vra s", "var or fn"],
  [`${slot} var s: sampler`, "var s", "a ;"],
  [`const a = 1\n${slot} var s: sampler;`, "const a = 1", "a ;"],
  ["@group(-1) @binding(0) var s: sampler;", "-1", "0 to"],
  ["struct S { a: f32 b: f32 }", "f32 b: f32", "one type"],
  ["struct S { a: f32; }", "f32;", "one type"],
  [bound("struct S { a: f32, a: f32 }"), "a: f32", "another name"],
  [bound("struct S { __proto__: f32 }"), "__proto__", "another name"],
  ["struct S { a: f32,, }", ", }", "an item"],
  ["struct S {}", "struct S", "members"],
  [bound("struct S { @align(3) a: f32 }"), "struct S", "not S.a.align 3"],
  [bound("struct S { a: array<f32>, b: f32 }"), "struct S", "last member"],
  ["fn f() {} const f = 1;", "f = 1", "one declaration"],
  [counted("u32(sqrt(-1.0))"), "u32(sqrt(-1.0))", "at least 0"],
  [counted("u32(pow(-2.0, 2.0))"), "u32(pow(-2.0", "a base over 0"],
  [counted("u32(log2(0))"), "u32(log2(0))", "over 0"],
  [counted("u32(pow(vec2(2.0), 2.0).x)"), "u32(pow(", "one size"],
  [counted("missing"), "missing", "missing is not declared"],
  [counted("7 / 2.0"), "7 / 2.0", "an integer"],
  [counted("1 / 0"), "1 / 0", "divisor"],
  [counted("1u + 1i"), "1u + 1i", "u32, not i32"],
  [counted("1u << 32"), "1u << 32", "less than 32"],
  [counted("u32(-1)"), "u32(-1)", "range of u32"],
  [counted("0x7fffffffffffffff + 1"), "0x7f", "range of AbstractInt"],
  [counted("010"), "010", "literals"],
  [counted("vec2(1, 2).z"), "vec2(1, 2).z", "component"],
  [counted("2 - 2"), "2 - 2", "not 0"],
  [`const n: u32 = 1.5;\n${counted("n")}`, "const n", "u32, not AbstractFloat"],
  [`const n = m;\nconst m = n; ${counted("n")}`, "n = m", "cycle"],
  ["alias A = B;\nalias B = A; struct S { a: A }", "A = B", "cycle"],
  ["struct S { a: array<T, 2> }\nstruct T { s: S }", "S {", "cycle"],
  ["fn f() { g(); }\nfn g() { f(); } @fragment fn main() { f(); }", "f() {", "cycle"],
  ["@compute fn main() {}", "@compute fn main()", "@workgroup_size"],
  ["@vertex fn main(in: Missing) {}", "Missing", "Missing is not declared"],
  ["@vertex fn main(@location(0) m: mat2x2f) {}", "mat2x2f", "scalar or vector"],
  ["fn f() {\n", "{", "bracket"],
  ["fn f() { (\n}", "(", "bracket"],
  ["}", "}", "bracket"],
  [counted("min(1)"), "min(1)", "min, max"],
  ["/* /* */\n", "/* /* */", "comment"],
  ["#include <light>\n", "#include <light>", "preprocessWgsl"],
  ["fn f() { #ifdef A\n}", "#ifdef A", "preprocessWgsl"],
])("%s", (code, shown, reason) => {
  const reflect = () => reflectWgsl(`/* one\ntwo */\n${code}`);
  expect(reflect).toThrow(`Invalid WGSL on line 3, "${shown}`);
  expect(reflect).toThrow(new RegExp(`: expected .*${reason.replace(/[()]/g, "\\$&")}`));
  const error = thrownBy(reflect);
  expect([error.line, error.reason]).toEqual([3, error.message.replace(" on line 3,", "")]);
});

const sized = (size) => `@compute @workgroup_size(${size}) fn main() {}`;

test.each([
  [counted("reverseBits(3)"), "reverseBits(3)", "min, max"],
  [
    "struct S { @size(u32(sin(1.0))) a: f32 } var<immediate> s: S; @fragment fn f() { _ = s; }",
    "u32(sin(1.0))",
    "built-ins",
  ],
  [`const n = array(1, 2)[0];\n${counted("n")}`, "array(1, 2)[0]", "literals"],
  [`const sizes = array(8, 4); ${sized("sizes[1]")}`, "array(8, 4)", "literals"],
  [
    `const sizes: array<u32, 1> = array(8); ${sized("sizes[0]")}`,
    "const sizes",
    "a scalar or a vector",
  ],
  [`struct P { a: u32 } ${sized("P(8).a")}`, "P(8).a", "literals"],
  [sized("u32(mat2x2f(1, 2, 3, 4)[1].x)"), "u32(mat2x2f", "literals"],
  [sized("bitcast<u32>(8i)"), "bitcast<u32>(8i)", "literals"],
])("%s cannot be worked out, and is not called invalid", (code, shown, reason) => {
  const error = thrownBy(() => reflectWgsl(`/* one\ntwo */\n${code}`));
  expect(error.constructor).toBe(TypeError);
  expect(error.message).toContain(`Reflection cannot work out the value on line 3, "${shown}`);
  expect(error.message).toMatch(new RegExp(`: expected .*${reason}`));
  expect([error.line, error.reason]).toEqual([3, error.message.replace(" on line 3,", "")]);
});

test.each([
  ["let a = f(1));", '"{" on line 1'],
  ["let a = b[1]];", '"{" on line 1'],
  ["let a = f 1);", '"{" on line 1'],
  ["let a = f(b 1]);", '"(" on line 41'],
  ["let a = b[f 1)];", '"[" on line 41'],
  ["if a < b) {}", '"{" on line 1'],
])("%s has its closer's line, and names the open bracket", (typo, opener) => {
  const error = thrownBy(() => reflectWgsl(`fn main() {${"\n_ = 1;".repeat(39)}\n${typo}\n}`));
  expect([error.constructor, error.line]).toEqual([TypeError, 41]);
  expect(error.message).toMatch(/^Invalid WGSL on line 41, "[)\]]/);
  expect(error.reason).toContain(`expected a bracket to close the ${opener}`);
  expect(error.openLine).toBe(Number(opener.split(" ").at(-1)));
  expect(Object.keys(error)).toEqual([]);
});

test.each([
  [`${slot} var t: binding_array<texture_2d<f32>, 4>;`, "binding_array"],
  [`${slot} var<storage> t: binding_array<S>; struct S { a: f32 }`, "binding_array"],
  [`${slot} var t: A; alias A = binding_array<sampler>;`, "binding_array"],
  [`${slot} var t: texel_buffer<r32uint, read>;`, "texel_buffer"],
  [`${slot} var t: texture_multisampled_2d_array<f32>;`, "multisampled_2d_array"],
  [`${slot} var t: texture_depth_multisampled_2d_array;`, "multisampled_2d_array"],
])("%s is called experimental", (code, name) => {
  expect(() => reflectWgsl(code)).toThrow(/^Reflection does not read the type on line 1, /);
  expect(() => reflectWgsl(code)).toThrow(`${name} is experimental`);
});

const nestedStructs = times(300, (i) => `struct S${i + 1} { a: S${i} }`);
const holdingS300 = (structs) =>
  `struct S0 { a: f32 } ${structs.join("")} ${slot} var<storage> s: S300;`;

test.each([
  ["brackets", `const a = ${"(".repeat(300)}1${")".repeat(300)};`],
  ["structs, innermost first", holdingS300(nestedStructs)],
  ["structs, outermost first", holdingS300(nestedStructs.toReversed())],
  ["bytes", `${slot} var<storage> a: array<array<f32, 2000000000>, 2000000000>;`],
])("a shader past the limit on %s is too large, and not invalid", (_, code) => {
  const error = thrownBy(() => reflectWgsl(code));
  expect(error).toBeInstanceOf(RangeError);
  expect(error.message).toMatch(/^Too large for reflection on line 1, /);
  expect(error).not.toHaveProperty("openLine");
});

test("a limit that a member's @location meets is not passed over", () => {
  const chain = times(300, (i) => `const c${i + 1} = c${i};`).join("");
  const code = `const c0 = 0; ${chain} struct V { @location(c300) p: vec2f }`;
  expect(() => reflectWgsl(code)).toThrow(/^Too large for reflection .* nested at most 255/);
});

test("`line` and `reason` change no comparison, and may be written", () => {
  for (const read of [reflectWgsl, typeScriptFromWgsl]) {
    const error = thrownBy(() => read("\n}"));
    const complaint = '"}": expected an open bracket for it to close';
    expect([error.line, error.reason]).toEqual([2, `Invalid WGSL ${complaint}`]);
    deepStrictEqual(error, new TypeError(`Invalid WGSL on line 2, ${complaint}`));
    expect(Object.assign(error, { line: 9, reason: "" }).line).toBe(9);
  }
  expect(thrownBy(() => reflectWgsl("", { constants: { a: 1 } }))).not.toHaveProperty("reason");
});

test.each([
  `${slot} var<uniform> air: Air;`,
  `${slot} var<storage> air: array<array<Air, 2>>;`,
  `${slot} var<uniform> air: vec3<Air>;`,
  `${slot} var air: Air;`,
  `${slot} var air: texture_2d<Air>;`,
  `alias A = Air; ${bound("struct S { a: A }")}`,
  "@vertex fn main(@location(0) air: Air) {}",
  "@fragment fn main() -> Air {}",
  "@compute @workgroup_size(2 * Air) fn main() {}",
  "@group(Air) @binding(0) var s: sampler;",
  `const n: Air = 1; ${counted("n")}`,
  `const n = max(1, Air.x); ${counted("n")}`,
])("in %s, Air is not declared", (code) => {
  expect(() => reflectWgsl(code)).toThrow(/"Air": expected a \w+, but Air is not declared$/);
});

test.each([
  `${slot} var<uniform> a: bool;`,
  `${slot} var<uniform> a: sampler;`,
  `${slot} var<uniform> a: vec3<bool>;`,
  `${slot} var a: texture_storage_2d<rgba8unorm>;`,
  `fn Air() {} ${slot} var<uniform> a: Air;`,
  `alias A = vec2<A>; ${slot} var<uniform> a: A;`,
  `var<private> n = 1; ${counted("n")}`,
  counted("reverseBits(1)"),
  counted("1 +"),
])("in %s, the fault is another", (code) => {
  expect(thrownBy(() => reflectWgsl(code)).reason).not.toContain("not declared");
});

test("a name that is not declared is no fault where nothing needs it", () => {
  const code = `struct S { a: Air, b: array<f32, N> } var<private> p: Air; const c = N;
    @fragment fn main(@builtin(position) at: Air) { _ = p; }`;
  expect(Object.keys(reflectWgsl(code).entryPoints)).toEqual(["main"]);
});

test("misdecoded UTF-16 is named", () => {
  const code = Buffer.from("fn f() {}", "utf16le").toString();
  expect(() => reflectWgsl(code)).toThrow("UTF-16");
});

test("a shader that is cut or mutated gives a result, or a short error with a line", () => {
  const random = seeded(1);
  const outcomes = times(6000, (i) => {
    const code = i % 4 ? everyKind : randomShader(random);
    const pieces = code.match(/\w+|\s+|./g);
    const place = () => random.whole(0, pieces.length - 1);
    const mutations = [
      () => pieces.splice(place()),
      () => pieces.splice(0, place()),
      () => pieces.splice(place(), random.whole(1, 3)),
      () => pieces.splice(place(), 0, random.pick(pieces)),
      () => (pieces[place()] = random.pick(pieces)),
      () => (pieces[place()] = random.pick([..."<>@,.;:=-~#'\"\\\ud800", "()", "0x", "1e999"])),
    ];
    times(random.whole(1, 2), () => random.pick(mutations)());
    const mutated = pieces.join("");
    try {
      const shader = reflectWgsl(mutated);
      expect(JSON.stringify(shader)).not.toMatch(/null|undefined/);
      bindGroupLayoutDescriptors(shader);
      return "result";
    } catch (error) {
      expect([TypeError, RangeError], mutated).toContain(error.constructor);
      const form =
        /^((Invalid WGSL|Reflection (cannot work out the value|does not read the type)) on line \d+, "|Invalid resources at group).*: expected ./;
      expect(error.message, mutated).toMatch(form);
      expect(error.message.length).toBeLessThan(300);
      return "error";
    }
  });
  expect(new Set(outcomes).size).toBe(2);
});

test.each(["u32(sin(1.0) * 9)", "array(1, 2)[0]", "unset", "far", "1 / 0"])(
  "a struct with a count of %s is left out with those that hold it, until one is bound",
  (count) => {
    const code = `override unset: u32; const far = near; const near = u32(cos(0.0));
      struct Outer { all: array<Holder, 2> }
      struct T { a: array<f32, ${count}> }
      struct Holder { fine: Fine, t: T }
      struct Fine { a: array<f32, u32(pow(2.0, 4.0))> }
      var<workgroup> scratch: Outer;
      @compute @workgroup_size(1) fn main() { _ = scratch; }`;
    const { structs, entryPoints } = reflectWgsl(code);
    expect(Object.keys(structs)).toEqual(["Fine"]);
    expect(structs.Fine.size).toBe(16 * 4);
    expect(Object.keys(entryPoints)).toEqual(["main"]);
    const needed = () => reflectWgsl(`${code} ${slot} var<storage> all: array<Outer>;`);
    const verdict = ["unset", "1 / 0"].includes(count)
      ? "Invalid WGSL"
      : "cannot work out the value";
    expect(needed).toThrow(`${verdict} on line ${count === "far" ? 1 : 3}, `);
    expect(needed).not.toThrow("cycle");
  },
);

test("structs that are left out do not add up to a limit of nesting", () => {
  const structs = times(600, (i) => `const c${i} = sin(1); struct S${i} { a: array<f32, c${i}> }`);
  expect(reflectWgsl(structs.join("")).structs).toEqual({});
});
