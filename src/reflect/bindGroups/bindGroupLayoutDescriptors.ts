import { checkDictionary, checkList } from "../../base/check";
import { fail } from "../../base/fail";
import type { WgslResource } from "../reflection";
import { settleFiltering } from "./filtering";
import { readLayoutNeeds, type LayoutNeeds, type LayoutSource } from "./layoutSources";
import { addToSlot, isSlotFree, type BindGroupLayoutEntry, type Slots } from "./slots";

/** What WGSL cannot say. Each is a list of resources' names. */
export interface BindGroupLayoutOptions {
  /** `f32` textures to bind as `"unfilterable-float"`, though they are used with a sampler. */
  readonly unfilterable?: Iterable<string> | undefined;
  /** Buffers to give `hasDynamicOffset`. */
  readonly dynamicOffset?: Iterable<string> | undefined;
}

/** Serves as a `GPUBindGroupLayoutDescriptor`. */
export interface BindGroupLayoutDescriptor {
  entries: BindGroupLayoutEntry[];
}

/**
 * The default pipeline layout of entry points or whole shaders, as a descriptor for each group, with
 * its entries by binding. One result serves all that are given, so their pipelines can share bind
 * groups. A whole shader also keeps each resource that nothing uses, with visibility 0, if its slot is
 * free.
 *
 * An `f32` texture is `"float"` only if it is used with a sampler. A `sampler` is `"non-filtering"` if
 * it is used with a depth, integer or unfilterable texture.
 *
 * @throws `TypeError` for two used resources that cannot share their slot, a name in the options that
 * is no such resource, or a copy of an entry point. `RangeError` for a group past 65,535.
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
  const { unfilterable = [], dynamicOffset = [] } = checkDictionary("options", options);
  const unfilterableNames = readNames(
    needs,
    "unfilterable",
    unfilterable,
    "f32 texture",
    isFloatTexture,
  );
  const dynamicNames = readNames(needs, "dynamicOffset", dynamicOffset, "buffer", isBuffer);

  const slots: Slots = [];
  const entries = new Map<WgslResource, BindGroupLayoutEntry>();
  for (const [resource, visibility] of needs.visibilities) {
    entries.set(resource, addToSlot(slots, resource, visibility));
  }
  for (const resource of needs.kept) {
    if (isSlotFree(slots, resource)) entries.set(resource, addToSlot(slots, resource, 0));
  }

  const neverFiltered = new Set<BindGroupLayoutEntry>();
  for (const [{ name }, entry] of entries) {
    if (unfilterableNames.has(name)) neverFiltered.add(entry);
    if (entry.buffer && dynamicNames.has(name)) entry.buffer.hasDynamicOffset = true;
  }
  // Only with `unfilterable` does it matter which entry point passes what to a function they share.
  if (neverFiltered.size === 0) settleFiltering(needs.handleFlows, entries, neverFiltered);
  else for (const flow of needs.handleFlows) settleFiltering(flow, entries, neverFiltered);

  return Array.from(slots, (bindings) => {
    const unsorted = Array.from(bindings?.values() ?? [], (slot) => slot.entry);
    return { entries: unsorted.sort((a, b) => a.binding - b.binding) };
  });
}

/** The names in an option. Each must be of a declared resource that `fits`, used or not. */
function readNames(
  { declared }: LayoutNeeds,
  option: string,
  given: Iterable<string>,
  kind: string,
  fits: (resource: WgslResource) => boolean,
): Set<string> {
  const names = new Set(checkList(option, given));
  if (names.size === 0) return names;
  const resources = [...declared].flatMap((dictionary) => Object.values(dictionary));
  const fitting = new Set(resources.filter(fits).map(({ name }) => name));
  for (const name of names) {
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
