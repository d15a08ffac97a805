import { bindGroupLayoutDescriptors } from "webgpu-std/reflect";
import { card, element, table, typeName } from "./dom.js";

/** @typedef {import("webgpu-std/reflect").WgslEntryPoint} EntryPoint */
/** @typedef {import("webgpu-std/reflect").WgslResource} Resource */
/** @typedef {import("webgpu-std/reflect").BindGroupLayoutDescriptor} Descriptor */

/** Any vertex stage may go with any fragment stage, so there can be very many. */
const maxPipelines = 100;

/** @type {(entryPoints: EntryPoint[]) => Generator<HTMLElement>} */
export function* pipelineCards(entryPoints) {
  let count = 0;
  for (const stages of pipelinesOf(entryPoints)) {
    if (++count > maxPipelines) {
      return yield element("p", "", `Only the first ${maxPipelines} pipelines are shown.`);
    }
    yield pipelineCard(stages);
  }
}

/**
 * Each vertex stage with each fragment stage that it can feed, and then each stage that is left.
 * @type {(entryPoints: EntryPoint[]) => Generator<EntryPoint[]>}
 */
function* pipelinesOf(entryPoints) {
  const alone = new Set(entryPoints);
  const fragments = entryPoints.filter(({ stage }) => stage === "fragment");
  for (const vertex of entryPoints.filter(({ stage }) => stage === "vertex")) {
    for (const fragment of fragments.filter((fragment) => feeds(vertex, fragment))) {
      const stages = [vertex, fragment];
      if (descriptorsOf(stages)) stages.forEach((stage) => alone.delete(stage));
      yield stages;
    }
  }
  for (const entryPoint of alone) yield [entryPoint];
}

/** @type {(vertex: EntryPoint, fragment: EntryPoint) => boolean} */
function feeds({ outputs }, { inputs }) {
  return inputs.every(({ location, type }) =>
    outputs.some((output) => output.location === location && output.type === type),
  );
}

/** @type {(stages: EntryPoint[]) => Descriptor[] | undefined} */
function descriptorsOf(stages) {
  try {
    return bindGroupLayoutDescriptors(stages);
  } catch {
    return undefined;
  }
}

/** @type {(stages: EntryPoint[]) => HTMLElement} */
function pipelineCard(stages) {
  const title = stages.map(({ name }) => name).join(" and ");
  const note = stages
    .map(({ stage, workgroupSize }) =>
      workgroupSize ? `${stage}, ${workgroupSize.join(" × ")}` : stage,
    )
    .join(" and ");
  const descriptors = descriptorsOf(stages);
  if (!descriptors) {
    const why = stages.length > 1 ? "cannot share a pipeline" : "has no layout";
    const text = `${title} ${why}: one binding would need two kinds of resource.`;
    return card("entry", title, note, [element("p", "bad", text)]);
  }

  const resources = [...new Set(stages.flatMap(({ resources }) => resources))];
  const parts = [
    resources.length > 0 ? layoutTable(resources, descriptors) : element("p", "", "No bindings."),
  ];
  const immediateSize = Math.max(...stages.map(({ immediateSize }) => immediateSize));
  if (immediateSize > 0) parts.push(element("p", "", `Its immediateSize is ${immediateSize}.`));
  return card("entry", title, note, parts);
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
