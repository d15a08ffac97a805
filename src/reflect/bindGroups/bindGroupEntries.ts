import { checkDictionary, checkWhole, isList } from "../../base/check";
import { clip, fail } from "../../base/fail";
import type { BoundResource, MissingResources } from "./bindingTypes";
import type { LayoutSource } from "./layoutSources";
import { namedBindings, type NamedBinding, type NamedGroups } from "./namedBindings";
import { failClash } from "./slots";

/**
 * The `entries` for `createBindGroup`, from resources that you give by their names in the shader. The
 * entries are sorted, and are exactly the bindings that `bindGroupLayoutDescriptors(from)` has for
 * `group`. If `from` is one pipeline's entry points, they also fit `layout: "auto"`. A group that they
 * do not use has no entries. It does not matter if the shaders disagree on another group.
 *
 * Only the own keys of `resources` count, and those that the group lacks are ignored. Where two names
 * share a binding, either will do. The first call reads `from`, and later calls with the same entry
 * points or shaders reuse what it found, so it is quick enough for each frame.
 *
 * With a typed module, a call that lacks a name does not compile.
 *
 * @throws As `bindGroupLayoutDescriptors` does for that group. `TypeError` for a name that is missing or
 * `undefined`, or two different values for one binding; `RangeError` for a group past the last that is
 * declared.
 * @see https://www.w3.org/TR/webgpu/#dictdef-gpubindgroupentry
 * @example
 * const shader = reflectWgsl("@group(0) @binding(7) var linear: sampler;");
 * const linear = device.createSampler({ magFilter: "linear" });
 * bindGroupEntries(shader, 0, { linear }); // => [{ binding: 7, resource: linear }]
 */
export function bindGroupEntries<
  Resources extends object,
  const From extends LayoutSource | Iterable<LayoutSource> = LayoutSource | Iterable<LayoutSource>,
  Group extends number = number,
>(
  from: From,
  group: Group,
  resources: Resources & MissingResources<Resources, From, Group>,
): { binding: number; resource: BoundResource<Resources, From, Group> }[] {
  const groups = namedBindings(isList(from) ? from : [from]);
  const bindings = groups.bindings[checkWhole("group", group)] ?? [];
  const clash = groups.clashes.get(group);
  if (clash) failClash(clash, "change a @binding");
  if (group > groups.lastGroup) failUndeclared(group, groups);
  checkDictionary("resources", resources);
  return bindings.map((named) => ({
    binding: named.binding,
    resource: resourceFor(named, group, resources) as BoundResource<Resources, From, Group>,
  }));
}

function failUndeclared(group: number, { declared, lastGroup }: NamedGroups): never {
  if (lastGroup < 0) fail(RangeError, "group", group, "none, as the shader has no bindings");
  const resources = [...declared].flatMap((byName) => Object.values(byName));
  const groups = [...new Set(resources.map(({ group }) => group))].sort((a, b) => a - b);
  const listed = `${groups.length === 1 ? "only group" : "groups"} ${groups.join(", ")}`;
  return fail(RangeError, "group", group, `at most ${lastGroup}, as the shader has ${listed}`);
}

function resourceFor({ binding, names }: NamedBinding, group: number, resources: object): unknown {
  let found: { name: string; resource: unknown } | undefined;
  for (const name of names) {
    if (!Object.hasOwn(resources, name)) continue;
    const resource = (resources as Record<string, unknown>)[name];
    if (resource === undefined) continue;
    if (found && found.resource !== resource) {
      const both = [found.name, name].map((text) => clip(text, 35));
      fail(TypeError, "resources", both, `one value, as they share ${spellSlot(group, binding)}`);
    }
    found = { name, resource };
  }
  if (found) return found.resource;
  const expected = `a value for ${names.join(" or ")}, at ${spellSlot(group, binding)}`;
  const keys = Object.keys(resources);
  if (keys.length === 0) fail(TypeError, "resources", resources, expected);
  return fail(TypeError, "resources with the keys", keys, expected);
}

function spellSlot(group: number, binding: number): string {
  return `group ${group}, binding ${binding}`;
}
