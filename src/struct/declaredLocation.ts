// How a reflected member carries its `@location` to `vertexBufferLayout`. None of it is enumerable.
import { hide } from "../base/hide";

export type DeclaredLocation = number | "unknown";

export interface LocatedMember {
  readonly declaredLocation?: DeclaredLocation | undefined;
}

export function declareLocation(member: object, location: DeclaredLocation): void {
  hide(member, "declaredLocation", location);
  Object.defineProperty(member, "location", {
    get: getLocation,
    set: setLocation,
    configurable: true,
  });
}

function getLocation(this: LocatedMember): number | undefined {
  return this.declaredLocation === "unknown" ? undefined : this.declaredLocation;
}

/** A location that the caller gives is no longer the shader's, even if it is the same number. */
function setLocation(this: LocatedMember, location: unknown): void {
  hide(this, "declaredLocation", undefined);
  hide(this, "location", location);
}
