import { readdirSync, statSync } from "node:fs";
import { posix } from "node:path";
import { unreadableFault, type Fault } from "./fault";
import { stampOf, type Stamps } from "./stamps";

export interface FoundFiles {
  shaders: Set<string>;
  /** Each `x.wgsl.ts`, whoever wrote it. */
  modules: Set<string>;
  faults: Fault[];
  /** Of the folders that hold them. */
  stamps: Stamps;
}

export function findFiles(paths: string[]): FoundFiles {
  const found: FoundFiles = {
    shaders: new Set(),
    modules: new Set(),
    faults: [],
    stamps: new Map(),
  };
  for (const path of paths) addGivenPath(found, path);
  if (found.shaders.size === 0 && found.faults.length === 0) {
    found.faults = paths.map((file) => ({ file, reason: "No .wgsl file in this folder" }));
  }
  return found;
}

function addGivenPath(found: FoundFiles, path: string): void {
  const isShaderName = path.endsWith(".wgsl");
  // A module comes and goes in its shader's folder.
  const watched = isShaderName ? posix.dirname(path) : path;
  found.stamps.set(watched, stampOf(watched));
  try {
    if (statSync(path).isDirectory()) addFolder(found, path);
    else if (isShaderName) found.shaders.add(path);
    else found.faults.push({ file: path, reason: "Not a .wgsl file or a folder" });
  } catch (error) {
    found.faults.push(unreadableFault(path, error));
    // It may be a shader that is gone.
    if (isShaderName) found.modules.add(`${path}.ts`);
  }
}

/** Emacs's locks and macOS's attributes, which take the name of the file that they are for. */
const companionName = /^\.[#_]/;

function addFolder(found: FoundFiles, folder: string): void {
  found.stamps.set(folder, stampOf(folder));
  try {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      const { name } = entry;
      const path = `${folder.replace(/\/$/, "")}/${name}`;
      if (entry.isDirectory()) {
        if (name !== "node_modules" && !name.startsWith(".")) addFolder(found, path);
      } else if (name.endsWith(".wgsl.ts")) {
        found.modules.add(path);
      } else if (name.endsWith(".wgsl") && !companionName.test(name)) {
        if (!entry.isSymbolicLink() || !leadsToFolder(path)) found.shaders.add(path);
      }
    }
  } catch (error) {
    found.faults.push(unreadableFault(folder, error));
  }
}

function leadsToFolder(link: string): boolean {
  try {
    return statSync(link).isDirectory();
  } catch {
    // Reading it as a shader will say what is wrong.
    return false;
  }
}
