// The bindings of each group, with the names that stand for them.
import { isObject } from "../../base/check";
import type { WgslResource } from "../reflection";
import { bindGroupLayoutDescriptors } from "./bindGroupLayoutDescriptors";
import { readLayoutNeeds, type LayoutSource } from "./layoutSources";

export interface NamedBinding {
  binding: number;
  names: string[];
}

export interface NamedGroups {
  /** By group, then sorted by binding. It ends at the last group that is used. */
  bindings: NamedBinding[][];
  /** The groups that the shaders declare, used or not, in order. */
  declared: number[];
}

/** What is known of one list of sources. It lasts as long as they do. */
interface KnownBindings {
  groups: NamedGroups | undefined;
  /** The lists that go on from this one, by their next source. */
  longer: WeakMap<LayoutSource, KnownBindings>;
}

// Made on first use, so that importing runs nothing.
let knownBindings: KnownBindings | undefined;

/** A program may ask each frame, with a new list of the same sources. */
export function namedBindings(sources: LayoutSource[]): NamedGroups {
  let known = (knownBindings ??= nothingKnown());
  for (const source of sources) {
    let longer = known.longer.get(source);
    if (!longer) {
      longer = nothingKnown();
      // Anything else is refused below.
      if (isObject(source)) known.longer.set(source, longer);
    }
    known = longer;
  }
  return (known.groups ??= listNamedBindings(sources));
}

function nothingKnown(): KnownBindings {
  return { groups: undefined, longer: new WeakMap() };
}

function listNamedBindings(sources: LayoutSource[]): NamedGroups {
  const groups = bindGroupLayoutDescriptors(sources).map(({ entries }) => {
    return new Map(entries.map((entry) => [entry.binding, { entry, names: new Set<string>() }]));
  });
  const { visibilities, kept, declared } = readLayoutNeeds(sources);
  for (const { name, group, binding, layout } of [...visibilities.keys(), ...kept]) {
    const { entry, names } = groups[group]!.get(binding)!;
    // An unused resource may have lost its slot to one of another kind.
    if (Object.keys(layout).every((kind) => kind in entry)) names.add(name);
  }
  const bindings = groups.map((slots) =>
    Array.from(slots, ([binding, { names }]) => ({ binding, names: [...names] })),
  );
  return { bindings, declared: groupsOf(declared) };
}

function groupsOf(shaders: Set<Record<string, WgslResource>>): number[] {
  const resources = [...shaders].flatMap((byName) => Object.values(byName));
  const groups = new Set(resources.map(({ group }) => group));
  return [...groups].sort((a, b) => a - b);
}
