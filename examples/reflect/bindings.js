import { bindGroupLayoutDescriptors } from "webgpu-std/reflect";
import { card, element, table, typeName } from "./dom.js";

/** @typedef {import("webgpu-std/reflect").WgslEntryPoint} EntryPoint */
/** @typedef {import("webgpu-std/reflect").WgslResource} Resource */
/** @typedef {import("webgpu-std/reflect").BindGroupLayoutDescriptor} Descriptor */

/** @type {(entryPoint: EntryPoint) => HTMLElement} */
export function entryPointCard(entryPoint) {
  const { name, stage, workgroupSize, resources } = entryPoint;
  const note = workgroupSize ? `${stage}, ${workgroupSize.join(" × ")}` : stage;
  if (resources.length === 0) return card("entry", name, note, [element("p", "", "No bindings.")]);
  return card("entry", name, note, [bindingTable(resources, descriptorsOf(entryPoint))]);
}

/** @type {(resources: Resource[]) => HTMLElement} */
export function unusedCard(resources) {
  const note = "no entry point uses them";
  return card("unused", "Unused bindings", note, [bindingTable(resources, [])]);
}

/** @type {(entryPoint: EntryPoint) => Descriptor[]} */
function descriptorsOf(entryPoint) {
  try {
    return bindGroupLayoutDescriptors(entryPoint);
  } catch {
    // Bindings that clash have no layout. Each is then shown as it is declared.
    return [];
  }
}

/** @type {(resources: Resource[], descriptors: Descriptor[]) => HTMLElement} */
function bindingTable(resources, descriptors) {
  const rows = resources.map(({ name, group, binding, type, layout }) => {
    const entry = descriptors[group]?.entries.find((entry) => entry.binding === binding) ?? layout;
    const [kind] = /** @type {(keyof typeof layout)[]} */ (Object.keys(layout));
    const details = Object.entries((kind && entry[kind]) ?? {}).flatMap(describe);
    return [group, binding, name, typeName(type), [kind, ...details].join(", ")];
  });
  return table(["Group", "Binding", "Name", "Type", "Layout"], rows);
}

/** @type {(member: [string, unknown]) => string[]} */
function describe([key, value]) {
  if (typeof value === "boolean") return value ? [key] : [];
  return [typeof value === "number" ? `at least ${value} bytes` : String(value)];
}
