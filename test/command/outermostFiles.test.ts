import { expect, test } from "vitest";
import { outermostFiles } from "../../src/command/compile/outermostFiles";
import { seeded, times } from "../random";

test("in random graphs, a file is outermost if it includes each faulty file that includes it", () => {
  const random = seeded(1);
  times(500, () => {
    const files = times(random.whole(1, 8), String);
    const graph = new Map(
      files.map((file) => [file, times(random.whole(0, 2), () => random.pick(files))]),
    );
    const faulty = files.filter(() => random.whole(0, 2) > 0);
    const includes = (from, to, depth = files.length) =>
      depth > 0 && graph.get(from).some((next) => next === to || includes(next, to, depth - 1));
    const expected = faulty.filter((file) =>
      faulty.every((other) => !includes(other, file) || includes(file, other)),
    );
    expect([...outermostFiles(graph, faulty)]).toEqual(expected);
  });
});
