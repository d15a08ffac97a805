// The entry of each group and binding, and when two resources can share one.
import { clip, fail } from "../../base/fail";
import type { WgslBindingLayout, WgslResource } from "../reflection";
import type { LayoutNeeds } from "./layoutSources";

/** Serves as a `GPUBindGroupLayoutEntry`. */
export interface BindGroupLayoutEntry extends WgslBindingLayout {
  binding: number;
  visibility: number;
}

export interface Slot {
  /** The first resource in it. */
  holder: WgslResource;
  entry: BindGroupLayoutEntry;
}

/** Two used resources of one slot that no entry serves. */
export type Clash = [holder: WgslResource, rival: WgslResource];

export interface FilledSlots {
  /** By group, then by binding. A group that nothing uses is a gap. */
  slots: (Map<number, Slot> | undefined)[];
  /** The entry that serves each resource. Where a slot has a clash, each has one of its own. */
  entries: Map<WgslResource, BindGroupLayoutEntry>;
  /** The first of each group. */
  clashes: Map<number, Clash>;
}

/** Far past any device's `maxBindGroups`. Each lower group takes a descriptor. */
export const maxGroup = 65535;

export function fillSlots({ visibilities, kept }: LayoutNeeds): FilledSlots {
  const slots: FilledSlots["slots"] = [];
  const entries = new Map<WgslResource, BindGroupLayoutEntry>();
  const clashes = new Map<number, Clash>();
  const clashing = new Set<BindGroupLayoutEntry>();
  const add = (resource: WgslResource, visibility: number): void => {
    const { name, group, binding } = resource;
    if (group > maxGroup) fail(RangeError, `group of ${name}`, group, `at most ${maxGroup}`);
    const bindings = (slots[group] ??= new Map<number, Slot>());
    const own = entryOf(resource, visibility);
    const slot = bindings.get(binding) ?? { holder: resource, entry: own };
    bindings.set(binding, slot);
    entries.set(resource, slot.entry);
    slot.entry.visibility |= visibility;
    if (slot.entry === own || mergeLayout(slot.entry, own)) return;
    clashing.add(slot.entry);
    if (!clashes.has(group)) clashes.set(group, [slot.holder, resource]);
  };
  for (const [resource, visibility] of visibilities) add(resource, visibility);
  for (const resource of kept) {
    if (!slots[resource.group]?.has(resource.binding)) add(resource, 0);
  }
  for (const [resource, entry] of entries) {
    if (clashing.has(entry)) entries.set(resource, entryOf(resource, 0));
  }
  return { slots, entries, clashes };
}

/** `otherWay` is what the caller's function offers, besides fewer entry points. */
export function failClash([holder, rival]: Clash, otherWay: string): never {
  const place = `resources at group ${holder.group}, binding ${holder.binding},`;
  const names = [holder, rival].map(({ name }) => clip(name, 35));
  const advice = `pass one pipeline's entry points, or ${otherWay}`;
  return fail(TypeError, place, names, `types that can share an entry: ${advice}`);
}

/** A copy of the resource's layout, with a float texture not yet known to be sampled. */
function entryOf(resource: WgslResource, visibility: number): BindGroupLayoutEntry {
  const members = Object.entries<object>({ ...resource.layout });
  const layout: WgslBindingLayout = Object.fromEntries(
    members.map(([key, member]) => [key, { ...member }]),
  );
  if (layout.texture?.sampleType === "float") layout.texture.sampleType = "unfilterable-float";
  return { binding: resource.binding, visibility, ...layout };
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
  const kinds = ["buffer", "sampler", "texture", "storageTexture", "externalTexture"] as const;
  return kinds.every((kind) => JSON.stringify(held[kind]) === JSON.stringify(added[kind]));
}
