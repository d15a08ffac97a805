/** By a file's identity, the identities that it leads to. */
export type Graph = Map<string, string[]>;

/**
 * The identities of the `faulty` files that no other of them includes. Of files that include each
 * other none would report, so such a ring counts as one file.
 */
export function outermostFiles(graph: Graph, faulty: string[]): Set<string> {
  // After one pass, a file can be included only by a later one.
  const candidates = unreachedByEarlier(graph, faulty);
  const oneOfEachRing = unreachedByEarlier(graph, candidates.reverse());
  const reachingThose = new Set<string>();
  const includers = reversed(graph);
  for (const file of oneOfEachRing) addReachable(includers, file, reachingThose);
  return new Set(faulty.filter((file) => reachingThose.has(file)));
}

function unreachedByEarlier(graph: Graph, files: string[]): string[] {
  const reached = new Set<string>();
  const unreached: string[] = [];
  for (const file of files) {
    if (!reached.has(file)) unreached.push(file);
    addReachable(graph, file, reached);
  }
  return unreached;
}

function addReachable(graph: Graph, start: string, reached: Set<string>): void {
  const stack = [start];
  for (let file = stack.pop(); file !== undefined; file = stack.pop()) {
    if (reached.has(file)) continue;
    reached.add(file);
    for (const next of graph.get(file) ?? []) stack.push(next);
  }
}

function reversed(graph: Graph): Graph {
  const includers: Graph = new Map([...graph.keys()].map((file) => [file, []]));
  for (const [file, included] of graph) {
    for (const next of included) includers.get(next)!.push(file);
  }
  return includers;
}
