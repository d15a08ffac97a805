import { expect, test, vi } from "vitest";
import { bindGroupEntries, bindGroupLayoutDescriptors, reflectWgsl } from "../../../src/reflect";
import { seeded, times } from "../../random";
import { randomShader } from "../shaders";

const code = `
  @group(0) @binding(10) var<uniform> camera: f32;
  @group(0) @binding(2) var linear: sampler;
  @group(0) @binding(9) var unused: sampler;
  @group(2) @binding(0) var constructor: texture_2d<f32>;
  @vertex fn vs() -> @builtin(position) vec4f { return vec4f(camera); }
  @fragment fn fs() { _ = linear; _ = constructor; }`;
const shader = reflectWgsl(code);
const { vs, fs } = shader.entryPoints;
const held = { camera: {}, linear: {}, unused: {}, constructor: {} };
/** Each entry, as its binding and the name of its very value. */
const named = (entries) =>
  entries.map(({ binding, resource }) => [
    binding,
    Object.keys(held).find((name) => held[name] === resource),
  ]);

test("the entries are sorted, and have only what `from` needs", () => {
  const [linear, unused, camera] = [
    [2, "linear"],
    [9, "unused"],
    [10, "camera"],
  ];
  expect(named(bindGroupEntries([vs, fs], 0, held))).toEqual([linear, camera]);
  expect(named(bindGroupEntries(vs, 0, held))).toEqual([camera]);
  expect(named(bindGroupEntries([fs, vs].values(), 0, held))).toEqual([linear, camera]);
  expect(named(bindGroupEntries(shader, 0, held))).toEqual([linear, unused, camera]);
  expect(named(bindGroupEntries(fs, 2, held))).toEqual([[0, "constructor"]]);
  expect(bindGroupEntries(shader, 1, {})).toEqual([]);
});

test("a group that is declared and not used has no entries, up to the last", () => {
  const { entryPoints } = reflectWgsl(`${code} @fragment fn plain() {}`);
  for (const group of [0, 1, 2]) expect(bindGroupEntries(entryPoints.plain, group, {})).toEqual([]);
  expect(bindGroupEntries(vs, 2, held)).toEqual([]);
  const other = reflectWgsl("@group(3) @binding(0) var s: sampler; @fragment fn f() {}");
  expect(bindGroupEntries([vs, other.entryPoints.f], 3, held)).toEqual([]);
});

test("calls share nothing: not a result, a value or a list that has since changed", () => {
  const stages = [vs];
  bindGroupEntries(stages, 0, held).pop().binding = 99;
  stages.push(fs);
  expect(bindGroupEntries(vs, 0, { camera: 0 })).toEqual([{ binding: 10, resource: 0 }]);
  expect(bindGroupEntries(stages, 0, held)).toHaveLength(2);
});

test("a later call reads nothing of the shader, however large", () => {
  let reads = 0;
  const get = (target, key) => (typeof key === "string" && reads++, target[key]);
  const watched = new Proxy(reflectWgsl(code), { get });
  bindGroupEntries([watched], 0, held);
  expect(reads).toBeGreaterThan(0);
  reads = 0;
  bindGroupEntries([watched], 2, held);
  expect(reads).toBe(0);
});

test("a first call for another entry point reads no resource that it does not use", () => {
  const { entryPoints, resources } = reflectWgsl(code);
  bindGroupEntries(entryPoints.vs, 0, held);
  const get = vi.fn(() => 0);
  Object.defineProperty(resources.unused, "group", { get });
  bindGroupEntries(entryPoints.fs, 0, held);
  expect(get).not.toHaveBeenCalled();
});

test("random shaders have the bindings of their descriptors, each with its own resource", () => {
  const random = seeded(3);
  for (const shader of times(50, () => reflectWgsl(randomShader(random)))) {
    const { main, other } = shader.entryPoints;
    for (const from of [shader, main, [main, other]]) {
      bindGroupLayoutDescriptors(from).forEach(({ entries }, group) => {
        const found = bindGroupEntries(from, group, shader.resources);
        expect(found).toMatchObject(
          entries.map(({ binding }) => ({ binding, resource: { group, binding } })),
        );
      });
    }
  }
});

const sharing = reflectWgsl(`
  @group(0) @binding(0) var<storage> floats: array<f32>;
  @group(0) @binding(0) var<storage> words: array<u32>;
  @group(0) @binding(0) var idle: sampler;
  @fragment fn a() { _ = floats[0]; }
  @fragment fn b() { _ = words[0]; }`);

test.each([[{ floats: 1 }], [{ words: 1, floats: undefined }], [{ floats: 1, words: 1, idle: 2 }]])(
  "where names share a slot, %j will do",
  (resources) => {
    expect(bindGroupEntries(sharing, 0, resources)).toEqual([{ binding: 0, resource: 1 }]);
  },
);

test("a name that shares the slot in another pipeline is ignored", () => {
  const entries = bindGroupEntries(sharing.entryPoints.b, 0, { floats: 1, words: 2 });
  expect(entries).toEqual([{ binding: 0, resource: 2 }]);
});

test.each([
  [[vs, 0, { camra: 1, b: 2 }], TypeError, /\["camra","b"\].* camera, at group 0, binding 10/],
  [[vs, 0, { camera: undefined }], TypeError, /a value for camera/],
  [[vs, 0, Object.create({ camera: 1 })], TypeError, /a value for camera/],
  [[fs, 2, {}], TypeError, /a value for constructor/],
  [[sharing, 0, { idle: 1 }], TypeError, /a value for floats or words/],
  [[sharing, 0, { floats: 1, words: 2 }], TypeError, /\["floats","words"\].*one value/],
  [[shader, 3, held], RangeError, /group 3: expected at most 2, as the shader has groups 0, 2$/],
  [[vs, 3, held], RangeError, /group 3: expected at most 2, as the shader has groups 0, 2$/],
  [[sharing, 1, held], RangeError, /group 1: expected at most 0, as the shader has only group 0$/],
  [[reflectWgsl(""), 0, held], RangeError, /group 0: expected none, as the shader has no bindings/],
  [[[], 0, held], RangeError, /group 0: .*no binding/],
  [[shader, -1, held], RangeError, /group -1/],
  [[shader, "0", held], TypeError, /group "0"/],
  [[shader, 0, new Map()], TypeError, /resources Map/],
  [[shader, 1], TypeError, /resources undefined/],
  [[{ ...vs }, 0, held], TypeError, /not a copy/],
  [[[vs, "fs"], 0, held], TypeError, /from "fs"/],
])("error %#", (args, ErrorType, message) => {
  expect(() => bindGroupEntries(...args)).toThrow(ErrorType);
  expect(() => bindGroupEntries(...args)).toThrow(message);
});
