import { bindGroupLayoutDescriptors } from "webgpu-std/reflect";
import { card, element } from "./dom.js";

/** @type {(entryPoint: import("webgpu-std/reflect").WgslEntryPoint) => HTMLElement} */
export function entryPointCard(entryPoint) {
  const { name, stage, workgroupSize, resources } = entryPoint;
  const note = workgroupSize ? `${stage}, ${workgroupSize.join(" × ")}` : stage;
  if (resources.length === 0) return card("entry", name, note, [element("p", "", "No bindings.")]);

  const descriptors = bindGroupLayoutDescriptors(entryPoint);
  const body = element("tbody", "");
  for (const { name, group, binding, type, layout } of resources) {
    const entry = descriptors[group]?.entries.find((entry) => entry.binding === binding);
    const [kind] = /** @type {(keyof typeof layout)[]} */ (Object.keys(layout));
    const spelling = typeof type === "string" ? type : type.name;
    const details = Object.entries((kind && entry?.[kind]) ?? {}).flatMap(describe);
    body.append(row("td", [group, binding, name, spelling, [kind, ...details].join(", ")]));
  }
  const head = element("thead", "", row("th", ["Group", "Binding", "Name", "Type", "Layout"]));
  return card("entry", name, note, [element("table", "", head, body)]);
}

/** @type {(member: [string, unknown]) => string[]} */
function describe([key, value]) {
  if (typeof value === "boolean") return value ? [key] : [];
  return [typeof value === "number" ? `at least ${value} bytes` : String(value)];
}

/** @type {(tag: string, cells: (string | number)[]) => HTMLElement} */
function row(tag, cells) {
  return element("tr", "", ...cells.map((cell) => element(tag, "", String(cell))));
}
