import { bindGroupLayoutDescriptors } from "webgpu-std/reflect";
import { card, element, table, typeName } from "./dom.js";

/** @typedef {import("webgpu-std/reflect").WgslEntryPoint} EntryPoint */
/** @typedef {import("webgpu-std/reflect").WgslResource} Resource */
/** @typedef {import("webgpu-std/reflect").BindGroupLayoutDescriptor} Descriptor */

/** @type {(entryPoints: EntryPoint[]) => HTMLElement[]} */
export function entryPointCards(entryPoints) {
  // The stages of a render pipeline share one layout. A compute pipeline has its own.
  const renderLayout = descriptorsOf(entryPoints.filter(({ stage }) => stage !== "compute"));
  return entryPoints.map((entryPoint) => {
    const { name, stage, workgroupSize, resources } = entryPoint;
    const note = workgroupSize ? `${stage}, ${workgroupSize.join(" × ")}` : stage;
    if (resources.length === 0)
      return card("entry", name, note, [element("p", "", "No bindings.")]);
    const layout = stage === "compute" ? descriptorsOf([entryPoint]) : renderLayout;
    // Bindings that clash have no layout. Each is then shown as it is declared.
    const warnings = layout ? [] : cannotShare(entryPoint, entryPoints);
    return card("entry", name, note, [bindingTable(resources, layout ?? []), ...warnings]);
  });
}

/** @type {(resources: Resource[]) => HTMLElement} */
export function unusedCard(resources) {
  const note = "no entry point uses them";
  return card("unused", "Unused bindings", note, [bindingTable(resources, [])]);
}

/** @type {(entryPoints: EntryPoint[]) => Descriptor[] | undefined} */
function descriptorsOf(entryPoints) {
  try {
    return bindGroupLayoutDescriptors(entryPoints);
  } catch {
    return undefined;
  }
}

/**
 * For a fragment stage, a warning of each vertex stage that it cannot go with.
 * @type {(entryPoint: EntryPoint, all: EntryPoint[]) => HTMLElement[]}
 */
function cannotShare(entryPoint, all) {
  if (entryPoint.stage !== "fragment" || !descriptorsOf([entryPoint])) return [];
  return all
    .filter((other) => other.stage === "vertex" && descriptorsOf([other]))
    .filter((vertex) => !descriptorsOf([vertex, entryPoint]))
    .map(({ name }) => {
      const why = "they need different kinds of resource at one binding";
      return element("p", "bad", `${name} and ${entryPoint.name} cannot share a pipeline: ${why}.`);
    });
}

// The flags of GPUShaderStage, which a browser with no WebGPU lacks.
const stageFlags = { vertex: 1, fragment: 2, compute: 4 };

/** @type {(resources: Resource[], descriptors: Descriptor[]) => HTMLElement} */
function bindingTable(resources, descriptors) {
  const rows = resources.map(({ name, group, binding, type, layout }) => {
    const entry = descriptors[group]?.entries.find((entry) => entry.binding === binding);
    const [kind] = /** @type {(keyof typeof layout)[]} */ (Object.keys(layout));
    const details = Object.entries((kind && (entry ?? layout)[kind]) ?? {}).flatMap(describe);
    if (entry) {
      const stages = Object.entries(stageFlags).filter(([, flag]) => entry.visibility & flag);
      details.push(`visible to ${stages.map(([stage]) => stage).join(" and ")}`);
    }
    return [group, binding, name, typeName(type), [kind, ...details].join(", ")];
  });
  return table(["Group", "Binding", "Name", "Type", "Layout"], rows);
}

/** @type {(member: [string, unknown]) => string[]} */
function describe([key, value]) {
  if (typeof value === "boolean") return value ? [key] : [];
  return [typeof value === "number" ? `at least ${value} bytes` : String(value)];
}
