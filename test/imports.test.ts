// Imports in src run one way, type imports included.
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

const files = readdirSync("src", { recursive: true })
  .map((file) => file.replaceAll("\\", "/"))
  .filter((file) => file.endsWith(".ts"));
const imports = files.flatMap((file) =>
  [...readFileSync(`src/${file}`, "utf8").matchAll(/from "(\.[^"?]*)"/g)].map(([, path]) => [
    file,
    `${posix.join(posix.dirname(file), path)}.ts`,
  ]),
);

/** The edges that are left once all that lead to no circle are taken away. */
function circles(edges) {
  const left = edges.filter(([, to]) => edges.some(([from]) => from === to));
  return left.length === edges.length ? left : circles(left);
}

test("no circle of files", () => {
  expect(imports.length).toBeGreaterThan(100);
  expect(circles(imports)).toEqual([]);
});

/** The top of reflect/ both uses its folders and has the types that they share, so each file counts. */
const folderOf = (file) => (posix.dirname(file) === "reflect" ? file : posix.dirname(file));

test("no circle of folders, and base/ lies below them all", () => {
  const edges = imports.map((pair) => pair.map(folderOf)).filter(([from, to]) => from !== to);
  expect(circles(edges)).toEqual([]);
  expect(edges.filter(([from]) => from === "base")).toEqual([]);
});

test("only the command uses Node, nothing imports it, and it uses only the public entries", () => {
  const isCommand = (file) => file.startsWith("command/");
  const usingNode = files.filter((file) => readFileSync(`src/${file}`, "utf8").includes('"node:'));
  expect(new Set(usingNode.map(isCommand))).toEqual(new Set([true]));
  expect(imports.filter(([from, to]) => isCommand(from) !== isCommand(to))).toEqual([]);
});
