import { checkDictionary, checkWhole, isDictionary } from "../base/check";
import { fail } from "../base/fail";
import { readType } from "./readType";
import type { WgslStruct } from "./wgslType";

/** A C, Rust or Wasm struct, in bytes. */
export interface HostStructLayout {
  /** Its `sizeof`. */
  readonly size: number;
  /** The `offsetof` of each member, by name. Leave padding members out. */
  readonly offsets: Readonly<Record<string, number>>;
}

/**
 * Each way in which a host's struct differs from a WGSL one: its size, a member's offset, or a member
 * that only one of them has. Empty if they match. Check a nested struct with a call of its own.
 *
 * @throws `TypeError` unless `struct` comes from `wgslStruct` and the host's figures are numbers;
 * `RangeError` if one is negative or not whole.
 * @see https://www.w3.org/TR/WGSL/#structure-member-layout
 * @example
 * const Ray = wgslStruct("Ray", { origin: "vec3f", direction: "vec3f" });
 * const packed = { size: 32, offsets: { origin: 0, direction: 12 } };
 * structLayoutMismatches(Ray, packed); // => ["Ray.direction is at offset 16 in WGSL, but 12 on the host"]
 */
export function structLayoutMismatches(struct: WgslStruct, host: HostStructLayout): string[] {
  const node = readType("struct", struct);
  if (node.kind !== "struct") fail(TypeError, "struct", struct, "a result of wgslStruct");
  if (!isDictionary(host) || host.size === undefined || host.offsets === undefined) {
    fail(TypeError, "host layout", host, "{size, offsets}");
  }
  const { name, size, members } = node;
  const hostSize = checkWhole("size", host.size);
  const offsets = new Map(Object.entries(checkDictionary("offsets", host.offsets)));
  offsets.forEach((offset, member) => checkWhole(`offset of ${member}`, offset));

  const mismatches: string[] = [];
  for (const { name: member, offset } of members) {
    const hostOffset = offsets.get(member) ?? "missing";
    if (hostOffset !== offset) {
      mismatches.push(
        `${name}.${member} is at offset ${offset} in WGSL, but ${hostOffset} on the host`,
      );
    }
    offsets.delete(member);
  }
  offsets.forEach((offset, member) =>
    mismatches.push(`${name}.${member} is missing in WGSL, but at offset ${offset} on the host`),
  );
  if (hostSize !== size) {
    mismatches.push(`${name} has size ${size} in WGSL, but ${hostSize} on the host`);
  }
  return mismatches;
}
