import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import ts from "typescript";
import { emptyFolder } from "./emptyFolder";
import { typeErrors } from "./typeErrors";
import { writeInto } from "./writeInto";

/** A project fresh from `tsc --init`, in which `webgpu-std` is the built package. */
export function userProject(whenDone?) {
  const folder = emptyFolder(whenDone);
  const write = (path, text) => writeInto(folder, path, text);
  write("package.json", '{ "type": "module" }');
  mkdirSync(join(folder, "node_modules"));
  const link = (name, target) => symlinkSync(resolve(target), join(folder, name), "junction");
  for (const name of readdirSync("node_modules").filter((name) => !name.startsWith("."))) {
    link(`node_modules/${name}`, `node_modules/${name}`);
  }
  link("node_modules/webgpu-std", ".");

  const tsc = resolve("node_modules/typescript/bin/tsc");
  execFileSync(process.execPath, [tsc, "--init"], { cwd: folder });
  const { config } = ts.readConfigFile(join(folder, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, folder);
  const asInitSets = {
    ...options,
    lib: ["lib.esnext.full.d.ts"],
    moduleResolution: ts.ModuleResolutionKind.NodeNext,
    // As in a real install, a type cannot be named by its path in the checkout.
    preserveSymlinks: true,
  };
  const errorsIn = (files, extra = {}) => typeErrors(files, { ...asInitSets, ...extra });
  return { folder, write, errorsIn };
}
