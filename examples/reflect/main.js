import { entryPointCard, unusedCard } from "./bindings.js";
import { structCard } from "./byteMap.js";
import { compilerFaults, requestDevice } from "./compiler.js";
import { byId, card, element } from "./dom.js";
import { editor, numberLines, selectLine } from "./editor.js";
import { readShader } from "./readShader.js";

const whenDevice = requestDevice();

/** @type {(shader: import("./readShader.js").Shader) => Generator<HTMLElement>} */
function* cardsOf({ reflection, leftOut }) {
  if (!reflection) return;
  const { structs, resources, entryPoints } = reflection;
  for (const struct of Object.values(structs)) yield structCard(struct, structs);
  for (const [name, { text }] of leftOut ?? []) {
    yield card("left-out", name, "no layout in a buffer", [element("p", "", text)]);
  }
  for (const entryPoint of Object.values(entryPoints)) yield entryPointCard(entryPoint);
  const used = new Set(Object.values(entryPoints).flatMap(({ resources }) => resources));
  const unused = Object.values(resources).filter((resource) => !used.has(resource));
  if (unused.length > 0) yield unusedCard(unused);
}

/** @type {(faults: import("./readShader.js").Fault[]) => void} */
function showFaults(faults) {
  byId("error").replaceChildren();
  // Several structs may hold the one that has a fault.
  for (const [text, line] of new Map(faults.map(({ text, line }) => [text, line]))) {
    const paragraph = byId("error").appendChild(element("p", "", text));
    if (line === undefined) continue;
    const button = element("button", "", `Go to line ${line}`);
    button.onclick = () => selectLine(line);
    paragraph.append(" ", button);
  }
}

async function show() {
  document.body.ariaBusy = "true";
  const source = editor.value;
  const shader = readShader(source);
  numberLines();
  showFaults(shader.faults);
  const results = byId("results");
  results.replaceChildren();
  for (const node of cardsOf(shader)) results.append(node);
  if (shader.reflection && !results.hasChildNodes()) {
    results.append(element("p", "", "This shader has no struct, binding or entry point."));
  }

  const device = await whenDevice;
  byId("unchecked").hidden = device !== undefined;
  const { faults, preprocessed } = shader;
  const canCompile = device && preprocessed && faults.length === 0;
  const found = canCompile ? await compilerFaults(device, preprocessed) : [];
  // A later edit has its own answer coming.
  if (editor.value !== source) return;
  if (found.length > 0) showFaults(found);
  document.body.ariaBusy = "false";
}

editor.addEventListener("input", show);
// On the way Back, a browser puts the old text in the editor only after this script has run.
addEventListener("pageshow", show);
show();
