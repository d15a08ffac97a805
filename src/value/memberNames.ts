import type { StructNode } from "../struct/typeNode";

// Made on first use, so that importing runs nothing.
let namesByStruct: WeakMap<StructNode, Set<string>> | undefined;

export function memberNames(struct: StructNode): Set<string> {
  namesByStruct ??= new WeakMap();
  const names = namesByStruct.get(struct) ?? new Set(struct.members.map(({ name }) => name));
  namesByStruct.set(struct, names);
  return names;
}
