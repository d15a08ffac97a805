import { roundUp } from "../base/roundUp";
import { readType, type WgslType } from "./readType";
import type { TypeNode } from "./typeNode";

/**
 * Each reason that a type is invalid in a uniform buffer without the language feature
 * `uniform_buffer_standard_layout`. A message names the member and the fix. Empty if it is valid.
 *
 * @throws As `wgslTypeLayout` does.
 * @see https://www.w3.org/TR/WGSL/#address-space-layout-constraints
 * @example
 * uniformLayoutErrors(wgslStruct("Blur", { weights: "array<f32, 8>" })).length; // => 1
 * uniformLayoutErrors(wgslStruct("Blur", { weights: "array<vec4f, 2>" })); // => []
 */
export function uniformLayoutErrors(type: WgslType): string[] {
  const errors: string[] = [];
  const visited = new Set<string>();

  const visit = (
    { name, stride, element, members, runtimeSized }: TypeNode,
    path: string,
  ): void => {
    if (name.startsWith("atomic<")) errors.push(`${path} is atomic: use a storage buffer`);
    if (element) {
      if (runtimeSized)
        errors.push(`${path} is runtime-sized: give it a count, or use a storage buffer`);
      if (stride! % 16) {
        errors.push(
          `${path} has a stride of ${stride}, not a multiple of 16: use vec4 elements, or structs with align: 16 on the first member`,
        );
      }
      visit(element, `${path}[]`);
    }
    if (!members || visited.has(name)) return;
    visited.add(name);
    members.forEach(({ name: member, offset, type }, index) => {
      const path = `${name}.${member}`;
      const next = members[index + 1];
      const room = roundUp(type.size, 16);
      if ((type.members || type.element) && offset % 16) {
        errors.push(`${path} is at offset ${offset}, not a multiple of 16: give it align: 16`);
      }
      if (type.members && next && next.offset - offset < room) {
        errors.push(
          `${name}.${next.name} starts ${next.offset - offset} bytes after the struct ${path}, not ${room} or more: give ${member} size: ${room}`,
        );
      }
      visit(type, path);
    });
  };

  const node = readType(type);
  visit(node, node.name);
  return errors;
}
