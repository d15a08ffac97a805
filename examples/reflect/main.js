import { pipelineCard, uniformCards, unusedCard } from "./bindings.js";
import { structCard } from "./byteMap.js";
import { compilerFaults, requestDevice } from "./compiler.js";
import { byId, card, element } from "./dom.js";
import { editor, numberLines, selectLine } from "./editor.js";
import { readShader } from "./readShader.js";
import { chooseStages } from "./stages.js";

/** @type {GPUDevice | undefined} */
let device;
let awaitsDevice = true;

/** @type {(shader: import("./readShader.js").Shader) => Generator<HTMLElement>} */
function* cardsOf({ reflection, leftOut }) {
  const stages = chooseStages(Object.values(reflection?.entryPoints ?? {}));
  if (!reflection) return;
  const { structs, resources, entryPoints } = reflection;
  if (stages.length > 0) yield pipelineCard(stages);
  yield* uniformCards(Object.values(resources));
  for (const struct of Object.values(structs)) yield structCard(struct, structs);
  for (const [name, { text }] of leftOut ?? []) {
    yield card("left-out", name, "no layout in a buffer", [element("p", "", text)]);
  }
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
    paragraph.append(button);
  }
}

async function show() {
  document.body.ariaBusy = "true";
  const source = editor.value;
  const shader = readShader(source);
  const { faults, clashes = [], preprocessed } = shader;
  numberLines();
  showFaults([...clashes, ...faults]);
  const results = byId("results");
  results.replaceChildren();
  for (const node of cardsOf(shader)) results.append(node);
  if (shader.reflection && !results.hasChildNodes() && byId("stages").hidden) {
    results.append(element("p", "", "This shader has no struct, binding or entry point."));
  }

  byId("unchecked").hidden = device !== undefined;
  if (device && preprocessed) {
    const found = await compilerFaults(device, preprocessed);
    // A later edit has its own answer coming.
    if (editor.value !== source) return;
    // After a slip just above an #include, the compiler blames the snippet.
    const blamesSnippet = found.some(({ isInSnippet }) => isInSnippet);
    const own = blamesSnippet ? faults.filter(({ isInSnippet }) => !isInSnippet) : [];
    if (found.length > 0) showFaults([...clashes, ...own, ...found]);
  }
  document.body.ariaBusy = String(awaitsDevice);
}

editor.addEventListener("input", show);
byId("stages").addEventListener("input", show);
// On the way Back, a browser puts the old text in the editor only after this script has run.
addEventListener("pageshow", show);
show();

function stopWaiting() {
  awaitsDevice = false;
  show();
}
// A browser may never answer, and a screen reader passes over a page that is busy.
const patience = setTimeout(stopWaiting, 10_000);
requestDevice().then((answer) => {
  clearTimeout(patience);
  device = answer;
  // A device that is lost reports no errors.
  device?.lost.then(() => {
    device = undefined;
    show();
  });
  stopWaiting();
});
