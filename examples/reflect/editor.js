// The text area, with its line numbers.
import { byId } from "./dom.js";

export const editor = /** @type {HTMLTextAreaElement} */ (byId("code"));
const numbers = byId("lines");

editor.addEventListener("scroll", () => (numbers.scrollTop = editor.scrollTop));

export function numberLines() {
  const lines = editor.value.split("\n").map((_, index) => index + 1);
  // The blank lines let it scroll as far as an editor that has a scroll bar below.
  numbers.textContent = `${lines.join("\n")}\n\n\n`;
  numbers.scrollTop = editor.scrollTop;
}

/** @type {(line: number) => void} */
export function selectLine(line) {
  const lines = editor.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((length, text) => length + text.length + 1, 0);
  editor.focus();
  editor.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
  const lineHeight = parseFloat(getComputedStyle(editor).lineHeight);
  editor.scrollTo(0, line * lineHeight - editor.clientHeight / 2);
  editor.scrollIntoView({ block: "nearest" });
}
