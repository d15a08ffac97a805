import { wgslArray, wgslStruct } from "../../src";
import { times } from "../random";
import { specLayouts } from "../spec";

/**
 * A random struct, and each scalar in it: its WGSL path, its `keys` in a JavaScript value, its type,
 * and the offset at which we say it lies. Inside a vector or matrix, places come from the spec's
 * table. A runtime-sized array has `runtimeCount` elements.
 */
export function randomStruct(random, { f16, uniform, runtimeCount = 1 } = {}) {
  const plainTypes = Object.keys(specLayouts).filter(
    (name) => (f16 || !name.includes("f16")) && !(uniform && name.startsWith("atomic")),
  );
  let structs = 0;
  const within = (scalars, key, offset) =>
    scalars.map((scalar) => ({
      ...scalar,
      path: (typeof key === "number" ? `[${key}]` : `.${key}`) + scalar.path,
      keys: [key, ...scalar.keys],
      offset: offset + scalar.offset,
    }));

  function plain() {
    const type = random.pick([
      random.pick(plainTypes),
      f16 ? "f16" : "f32",
      random.pick(plainTypes),
    ]);
    const scalar = /[iuf]\d\d/.exec(type)[0];
    const [, columns, rows] = /^(?:vec|mat(\d)x)(\d)/.exec(type) ?? [];
    let scalars = [{ path: "", keys: [], offset: 0, scalar, atomic: type.startsWith("atomic") }];
    const repeat = (count, step) => times(+count, (i) => within(scalars, i, i * step)).flat();
    if (rows) scalars = repeat(rows, specLayouts[scalar].size);
    if (rows) scalars.forEach((scalar) => (scalar.isComponent = true));
    if (columns) {
      scalars = repeat(columns, specLayouts[type].size / columns);
      scalars.forEach((scalar, i) => (scalar.keys = [i]));
    }
    return { type, scalars, ...specLayouts[type] };
  }

  function array(depth, count) {
    const element = anyType(depth - 1);
    const type = wgslArray(element.type, count);
    const scalars = times(count ?? runtimeCount, (i) =>
      within(element.scalars, i, i * type.stride),
    ).flat();
    return { ...type, type: type.source ? type : type.name, scalars };
  }

  function struct(depth, runtimeSized) {
    const parts = times(random.whole(1, 4), () => anyType(depth - 1));
    const members = parts.map(({ type, size, align }) => ({
      type,
      align: random.whole(0, 4) ? undefined : align * 2 ** random.whole(0, 2),
      size: random.whole(0, 4) ? undefined : size + random.whole(0, 20),
    }));
    if (runtimeSized) members.push(parts[parts.push(array(depth - 1)) - 1].type);
    const type = wgslStruct(
      `S${structs++}`,
      Object.fromEntries(members.map((member, i) => [`m${i}`, member])),
    );
    const scalars = parts.flatMap((part, i) =>
      within(part.scalars, `m${i}`, type.members[`m${i}`].offset),
    );
    return { ...type, type, scalars, runtimeSized };
  }

  const anyType = (depth) =>
    depth <= 0
      ? plain()
      : random.pick([plain, plain, struct, () => array(depth, random.whole(1, 3))])(depth);

  return struct(3, !uniform && !random.whole(0, 2));
}

/** The JavaScript value that has `numbers` in its scalars. */
export function valueWith({ scalars }, numbers) {
  const root = {};
  scalars.forEach(({ keys }, i) => {
    const holder = keys
      .slice(0, -1)
      .reduce(
        (at, key, depth) => (at[key] ??= typeof keys[depth + 1] === "number" ? [] : {}),
        root,
      );
    holder[keys.at(-1)] = numbers[i];
  });
  return root;
}

/** A shader that writes `numbers` to the scalars. */
export const fillingShader = (
  { source, name, scalars },
  numbers = times(scalars.length, (i) => i + 1),
) => `
  ${scalars.some(({ scalar }) => scalar === "f16") ? "enable f16;" : ""}
  ${source}
  @group(0) @binding(0) var<storage, read_write> data: ${name};
  @compute @workgroup_size(1) fn main() {
    ${scalars.map(({ path, atomic }, i) => (atomic ? `atomicStore(&data${path}, ${numbers[i]});` : `data${path} = ${numbers[i]};`)).join("\n")}
  }`;
