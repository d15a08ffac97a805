// The reader's choice of a pipeline's stages. WGSL does not say which go together.
import { byId } from "./dom.js";

/** @typedef {import("webgpu-std/reflect").WgslEntryPoint} EntryPoint */

const first = /** @type {HTMLSelectElement} */ (byId("first"));
const fragment = /** @type {HTMLSelectElement} */ (byId("fragment"));

/** @type {Map<EventTarget | null, string>} */
const choices = new Map();
byId("stages").addEventListener("input", ({ target }) => {
  choices.set(target, /** @type {HTMLSelectElement} */ (target).value);
});

/**
 * Lists the entry points in the two menus, and gives those that are chosen.
 * @type {(entryPoints: EntryPoint[]) => EntryPoint[]}
 */
export function chooseStages(entryPoints) {
  const others = entryPoints.filter(({ stage }) => stage !== "fragment");
  const fragments = entryPoints.filter(({ stage }) => stage === "fragment");
  const chosen = offer(first, others, others[0]);
  // Until the reader chooses, only a lone vertex stage and a lone fragment stage are paired.
  const vertexCount = others.filter(({ stage }) => stage === "vertex").length;
  const isOnlyChoice = !chosen || (vertexCount === 1 && fragments.length === 1);
  const fitting = chosen?.stage === "compute" ? [] : fragments;
  const stages = [chosen, offer(fragment, fitting, isOnlyChoice ? fitting[0] : undefined)];
  byId("stages").hidden = entryPoints.length === 0;
  return stages.filter((stage) => stage !== undefined);
}

/** @type {(menu: HTMLSelectElement, items: EntryPoint[], preset?: EntryPoint) => EntryPoint | undefined} */
function offer(menu, items, preset) {
  const choice = choices.get(menu);
  const chosen = choice === "" ? undefined : (items.find(({ name }) => name === choice) ?? preset);
  menu.replaceChildren(new Option("None", ""));
  for (const { name } of items) menu.add(new Option(name));
  menu.value = chosen?.name ?? "";
  menu.disabled = items.length === 0;
  return chosen;
}
