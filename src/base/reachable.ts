/** `starts`, and all that `next` leads to from them. It takes no stack, however long the way. */
export function reachable<Node>(
  starts: Iterable<Node>,
  next: (node: Node) => Iterable<Node> | undefined,
): Set<Node> {
  const reached = new Set(starts);
  // Iterating a Set reaches what is added on the way.
  for (const node of reached) {
    for (const other of next(node) ?? []) reached.add(other);
  }
  return reached;
}

export type Nested<Leaf> = (Leaf | Nested<Leaf>)[];

/** Each item that is no list, once. `onList` is told of each list, once. */
export function leavesOf<Leaf>(root: Nested<Leaf>, onList?: (list: Nested<Leaf>) => void): Leaf[] {
  const reached = reachable<Leaf | Nested<Leaf>>([root], (item) => {
    if (!Array.isArray(item)) return undefined;
    onList?.(item);
    return item;
  });
  return [...reached].filter((item): item is Leaf => !Array.isArray(item));
}
