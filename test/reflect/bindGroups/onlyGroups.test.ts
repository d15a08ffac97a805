// One group for shaders whose others clash. test/gpu/execution/sharedGroup has it on a device.
import { expect, test } from "vitest";
import { bindGroupEntries, bindGroupLayoutDescriptors, reflectWgsl } from "../../../src/reflect";
import { seeded, times } from "../../random";
import { randomShader } from "../shaders";

const withBuffer = (space) =>
  reflectWgsl(`@group(0) @binding(0) var<uniform> camera: mat4x4f;
    @group(1) @binding(0) var<${space}> ${space}Material: vec4f;
    @fragment fn fs() { _ = camera; _ = ${space}Material; }`);
const both = [withBuffer("uniform"), withBuffer("storage")];
const none = { entries: [] };
const camera = { binding: 0, visibility: 2, buffer: { type: "uniform", minBindingSize: 64 } };

test.each([
  [[0], [{ entries: [camera] }, none]],
  [new Set([3, 0]).values(), [{ entries: [camera] }, none, none, none]],
  [[], [none, none]],
])("case %#: the list ends at the last group that is used or named", (onlyGroups, expected) => {
  const options = { onlyGroups, dynamicOffset: ["storageMaterial"] };
  expect(bindGroupLayoutDescriptors(both, options)).toStrictEqual(expected);
});

test("only the group that clashes is refused, and only a function that has the option advises it", () => {
  const clash = /group 1, binding 0, \["uniformMaterial","storageMaterial"\].* onlyGroups$/;
  expect(() => bindGroupLayoutDescriptors(both)).toThrow(clash);
  expect(() => bindGroupLayoutDescriptors(both, { onlyGroups: [0, 1] })).toThrow(clash);
  expect(() => bindGroupEntries(both, 1, { uniformMaterial: 1 })).toThrow(
    /group 1, binding 0, \["uniformMaterial","storageMaterial"\].* or change a @binding$/,
  );
  expect(bindGroupEntries(both, 0, { camera: 1 })).toEqual([{ binding: 0, resource: 1 }]);
});

test.each([
  [0, TypeError, /onlyGroups 0: expected a list/],
  [null, TypeError, /onlyGroups null/],
  [["0"], TypeError, /onlyGroups "0"/],
  [[0.5], RangeError, /onlyGroups 0.5/],
  [[65536], RangeError, /onlyGroups 65536/],
])("%j is refused", (onlyGroups, ErrorType, message) => {
  expect(() => bindGroupLayoutDescriptors(both, { onlyGroups })).toThrow(ErrorType);
  expect(() => bindGroupLayoutDescriptors(both, { onlyGroups })).toThrow(message);
});

test("each of the resources that clash decides filtering by its own type, in any order", () => {
  const sampling = (name, type, binding) =>
    reflectWgsl(`@group(0) @binding(${binding}) var s: sampler;
      @group(1) @binding(0) var ${name}: ${type};
      @fragment fn fs() { _ = textureSampleLevel(${name}, s, vec2f(), 0); }`);
  const shaders = [
    sampling("colour", "texture_2d<f32>", 0),
    sampling("heights", "texture_2d<f32>", 1),
    sampling("shadow", "texture_depth_2d", 2),
  ];
  for (const from of [shaders, shaders.toReversed()]) {
    const options = { onlyGroups: [0], unfilterable: ["heights"] };
    const [{ entries }] = bindGroupLayoutDescriptors(from, options);
    const types = entries.map(({ sampler }) => sampler.type);
    expect(types).toEqual(["filtering", "non-filtering", "non-filtering"]);
  }
});

test("where nothing clashes, a group is the same as without the option", () => {
  const random = seeded(5);
  for (const shader of times(50, () => reflectWgsl(randomShader(random)))) {
    const all = bindGroupLayoutDescriptors(shader);
    for (const asked of all.keys()) {
      const expected = all.map((descriptor, group) => (group === asked ? descriptor : none));
      expect(bindGroupLayoutDescriptors(shader, { onlyGroups: [asked] })).toEqual(expected);
    }
  }
});
