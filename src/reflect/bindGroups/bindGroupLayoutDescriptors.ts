import { checkDictionary, checkList, checkWhole } from "../../base/check";
import { fail } from "../../base/fail";
import type { WgslResource } from "../reflection";
import { settleFiltering } from "./filtering";
import { readLayoutNeeds, type LayoutNeeds, type LayoutSource } from "./layoutSources";
import { failClash, fillSlots, maxGroup, type BindGroupLayoutEntry } from "./slots";

/** What a shader's text cannot tell about its layouts. */
export interface BindGroupLayoutOptions {
  /** The names of `f32` textures to bind as `"unfilterable-float"`, though they are used with a sampler. */
  readonly unfilterable?: Iterable<string> | undefined;
  /** The names of buffers to give `hasDynamicOffset`. */
  readonly dynamicOffset?: Iterable<string> | undefined;
  /** The groups to describe. Each of the others is `{ entries: [] }`, and shaders may disagree on it. */
  readonly onlyGroups?: Iterable<number> | undefined;
}

/** Serves as a `GPUBindGroupLayoutDescriptor`. */
export interface BindGroupLayoutDescriptor {
  entries: BindGroupLayoutEntry[];
}

/**
 * A descriptor for `createBindGroupLayout` for each group, with its entries sorted by binding. `from` is
 * an entry point, a whole shader from `reflectWgsl`, or a list of those. The layouts serve all of them,
 * so their pipelines can share bind groups. A whole shader also keeps each resource that nothing uses,
 * with visibility 0, unless a used one has the same group and binding.
 *
 * An `f32` texture is `"float"` only if it is used with a sampler. A `sampler` is `"non-filtering"` if
 * it is used with a depth, integer or unfilterable texture.
 *
 * Two shaders may agree on group 0 and differ in group 1. Pass `onlyGroups: [0]` to describe just the
 * group that they share. Resources in the other groups still decide which samplers filter, and may be
 * named in the options. The list ends at the last group that is used, or that `onlyGroups` names.
 *
 * @throws `TypeError` if two used resources have the same group and binding and need different entries,
 * if a name in the options is not a resource of that kind, or for a copy of an entry point.
 * `RangeError` for a group past 65,535.
 * @see https://www.w3.org/TR/webgpu/#default-pipeline-layout
 * @example
 * const shader = reflectWgsl(`
 *   @group(1) @binding(0) var<uniform> tint: vec4f;
 *   @fragment fn main() -> @location(0) vec4f { return tint; }`);
 * const [first, second] = bindGroupLayoutDescriptors(shader);
 * first; // => { entries: [] }
 * second?.entries; // => [{ binding: 0, visibility: 2, buffer: { type: "uniform", minBindingSize: 16 } }]
 */
export function bindGroupLayoutDescriptors(
  from: LayoutSource | Iterable<LayoutSource>,
  options: BindGroupLayoutOptions = {},
): BindGroupLayoutDescriptor[] {
  const needs = readLayoutNeeds(from);
  const { unfilterable = [], dynamicOffset = [], onlyGroups } = checkDictionary("options", options);
  const unfilterableNames = readNames(
    needs,
    "unfilterable",
    unfilterable,
    "f32 texture",
    isFloatTexture,
  );
  const dynamicNames = readNames(needs, "dynamicOffset", dynamicOffset, "buffer", isBuffer);

  const asked = onlyGroups === undefined ? undefined : readGroups(onlyGroups);
  const isAsked = (group: number): boolean => asked?.has(group) ?? true;

  const { slots, entries, clashes } = fillSlots(needs);
  for (const [group, clash] of clashes) {
    if (isAsked(group)) failClash(clash, "ask for other groups with onlyGroups");
  }
  for (const group of asked ?? []) slots[group] ??= new Map();

  const neverFiltered = new Set<BindGroupLayoutEntry>();
  for (const [{ name }, entry] of entries) {
    if (unfilterableNames.has(name)) neverFiltered.add(entry);
    if (entry.buffer && dynamicNames.has(name)) entry.buffer.hasDynamicOffset = true;
  }
  // Only with `unfilterable` does it matter which entry point passes what to a function they share.
  if (neverFiltered.size === 0) settleFiltering(needs.handleFlows, entries, neverFiltered);
  else for (const flow of needs.handleFlows) settleFiltering(flow, entries, neverFiltered);

  return Array.from(slots, (bindings, group) => {
    if (!bindings || !isAsked(group)) return { entries: [] };
    const unsorted = Array.from(bindings.values(), (slot) => slot.entry);
    return { entries: unsorted.sort((a, b) => a.binding - b.binding) };
  });
}

function readGroups(given: Iterable<number>): Set<number> {
  const groups = new Set<number>();
  for (const group of checkList("onlyGroups", given)) {
    groups.add(checkWhole("group in onlyGroups", group, 0, maxGroup));
  }
  return groups;
}

/** The names in an option. Each must be of a declared resource that `fits`, used or not. */
function readNames(
  { declared }: LayoutNeeds,
  option: string,
  given: Iterable<string>,
  kind: string,
  fits: (resource: WgslResource) => boolean,
): Set<string> {
  const names = new Set<string>();
  let fitting: Set<string> | undefined;
  for (const name of checkList(option, given)) {
    fitting ??= namesThatFit(declared, fits);
    names.add(name);
    if (fitting.has(name)) continue;
    const choices = [...fitting].join(", ") || "there is none";
    fail(TypeError, `name in ${option}`, name, `the name of any ${kind}: ${choices}`);
  }
  return names;
}

function isFloatTexture({ layout }: WgslResource): boolean {
  return layout.texture?.sampleType.endsWith("float") ?? false;
}

function isBuffer({ layout }: WgslResource): boolean {
  return layout.buffer !== undefined;
}

function namesThatFit(
  declared: LayoutNeeds["declared"],
  fits: (resource: WgslResource) => boolean,
): Set<string> {
  const resources = [...declared].flatMap((dictionary) => Object.values(dictionary));
  return new Set(resources.filter(fits).map(({ name }) => name));
}
