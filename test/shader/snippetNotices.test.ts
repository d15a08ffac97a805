import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { injectWgsl } from "../../src";
import { emptyFolder } from "../emptyFolder";

const read = (path) => readFileSync(path, "utf8");
const { version, scripts } = JSON.parse(read("package.json"));
const files = readdirSync("wgsl");

test.each(files)("%s gives its version, copyright holder and licence", (file) => {
  const [source, copyright, licence] = read(`wgsl/${file}`).split("\n");
  expect(source).toContain(`webgpu-std ${version}.`);
  expect(copyright).toMatch(/^\/\/ Copyright \(c\) \d{4} \w/);
  expect(read("LICENSE")).toContain(copyright.slice(3));
  expect(licence).toBe("// SPDX-License-Identifier: MIT");
});

test.each(files)("%s adds nothing to a copy with another release's comments", (file) => {
  const snippet = read(`wgsl/${file}`);
  const withoutNotice = snippet.split("\n").slice(4).join("\n");
  const copies = [
    snippet.replace(version, "0.0.1"),
    withoutNotice.replace("\n", " From webgpu-std (MIT).\n"),
  ];
  for (const copy of copies) expect(injectWgsl(copy, snippet)).toBe(copy);
});

test("the release step changes the version, and nothing else", () => {
  expect(scripts["release:version"]).toMatch(/^changeset version .*npm run stamp/);
  // A version that is a digit longer changes each snippet's size.
  expect(scripts["release:version"]).toMatch(/npm run stamp .*npm run size -- --accept/);
  const folder = emptyFolder();
  for (const path of ["wgsl", "scripts", "LICENSE"]) {
    cpSync(path, join(folder, path), { recursive: true });
  }
  const manifest = read("package.json").replace(`"version": "${version}"`, `"version": "9.8.7"`);
  writeFileSync(join(folder, "package.json"), manifest);
  execFileSync(process.execPath, ["--import", "tsx", join(folder, "scripts/stampSnippets.ts")]);
  for (const file of files) {
    expect(read(join(folder, "wgsl", file))).toBe(read(`wgsl/${file}`).replace(version, "9.8.7"));
  }
});
