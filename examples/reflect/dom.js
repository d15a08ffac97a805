/**
 * Strings among the children become text, never markup.
 * @type {(tag: string, className: string, ...children: (Node | string)[]) => HTMLElement}
 */
export function element(tag, className, ...children) {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...children);
  return node;
}

/** @type {(className: string, title: string, note: string, children: Node[]) => HTMLElement} */
export function card(className, title, note, children) {
  const section = element(
    "section",
    className,
    element("h2", "", title, element("small", "", note)),
  );
  for (const child of children) section.append(child);
  return section;
}

/**
 * A line may break between the words of a name in camel case.
 * @type {(text: string) => (Node | string)[]}
 */
function wrappable(text) {
  const words = text.split(/(?<=[a-z])(?=[A-Z])/);
  return words.flatMap((word, index) => (index > 0 ? [element("wbr", ""), word] : word));
}

/** @type {(headings: string[], rows: (string | number)[][]) => HTMLElement} */
export function table(headings, rows) {
  /** @type {(tag: string, cells: (string | number)[]) => HTMLElement} */
  const row = (tag, cells) =>
    element("tr", "", ...cells.map((cell) => element(tag, "", ...wrappable(String(cell)))));
  const body = element("tbody", "");
  for (const cells of rows) body.append(row("td", cells));
  const whole = element("table", "", element("thead", "", row("th", headings)), body);
  // It scrolls sideways if it must, by the keyboard too.
  return Object.assign(element("div", "scroll", whole), { tabIndex: 0 });
}

/** @type {(type: import("webgpu-std").WgslType) => string} */
export function typeName(type) {
  return typeof type === "string" ? type : type.name;
}

/** @type {(id: string) => HTMLElement} */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));
