import { lstatSync, readdirSync, statSync, type Dirent } from "node:fs";
import { basename, dirname } from "node:path";
import { unreadableFault, type Fault } from "./fault";
import {
  isCompanionName,
  isDraftName,
  isModuleName,
  isShaderName,
  moduleOf,
  shaderOf,
} from "./fileNames";
import { absolutePath, realPath } from "./paths";
import { leadsToFolder, stampOf, type Stamps } from "./stamps";

export interface FoundFiles {
  /** Sorted, and one to a module. */
  shaders: string[];
  /** Each `x.wgsl.ts` that has no shader, whoever wrote it. */
  orphans: string[];
  drafts: string[];
  faults: Fault[];
  /** Of the folders that hold them. */
  stamps: Stamps;
}

interface Search extends Pick<FoundFiles, "drafts" | "faults" | "stamps"> {
  shaders: Set<string>;
  modules: Set<string>;
}

export function findFiles(paths: string[]): FoundFiles {
  const search: Search = {
    shaders: new Set(),
    modules: new Set(),
    drafts: [],
    faults: [],
    stamps: new Map(),
  };
  for (const path of paths) addGivenPath(search, path);
  const { shaders, modules, drafts, faults, stamps } = search;
  if (shaders.size === 0 && faults.length === 0) {
    for (const file of paths) faults.push({ file, reason: "No .wgsl file in this folder" });
  }
  const sorted = [...shaders].sort();
  return {
    shaders: paths.length > 1 ? oneToEachModule(sorted) : sorted,
    orphans: [...modules].filter((module) => !shaders.has(shaderOf(module))),
    drafts,
    faults,
    stamps,
  };
}

function addGivenPath(search: Search, path: string): void {
  // A module comes and goes in its shader's folder.
  if (isShaderName(path)) addShadersFolder(search, dirname(path));
  else search.stamps.set(path, stampOf(path));
  try {
    if (statSync(path).isDirectory()) addFolder(search, path);
    else if (isShaderName(path)) search.shaders.add(path);
    else search.faults.push({ file: path, reason: "Not a .wgsl file or a folder" });
  } catch (error) {
    const fault = unreadableFault(path, error);
    search.faults.push(fault);
    // cmd.exe and PowerShell pass a pattern on as it is.
    if (/[*?]/.test(path)) fault.advice = "Patterns are not expanded: pass the folder";
    // It may be a shader that is gone.
    else if (isShaderName(path)) search.modules.add(moduleOf(path));
  }
}

function addShadersFolder(search: Search, folder: string): void {
  if (search.stamps.has(folder)) return;
  search.stamps.set(folder, stampOf(folder));
  try {
    for (const name of readdirSync(folder)) {
      if (isDraftName(name)) search.drafts.push(absolutePath(folder, name));
    }
  } catch {
    // The shader may still be read, and tells its own fault if not.
  }
}

function addFolder(search: Search, folder: string): void {
  search.stamps.set(folder, stampOf(folder));
  try {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      const { name } = entry;
      const path = `${folder.replace(/\/$/, "")}/${name}`;
      if (isFolder(entry, path)) {
        if (name !== "node_modules" && !name.startsWith(".")) addFolder(search, path);
      } else if (isModuleName(name)) {
        search.modules.add(path);
      } else if (isDraftName(name)) {
        search.drafts.push(path);
      } else if (isShaderName(name) && !isCompanionName(name)) {
        if (!entry.isSymbolicLink() || !leadsToFolder(path)) search.shaders.add(path);
      }
    }
  } catch (error) {
    search.faults.push(unreadableFault(folder, error));
  }
}

/** On Windows, a listing also calls OneDrive's folders links. */
function isFolder(entry: Dirent, path: string): boolean {
  const truth = entry.isSymbolicLink() ? lstatSync(path, { throwIfNoEntry: false }) : entry;
  return truth?.isDirectory() ?? false;
}

/** Two given paths may lead to one folder. Their shaders would then write over each other's modules. */
function oneToEachModule(shaders: string[]): string[] {
  const lastByModule = new Map(shaders.map((shader) => [placeOf(shader), shader]));
  return [...lastByModule.values()].sort();
}

/** Unlike a file's identity, it tells a link from its target: each has a module. */
function placeOf(shader: string): string {
  try {
    return `${lstatSync(shader).ino} ${realPath(dirname(shader))} ${basename(shader).toLowerCase()}`;
  } catch {
    return shader;
  }
}
