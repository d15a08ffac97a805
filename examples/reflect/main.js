import { entryPointCard } from "./bindings.js";
import { structCard } from "./byteMap.js";
import { readShader } from "./readShader.js";

const code = /** @type {HTMLTextAreaElement} */ (document.getElementById("code"));
const results = /** @type {HTMLElement} */ (document.getElementById("results"));
const error = /** @type {HTMLElement} */ (document.getElementById("error"));

function show() {
  results.replaceChildren();
  error.textContent = "";
  try {
    const { structs, entryPoints } = readShader(code.value);
    for (const struct of Object.values(structs)) results.append(structCard(struct, structs));
    for (const entryPoint of Object.values(entryPoints)) results.append(entryPointCard(entryPoint));
  } catch (thrown) {
    error.textContent = /** @type {Error} */ (thrown).message;
  }
}

code.addEventListener("input", show);
show();
document.body.ariaBusy = "false";
