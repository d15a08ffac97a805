// Scripts that run before the command, to make a real folder behave as another system's would, or to
// act at an exact moment. Each has `fs`, `wrap`, `systemError` and `runCommand` in scope.

const prelude = `
  import { spawnSync } from "node:child_process";
  import fs from "node:fs";
  import { syncBuiltinESMExports } from "node:module";
  import { basename, dirname, join } from "node:path";
  import { getSystemErrorMap } from "node:util";
  const wrap = (name, wrapper, holder = fs) => {
    const original = holder[name];
    holder[name] = (...args) => wrapper(original, ...args);
  };
  const systemError = (code) => {
    const [errno] = [...getSystemErrorMap()].find(([, [name]]) => name === code);
    return Object.assign(new Error(code), { code, errno });
  };
  const runCommand = (...args) => spawnSync(process.execPath, [process.argv[1], "types", ...args]);`;

export function preloading(script) {
  const source = `${prelude}\n${script}\nsyncBuiltinESMExports();`;
  return `--import=data:text/javascript;base64,${Buffer.from(source).toString("base64")}`;
}

/** Windows and macOS give a file's true case. Linux, on such a disk, gives the one that was asked for. */
export const ignoringCase = (givesTrueCase) => `
  const inTrueCase = (path) => {
    if (typeof path !== "string" || !fs.existsSync(dirname(path))) return path;
    const isIt = (name) => name.toLowerCase() === basename(path).toLowerCase();
    return join(dirname(path), fs.readdirSync(dirname(path)).find(isIt) ?? basename(path));
  };
  for (const name of ["statSync", "lstatSync", "readFileSync", "unlinkSync"]) {
    wrap(name, (original, path, ...rest) => original(inTrueCase(path), ...rest));
  }
  wrap("renameSync", (rename, from, to) => rename(from, inTrueCase(to)));
  wrap("native", (real, path) => (${givesTrueCase} ? real(inTrueCase(path)) : path), fs.realpathSync);`;

/** libuv lists each of OneDrive's folders and files as a link. */
export const listingAsLinks = `
  const asLink = { isSymbolicLink: () => true, isDirectory: () => false, isFile: () => false };
  wrap("readdirSync", (list, path, options) =>
    list(path, options).map((entry) => (options ? Object.assign(entry, asLink) : entry)),
  );`;

/** Windows refuses so many tries to replace or remove a file that another process has open. */
export const refusing = (count) => `
  let refusals = ${count};
  for (const name of ["renameSync", "unlinkSync"]) {
    wrap(name, (original, ...paths) => {
      const isHeld = paths.at(-1).endsWith(".ts") && refusals-- > 0;
      if (isHeld) throw systemError("EPERM");
      refusals = ${count};
      return original(...paths);
    });
  }`;

/** Runs `statements` just before the first call of a function of `fs`. */
export const beforeFirst = (name, statements) => `
  let isFirst = true;
  wrap("${name}", (original, ...args) => {
    if (isFirst) {
      isFirst = false;
      ${statements};
    }
    return original(...args);
  });`;
