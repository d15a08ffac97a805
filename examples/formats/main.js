import { showGatherError } from "./gatherError.js";
import { fillTables, filterRows } from "./tables.js";

/** @type {(id: string) => HTMLElement} */
const element = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

const search = /** @type {HTMLInputElement} */ (element("search"));
function applySearch() {
  const { shown, all } = filterRows(search.value);
  element("count").textContent = `${shown} of ${all}`;
}
search.oninput = applySearch;

/** @type {(features: Iterable<string>) => void} */
function showTables(features) {
  fillTables(element("textures"), element("vertices"), [...features]);
  applySearch();
}
showTables([]);

// A browser may never answer, and a screen reader passes over a page that is busy.
const patience = setTimeout(() => (document.body.ariaBusy = "false"), 10_000);
const adapter = await navigator.gpu?.requestAdapter().catch(() => null);
const request = adapter?.requestDevice();
// A refusal is shown below.
await request?.catch(() => {});
clearTimeout(patience);
const { vendor, architecture, description } = adapter?.info ?? {};
const name = description || [vendor, architecture].join(" ").trim() || "unnamed";
element("status").textContent = adapter
  ? `What your adapter (${name}) can do. For a ✓*, pass requestDevice a feature from the last column.`
  : "This browser has no WebGPU adapter. The table shows what the spec gives every core device.";

if (adapter && request) {
  showTables(adapter.features);
  try {
    await showGatherError(await request, element("plain"), element("ours"));
    element("gather").hidden = false;
  } catch (error) {
    element("failure").textContent = `The pictures could not be drawn: ${error}`;
  }
}
document.body.ariaBusy = "false";
