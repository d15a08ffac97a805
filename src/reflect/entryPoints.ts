import { roundUp } from "../base/roundUp";
import { wholeNumberIfSet } from "./constants/constants";
import { hostType } from "./hostTypes";
import { inputLocations, outputLocations } from "./locations";
import type { EntryPointContext, WgslEntryPoint, WgslResource } from "./reflection";
import { addressSpaceOf } from "./resources";
import { staticUses, type CallGraph } from "./staticUse";
import { shaderStages, type Declaration } from "./text/declarations";
import { charge, withoutDefaults, type ShaderModule } from "./text/shaderModule";
import { declaredType, findAttribute } from "./text/syntax";
import { failAt, tokenText, type Span } from "./text/tokens";
import { WgslFault } from "./text/wgslFault";

/** `undefined` for a function that has no stage. */
export function readEntryPoint(
  graph: CallGraph,
  fn: Declaration,
  declaredResources: Record<string, WgslResource>,
): WgslEntryPoint | undefined {
  const { module, resources } = graph;
  const stage = shaderStages.find((name) => findAttribute(module, fn.start, name));
  if (!stage) return undefined;
  charge(module, fn.nameAt, "entryPoint");

  const { variables, handleFlow } = staticUses(graph, fn);
  const immediate = variables.find(
    (variable) => !resources.has(variable) && addressSpaceOf(module, variable) === "immediate",
  );
  const immediateType = immediate && hostType(module, declaredType(module, immediate));
  const entryPoint: WgslEntryPoint = {
    name: tokenText(module, fn.nameAt),
    stage,
    workgroupSize: stage === "compute" ? readWorkgroupSize(module, fn) : undefined,
    inputs: inputLocations(module, fn),
    outputs: outputLocations(module, fn),
    resources: variables
      .map((variable) => resources.get(variable))
      .filter((item) => item !== undefined),
    immediateSize: roundUp(immediateType?.size ?? 0, 4),
  };
  const context: EntryPointContext = { handleFlow, declaredResources };
  return Object.defineProperty(entryPoint, "context", { value: context, configurable: true });
}

function readWorkgroupSize(module: ShaderModule, fn: Declaration): WgslEntryPoint["workgroupSize"] {
  const items = findAttribute(module, fn.start, "workgroup_size") ?? [];
  if (items.length < 1 || items.length > 3) failAt(module, fn, "@workgroup_size with 1 to 3 sizes");
  const sizes = items.map((item) => readSide(module, item));
  if (sizes.includes(undefined)) return undefined;
  const [x = 1, y = 1, z = 1] = sizes;
  return [x, y, z];
}

/** A default such as 0 may only hold the place of the value that each pipeline sets. */
function readSide(module: ShaderModule, span: Span): number | undefined {
  try {
    return wholeNumberIfSet(module, span, 1);
  } catch (error) {
    if (!(error instanceof WgslFault)) throw error;
    // This meets the fault again, unless it came from a default.
    return wholeNumberIfSet(withoutDefaults(module), span, 1);
  }
}
