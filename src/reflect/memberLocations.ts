// The locations that a struct's members have in `vertexBufferLayout`.
import { attributeNumber } from "./constants/constants";
import type { ShaderModule } from "./text/shaderModule";
import type { Named } from "./text/syntax";
import { tokenText } from "./text/tokens";

/** By name. A member that is left out counts on from the one before it. */
export function memberLocations(module: ShaderModule, members: Named[]): Map<string, number> {
  const declared = members.map((member) => declaredLocation(module, member));
  const locations = new Map<string, number>();
  if (declared.every((location) => location === undefined)) return locations;
  const taken = new Set(declared);
  let next = 0;
  let lowestFree = 0;
  for (const [index, member] of members.entries()) {
    let location = declared[index];
    // A `@builtin` has none, and must not count on into another member's.
    if (location === undefined && taken.has(next)) {
      while (taken.has(lowestFree)) lowestFree++;
      location = lowestFree;
    }
    if (location !== undefined) locations.set(tokenText(module, member.nameAt), location);
    taken.add(location ?? next);
    next = (location ?? next) + 1;
  }
  return locations;
}

function declaredLocation(module: ShaderModule, member: Named): number | undefined {
  try {
    return attributeNumber(module, member.start, "location");
  } catch {
    // The struct's layout does not need it.
    return NaN;
  }
}
