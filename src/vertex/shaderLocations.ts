// Numbers the entries of `vertexBufferLayout`, by the rule in its comment.
import { fail } from "../base/fail";
import type { EntryColumns } from "./vertexEntry";

interface Numbering {
  /** Of each entry's first column. It ends before an entry that it fails for. */
  locations: number[];
  /** The location that this entry would share. */
  taken?: number;
}

/** The location of each entry's first column. */
export function shaderLocations(entries: EntryColumns[], firstLocation: number): number[] {
  const declared = numberEntries(entries, firstLocation, true).locations;
  const { locations: counted, taken } = numberEntries(entries, firstLocation, false);
  const { declaredLocation = firstLocation } = entries[0] ?? {};
  const isBelowFirst = declaredLocation !== "unknown" && declaredLocation < firstLocation;
  const choices = isBelowFirst ? [counted, declared] : [declared, counted];
  const chosen = choices.find(({ length }) => length === entries.length);
  if (chosen) return chosen;
  const { name, given } = entries[counted.length]!;
  return fail(RangeError, name, given, `a shaderLocation of its own, and ${taken} is taken`);
}

function numberEntries(entries: EntryColumns[], next: number, keepsDeclared: boolean): Numbering {
  const locations: number[] = [];
  const used = new Set<number>();
  for (const { shaderLocation, declaredLocation, columns } of entries) {
    const location = (keepsDeclared ? declaredLocation : undefined) ?? shaderLocation ?? next;
    if (location === "unknown") break;
    for (next = location; next < location + columns; next++) {
      if (used.has(next)) return { locations, taken: next };
      used.add(next);
    }
    locations.push(location);
  }
  return { locations };
}
