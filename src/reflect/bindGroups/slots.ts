// The entry of each group and binding, and when two resources can share one.
import { clip, fail } from "../../base/fail";
import type { WgslBindingLayout, WgslResource } from "../reflection";

/** Serves as a `GPUBindGroupLayoutEntry`. */
export interface BindGroupLayoutEntry extends WgslBindingLayout {
  binding: number;
  visibility: number;
}

interface Slot {
  /** The first resource in it. */
  holder: WgslResource;
  entry: BindGroupLayoutEntry;
}

/** By group, then by binding. A group that nothing uses is a gap. */
export type Slots = (Map<number, Slot> | undefined)[];

/** Far past any device's `maxBindGroups`. Each lower group takes a descriptor. */
const maxGroup = 65535;

export function isSlotFree(slots: Slots, { group, binding }: WgslResource): boolean {
  return !slots[group]?.has(binding);
}

/** Returns the entry that now serves the resource. */
export function addToSlot(
  slots: Slots,
  resource: WgslResource,
  visibility: number,
): BindGroupLayoutEntry {
  const { name, group, binding } = resource;
  if (group > maxGroup) fail(RangeError, `group of ${name}`, group, `at most ${maxGroup}`);
  const bindings = (slots[group] ??= new Map<number, Slot>());
  const layout = startingLayout(resource);
  const slot = bindings.get(binding);
  if (slot && !mergeLayout(slot.entry, layout)) {
    const names = [slot.holder.name, name].map((text) => clip(text, 35));
    const place = `resources at group ${group}, binding ${binding},`;
    fail(
      TypeError,
      place,
      names,
      "types that can share an entry. If they serve different pipelines, pass one pipeline's entry points",
    );
  }
  const entry = slot?.entry ?? { binding, visibility, ...layout };
  entry.visibility |= visibility;
  if (!slot) bindings.set(binding, { holder: resource, entry });
  return entry;
}

/** A copy of the resource's layout, with a float texture not yet known to be sampled. */
function startingLayout(resource: WgslResource): WgslBindingLayout {
  const members = Object.entries<object>({ ...resource.layout });
  const layout: WgslBindingLayout = Object.fromEntries(
    members.map(([key, member]) => [key, { ...member }]),
  );
  if (layout.texture?.sampleType === "float") layout.texture.sampleType = "unfilterable-float";
  return layout;
}

/** Widens `held` to serve `added` as well. False if no entry serves both. */
function mergeLayout(held: WgslBindingLayout, added: WgslBindingLayout): boolean {
  if (held.buffer && added.buffer) {
    held.buffer.minBindingSize = Math.max(held.buffer.minBindingSize, added.buffer.minBindingSize);
    return held.buffer.type === added.buffer.type;
  }
  if (held.storageTexture && added.storageTexture) {
    // An entry that is read and written also serves a shader that only writes.
    const accesses = [held.storageTexture.access, added.storageTexture.access];
    if (accesses.includes("read-write") && accesses.includes("write-only")) {
      held.storageTexture.access = "read-write";
      added.storageTexture.access = "read-write";
    }
  }
  const keys = Object.keys(added) as (keyof WgslBindingLayout)[];
  return keys.every((key) => JSON.stringify(held[key]) === JSON.stringify(added[key]));
}
