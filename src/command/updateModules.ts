import { unlinkSync } from "node:fs";
import { basename } from "node:path";
import type { Params } from "webgpu-std/preprocess";
import { compileShader, type Compiled } from "./compileShader";
import { systemReason, type Fault } from "./fault";
import { findFiles } from "./findFiles";
import { moduleText, readModule, writeModule } from "./moduleFiles";
import { hasChanged, type Stamps } from "./stamps";

export interface Update {
  shaders: Map<string, Compiled>;
  folderStamps: Stamps;
  faults: Fault[];
  writtenCount: number;
  removedCount: number;
}

/** Brings every module up to date. It reuses what `previous` found of shaders that have not changed. */
export function updateModules(paths: string[], defines: Params, previous?: Update): Update {
  const found = findFiles(paths);
  const shaders = new Map<string, Compiled>();
  for (const shader of [...found.shaders].sort()) {
    const known = previous?.shaders.get(shader);
    shaders.set(
      shader,
      known && !hasChanged(known.stamps) ? known : compileShader(shader, defines),
    );
  }

  const { faults, stamps: folderStamps } = found;
  const update: Update = { shaders, folderStamps, faults, writtenCount: 0, removedCount: 0 };
  const fragments = findFragments(shaders);
  for (const [shader, compiled] of shaders) {
    const isFragment = fragments.has(shader);
    if (compiled.fault && !isFragment) faults.push(compiled.fault);
    const text = isFragment ? undefined : moduleText(shader, compiled);
    attempt(update, `${shader}.ts`, () => setModule(update, shader, text));
  }
  for (const module of found.modules) {
    const isOrphan = !shaders.has(module.replace(/\.ts$/, ""));
    if (isOrphan) attempt(update, module, () => removeOrphan(update, module));
  }
  return update;
}

/** The files that fail alone, and whose faults are for a shader that includes them to report. */
function findFragments(shaders: Map<string, Compiled>): Set<string> {
  const fragments = new Set<string>();
  for (const [shader, { stamps, fault }] of shaders) {
    for (const path of stamps.keys()) {
      const included = shaders.get(path);
      // Of files that include each other, none would report.
      const isMutual = fault && included?.stamps.has(shader);
      if (included?.fault && !isMutual) fragments.add(path);
    }
  }
  return fragments;
}

/** With no `text`, the shader is to have no module. */
function setModule(update: Update, shader: string, text: string | undefined): void {
  const module = `${shader}.ts`;
  const stored = readModule(module);
  if (stored?.writer === "other") {
    const reason = `Not generated, so left as it is. Move it, for ${basename(shader)} to have a module`;
    update.faults.push({ file: module, reason });
  } else if (text === undefined) {
    if (stored) removeModule(update, module);
  } else if (text !== stored?.text) {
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
