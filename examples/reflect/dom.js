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
