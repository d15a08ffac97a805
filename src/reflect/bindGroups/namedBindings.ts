// The bindings of each group, with the names that stand for them.
import { isObject } from "../../base/check";
import type { WgslResource } from "../reflection";
import { readLayoutNeeds, type LayoutSource } from "./layoutSources";
import { fillSlots, type Clash, type Slot } from "./slots";

export interface NamedBinding {
  binding: number;
  names: string[];
}

type Resources = Record<string, WgslResource>;

export interface NamedGroups {
  /** By group, then sorted by binding. A group that nothing uses is a gap. */
  bindings: (NamedBinding[] | undefined)[];
  /** By group. */
  clashes: Map<number, Clash>;
  /** The resources of each shader, used or not. */
  declared: Set<Resources>;
  /** The last group of those, or -1. */
  lastGroup: number;
}

/** What is known of one list of sources. It lasts as long as they do. */
interface KnownBindings {
  groups: NamedGroups | undefined;
  /** The lists that go on from this one, by their next source. */
  longer: WeakMap<LayoutSource, KnownBindings>;
}

// Made on first use, so that importing runs nothing.
let knownBindings: KnownBindings | undefined;
let lastGroups: WeakMap<Resources, number> | undefined;

/** A program may ask each frame, with a new list of the same sources. */
export function namedBindings(from: Iterable<LayoutSource>): NamedGroups {
  const sources: LayoutSource[] = [];
  let known = (knownBindings ??= nothingKnown());
  for (const source of from) {
    sources.push(source);
    // This refuses it, before the rest of a long list is read.
    if (!isObject(source)) return listNamedBindings(sources);
    if (!known.longer.has(source)) known.longer.set(source, nothingKnown());
    known = known.longer.get(source)!;
  }
  return (known.groups ??= listNamedBindings(sources));
}

function nothingKnown(): KnownBindings {
  return { groups: undefined, longer: new WeakMap() };
}

function listNamedBindings(sources: LayoutSource[]): NamedGroups {
  const needs = readLayoutNeeds(sources);
  const { slots, clashes } = fillSlots(needs);
  const namesOf = new Map<Slot, Set<string>>();
  for (const { name, group, binding, layout } of [...needs.visibilities.keys(), ...needs.kept]) {
    const slot = slots[group]!.get(binding)!;
    // An unused resource may have lost its slot to one of another kind.
    if (!Object.keys(layout).every((kind) => kind in slot.entry)) continue;
    namesOf.set(slot, (namesOf.get(slot) ?? new Set<string>()).add(name));
  }
  const bindings: NamedGroups["bindings"] = [];
  const sorted = [...namesOf].sort(([a], [b]) => a.entry.binding - b.entry.binding);
  for (const [{ holder }, names] of sorted) {
    (bindings[holder.group] ??= []).push({ binding: holder.binding, names: [...names] });
  }
  const { declared } = needs;
  let lastGroup = -1;
  for (const resources of declared) lastGroup = Math.max(lastGroup, lastGroupOf(resources));
  return { bindings, clashes, declared, lastGroup };
}

/** Once for a shader, which may have thousands of entry points. */
function lastGroupOf(resources: Resources): number {
  lastGroups ??= new WeakMap();
  const last =
    lastGroups.get(resources) ??
    Object.values(resources).reduce((last, { group }) => Math.max(last, group), -1);
  lastGroups.set(resources, last);
  return last;
}
