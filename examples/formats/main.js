import { showGatherError } from "./gatherError.js";
import { fillTables, filterRows } from "./tables.js";

/** @type {(id: string) => HTMLElement} */
const element = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

const adapter = await navigator.gpu?.requestAdapter().catch(() => null);
const { vendor, architecture, description } = adapter?.info ?? {};
element("status").textContent = adapter
  ? `What your adapter can do: ${description || [vendor, architecture].join(" ").trim() || "unnamed"}.`
  : "This browser has no WebGPU adapter. The table shows what the spec gives every core device.";

fillTables(element("textures"), element("vertices"), adapter?.features ?? []);
const search = /** @type {HTMLInputElement} */ (element("search"));
search.oninput = () => {
  const { shown, all } = filterRows(search.value);
  element("count").textContent = `${shown} of ${all}`;
};
search.dispatchEvent(new Event("input"));

if (adapter) {
  try {
    await showGatherError(await adapter.requestDevice(), element("plain"), element("ours"));
    element("gather").hidden = false;
  } catch (error) {
    element("status").append(` It could not draw the pictures: ${error}`);
  }
}
document.body.ariaBusy = "false";
