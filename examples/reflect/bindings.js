import { uniformLayoutErrors } from "webgpu-std";
import { bindGroupLayoutDescriptors } from "webgpu-std/reflect";
import { card, element, table, typeName } from "./dom.js";

/** @typedef {import("webgpu-std/reflect").WgslEntryPoint} EntryPoint */
/** @typedef {import("webgpu-std/reflect").WgslResource} Resource */
/** @typedef {import("webgpu-std/reflect").BindGroupLayoutDescriptor} Descriptor */

/**
 * The layout of the pipeline that has `stages`, or why there can be none.
 * @type {(stages: EntryPoint[]) => HTMLElement}
 */
export function pipelineCard(stages) {
  const title = stages.map(({ name }) => name).join(" and ");
  const note = stages
    .map(({ stage, workgroupSize }) =>
      workgroupSize ? `${stage}, ${workgroupSize.join(" × ")}` : stage,
    )
    .join(" and ");
  const parts = [...misfitsOf(stages).map((text) => element("p", "bad", text)), layoutOf(stages)];
  const immediateSize = Math.max(...stages.map(({ immediateSize }) => immediateSize));
  if (immediateSize > 0) parts.push(element("p", "", `Its immediateSize is ${immediateSize}.`));
  return card("entry", title, note, parts);
}

/** @type {(stages: EntryPoint[]) => HTMLElement} */
function layoutOf(stages) {
  let descriptors;
  try {
    descriptors = bindGroupLayoutDescriptors(stages);
  } catch {
    return element("p", "bad", "No layout: one binding would need two kinds of resource.");
  }
  const resources = [...new Set(stages.flatMap(({ resources }) => resources))];
  if (resources.length === 0) return element("p", "", "No bindings.");
  return layoutTable(resources, descriptors);
}

/** @type {(stages: EntryPoint[]) => string[]} */
function misfitsOf([vertex, fragment]) {
  if (!vertex || !fragment) return [];
  return fragment.inputs.flatMap(({ location, type }) => {
    const written =
      vertex.outputs.find((output) => output.location === location)?.type ?? "nothing";
    if (written === type) return [];
    return `${fragment.name} reads a ${type} at @location(${location}), but ${vertex.name} writes ${written} there.`;
  });
}

/** @type {(resources: Resource[]) => HTMLElement[]} */
export function uniformCards(resources) {
  return resources.flatMap(({ name, type, layout }) => {
    const errors = layout.buffer?.type === "uniform" ? uniformLayoutErrors(type) : [];
    if (errors.length === 0) return [];
    const note = "not a valid uniform without uniform_buffer_standard_layout";
    return card(
      "uniform",
      name,
      note,
      errors.map((text) => element("p", "", text)),
    );
  });
}

const headings = ["Group", "Binding", "Name", "Type"];

/** @type {(resource: Resource) => (string | number)[]} */
const cellsOf = ({ group, binding, name, type }) => [group, binding, name, typeName(type)];

/** @type {(resources: Resource[]) => HTMLElement} */
export function unusedCard(resources) {
  const note = "no entry point uses them";
  return card("unused", "Unused bindings", note, [table(headings, resources.map(cellsOf))]);
}

// The flags of GPUShaderStage, which a browser with no WebGPU lacks.
const stageFlags = { vertex: 1, fragment: 2, compute: 4 };

/** @type {(resources: Resource[], descriptors: Descriptor[]) => HTMLElement} */
function layoutTable(resources, descriptors) {
  const rows = resources
    .toSorted((a, b) => a.group - b.group || a.binding - b.binding)
    .map((resource) => {
      const entry = descriptors[resource.group]?.entries.find(
        ({ binding }) => binding === resource.binding,
      );
      return [...cellsOf(resource), entry ? describeEntry(entry) : ""];
    });
  return table([...headings, "Layout"], rows);
}

/** @type {(entry: Descriptor["entries"][number]) => string} */
function describeEntry(entry) {
  // Its one member that is no number says what is bound.
  const [kind, details] =
    Object.entries(entry).find(([, value]) => typeof value === "object") ?? [];
  const stages = Object.entries(stageFlags).filter(([, flag]) => entry.visibility & flag);
  const visibility = `visible to ${stages.map(([stage]) => stage).join(" and ")}`;
  return [kind, ...Object.entries(details).flatMap(describe), visibility].join(", ");
}

/** @type {(member: [string, unknown]) => string[]} */
function describe([key, value]) {
  if (typeof value === "boolean") return value ? [key] : [];
  return [typeof value === "number" ? `at least ${value} bytes` : String(value)];
}
