import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { afterAll, expect, onTestFinished } from "vitest";
import { userProject } from "../userProject";
import { blocks, fileNameOf } from "./blocks";

const [firstScripts, releaseScripts] = blocks
  .filter(({ where, language }) => where.startsWith("docs/modules.md") && language === "json")
  .map(({ code }) => JSON.parse(`{${code}}`).scripts);

/** The scripts that the manual gives for a user's package.json. */
export const manualScripts = firstScripts;
export const releaseScript = releaseScripts.build;

export function brokenLinks(page) {
  const anchorsOf = (file) =>
    readFileSync(file, "utf8")
      .match(/(?<=^#+ ).*/gm)
      .map((heading) =>
        heading
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-"),
      );
  const links = readFileSync(page, "utf8").match(/(?<=\]\()(?!https:)[^)]+/g) ?? [];
  return links.filter((link) => {
    const [path, anchor] = link.split("#");
    const file = path ? join(dirname(page), path) : page;
    return !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
  });
}

export const needsBrowser = ({ code }) => /getContext\(|document\.|createImageBitmap/.test(code);

/** A user's project, with the files that the examples speak of. It lasts for the test file. */
export function exampleProject() {
  const { folder, write, errorsIn } = userProject(afterAll);
  for (const block of blocks.filter(fileNameOf)) write(fileNameOf(block), block.code);
  execFileSync(process.execPath, [
    resolve("dist/command.js"),
    "types",
    folder,
    "-I",
    folder,
    "--locate",
  ]);
  write("shaders/main.wgsl", '#include "./lib/light.wgsl"');
  write(
    "shaders/lib/light.wgsl",
    "#include <srgb>\nfn light() -> vec3f { return srgbFromLinear(vec3f()); }",
  );
  write("vertexFormatByteSize.ts", readFileSync("standalone/vertexFormatByteSize.ts"));

  let runs = 0;
  /** Runs `code` as a module in the project, checks the values that it shows, and gives its exports. */
  const run = (code, device) => {
    Object.assign(globalThis, { device, expect });
    const checkout = process.cwd();
    process.chdir(folder);
    onTestFinished(() => process.chdir(checkout));
    const checked = code.replace(/^(.*); \/\/ => (.*)$/gm, "expect($1).toEqual($2);");
    expect(checked).not.toContain("// =>");
    return import(write(`run${runs++}.ts`, checked));
  };
  return { folder, write, run, errorsIn };
}
