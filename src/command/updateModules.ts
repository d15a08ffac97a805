import { unlinkSync } from "node:fs";
import { basename } from "node:path";
import { compileShader, type Compiled } from "./compileShader";
import { decideModule } from "./decideModule";
import { systemReason, type Fault } from "./fault";
import { findFiles } from "./findFiles";
import { findFragments } from "./findFragments";
import type { Flags } from "./flags";
import { readModule, writeModule } from "./moduleFiles";
import { emptyFileCache } from "./sourceFiles";
import { addStamps, pathsThatMayHaveChanged, type Stamps } from "./stamps";

export interface Update {
  shaders: Map<string, Compiled>;
  stamps: Stamps;
  faults: Fault[];
  writtenCount: number;
  removedCount: number;
}

/** Brings every module up to date. It reuses what `previous` found of shaders that have not changed. */
export function updateModules(paths: string[], flags: Flags, previous?: Update): Update {
  const changed = pathsThatMayHaveChanged(previous?.stamps ?? new Map());
  const found = findFiles(paths);
  const cache = emptyFileCache();
  const shaders = new Map<string, Compiled>();
  for (const shader of [...found.shaders].sort()) {
    const known = previous?.shaders.get(shader);
    const isFresh = known && ![...known.sources.stamps.keys()].some((path) => changed.has(path));
    shaders.set(shader, isFresh ? known : compileShader(cache, shader, flags));
  }

  const { faults, stamps } = found;
  const update: Update = { shaders, stamps, faults, writtenCount: 0, removedCount: 0 };
  const fragments = findFragments(cache, [...shaders.values()]);
  addStamps(stamps, fragments.stamps);
  for (const [shader, { text, fault, sources }] of shaders) {
    addStamps(stamps, sources.stamps);
    const isFragment = fragments.paths.has(shader);
    if (fault && !isFragment) faults.push(fault);
    attempt(update, `${shader}.ts`, () => setModule(update, shader, text, isFragment));
  }
  for (const module of found.modules) {
    const isOrphan = !shaders.has(module.replace(/\.ts$/, ""));
    if (isOrphan) attempt(update, module, () => removeOrphan(update, module));
  }
  return update;
}

function setModule(update: Update, shader: string, text: string, isFragment: boolean): void {
  const module = `${shader}.ts`;
  const decision = decideModule({ text, stored: readModule(module), isFragment });
  if (decision === "leaveUsersOwn") {
    const reason = `Not generated, so left as it is. Move it, for ${basename(shader)} to have a module`;
    update.faults.push({ file: module, reason });
  } else if (decision === "remove") {
    removeModule(update, module);
  } else if (decision === "write") {
    writeModule(module, text);
    update.writtenCount++;
  }
}

function removeOrphan(update: Update, module: string): void {
  if (readModule(module)?.writer === "command") removeModule(update, module);
}

function removeModule(update: Update, module: string): void {
  unlinkSync(module);
  update.removedCount++;
}

function attempt(update: Update, module: string, change: () => void): void {
  try {
    change();
  } catch (error) {
    update.faults.push({ file: module, reason: `Cannot update it: ${systemReason(error)}` });
  }
}
