// Each engine's part of docs/engines.md, and a project to paste it into.
import { mkdirSync, symlinkSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { expect } from "vitest";
import { blocks } from "../../docs/blocks";
import { emptyFolder } from "../../emptyFolder";

export const packages = {
  "three.js": "three",
  "Babylon.js": "@babylonjs/core",
  PlayCanvas: "playcanvas",
};

export function partFor(engine) {
  const part = blocks.filter(
    ({ where, heading }) => where.startsWith("docs/engines.md") && heading.endsWith(engine),
  );
  expect(part).toHaveLength(4);
  const [setUp, terrain, position, functions] = part.map(({ code }) => code);
  return { setUp, terrain, position, functions };
}

/** It has only this package and the engine, with its types. */
export function projectFor(engine) {
  const project = emptyFolder();
  const names = engine === "three.js" ? ["three", "@types/three"] : [packages[engine]];
  for (const [name, target] of [
    ...names.map((name) => [name, `test/integration/node_modules/${name}`]),
    ["webgpu-std", "."],
  ]) {
    const link = join(project, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(resolve(target), link);
  }
  return project;
}
