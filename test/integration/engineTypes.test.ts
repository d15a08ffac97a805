// The blocks of docs/engines.md, pasted into a project with the flags of Vite's TypeScript template.
import { test } from "vitest";
import { packages, partFor, projectFor } from "./engines/parts";
import { compilers, emptyProject, node, write } from "./outside";

const compilerOptions = {
  target: "es2023",
  module: "esnext",
  moduleResolution: "bundler",
  lib: ["es2023", "dom"],
  types: [],
  strict: true,
  skipLibCheck: true,
  verbatimModuleSyntax: true,
  erasableSyntaxOnly: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  noEmit: true,
};

test.each(Object.keys(packages))(
  "the blocks for %s pass strict tsc, from the terrain on",
  (engine) => {
    const { setUp, terrain, position, functions } = partFor(engine);
    const project = projectFor(engine);
    write(project, {
      ...emptyProject,
      "tsconfig.json": JSON.stringify({ compilerOptions, include: ["*.ts"] }),
      "terrain.ts": setUp + terrain,
      "whole.ts": setUp + terrain + position + functions,
    });
    node(project, compilers[7]);
  },
);
