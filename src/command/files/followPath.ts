// Where a path leads from a folder. After a link, `..` has two meanings: its spelling, and the real parent.
import { lstatSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { absolutePath, realPath } from "./paths";
import { leadsToFolder, stampOf, type Stamps } from "./stamps";

/** Whether a `..` after this link goes to its real parent. */
export type LinkRule = (link: string) => boolean;

export const bySpelling: LinkRule = () => false;
export const asTheSystemDoes: LinkRule = () => true;
/** pnpm keeps a package's dependencies beside its real folder. */
export const realInPackages: LinkRule = (link) => link.includes("/node_modules/");

export interface Destination {
  path: string;
  /** Of each link whose target mattered. */
  stamps: Stamps;
}

export function followPath(folder: string, path: string, rule: LinkRule): Destination {
  const stamps: Stamps = new Map();
  let reached = folder;
  for (const step of path.split("/")) {
    const isRealParent = step === ".." && rule(reached) && isLinkToFolder(reached);
    if (isRealParent) stamps.set(reached, stampOf(reached));
    reached = absolutePath(isRealParent ? realParent(reached) : join(reached, step));
  }
  return { path: reached, stamps };
}

function isLinkToFolder(path: string): boolean {
  try {
    return lstatSync(path).isSymbolicLink() && leadsToFolder(path);
  } catch {
    return false;
  }
}

/** Spelt from the link's own folder if it can be, as the project itself may lie behind a link. */
function realParent(link: string): string {
  const parent = dirname(realPath(link));
  const spelt = absolutePath(dirname(link), relative(realPath(dirname(link)), parent));
  return realPath(spelt) === parent ? spelt : parent;
}
