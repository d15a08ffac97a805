// The locations that a struct's members have in `vertexBufferLayout`.
import type { DeclaredLocation } from "../struct/declaredLocation";
import { attributeNumber } from "./constants/constants";
import type { ShaderModule } from "./text/shaderModule";
import type { Named } from "./text/syntax";
import { tokenText } from "./text/tokens";

/** By name. A member that is left out counts on from the one before it. */
export function memberLocations(
  module: ShaderModule,
  members: Named[],
): Map<string, DeclaredLocation> {
  const declared = members.map((member) => declaredLocation(module, member));
  const locations = new Map<string, DeclaredLocation>();
  if (declared.every((location) => location === undefined)) return locations;
  const taken = new Set(declared);
  let next: DeclaredLocation = 0;
  let lowestFree = 0;
  for (const [index, member] of members.entries()) {
    let location = declared[index];
    // A `@builtin` has none, and must not count on into another member's, or from an unknown one.
    if (location === undefined && taken.has(next)) {
      while (taken.has(lowestFree)) lowestFree++;
      location = lowestFree;
    }
    if (location !== undefined) locations.set(tokenText(module, member.nameAt), location);
    const held: DeclaredLocation = location ?? next;
    taken.add(held);
    next = held === "unknown" ? held : held + 1;
  }
  return locations;
}

function declaredLocation(module: ShaderModule, member: Named): DeclaredLocation | undefined {
  try {
    return attributeNumber(module, member.start, "location");
  } catch {
    // The struct's layout does not need it.
    return "unknown";
  }
}
