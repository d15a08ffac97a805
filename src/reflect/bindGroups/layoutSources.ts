import { isDictionary, isList, isObject } from "../../base/check";
import { fail } from "../../base/fail";
import type {
  EntryPointContext,
  HandleFlow,
  WgslEntryPoint,
  WgslReflection,
  WgslResource,
} from "../reflection";

/** An entry point, or a whole shader, from `reflectWgsl`. */
export type LayoutSource = WgslEntryPoint | WgslReflection;

/** All that the layouts must serve. */
export interface LayoutNeeds {
  /** The `GPUShaderStage` flags of each resource that is used. */
  visibilities: Map<WgslResource, number>;
  /** One for each entry point that samples. */
  handleFlows: HandleFlow[];
  /** The resources of each whole shader. */
  kept: Set<WgslResource>;
  /** The resources of each shader, whole or not. */
  declared: Set<Record<string, WgslResource>>;
}

// https://www.w3.org/TR/webgpu/#namespacedef-gpushaderstage
const stageFlags = { vertex: 1, fragment: 2, compute: 4 };

export function readLayoutNeeds(from: LayoutSource | Iterable<LayoutSource>): LayoutNeeds {
  const needs: LayoutNeeds = {
    visibilities: new Map(),
    handleFlows: [],
    kept: new Set(),
    declared: new Set(),
  };
  for (const source of isList(from) ? from : [from]) {
    if (isReflection(source)) {
      needs.declared.add(source.resources);
      for (const resource of Object.values(source.resources)) needs.kept.add(resource);
      for (const entryPoint of Object.values(source.entryPoints)) addEntryPoint(needs, entryPoint);
    } else {
      addEntryPoint(needs, source);
    }
  }
  return needs;
}

function isReflection(source: LayoutSource): source is WgslReflection {
  if (!isObject(source)) return false;
  const { resources, entryPoints } = source as WgslReflection;
  return isDictionary(resources) && isDictionary(entryPoints);
}

function addEntryPoint(needs: LayoutNeeds, entryPoint: WgslEntryPoint): void {
  if (entryPoint === undefined) {
    fail(TypeError, "from", entryPoint, "an entry point: check the name that gave this");
  }
  const context = (entryPoint as { context?: EntryPointContext } | undefined)?.context;
  if (!context?.declaredResources) {
    const expected = "a result of reflectWgsl or one of its entry points, not a copy";
    fail(TypeError, "from", entryPoint, expected);
  }
  const { visibilities, handleFlows, declared } = needs;
  for (const resource of entryPoint.resources) {
    visibilities.set(resource, (visibilities.get(resource) ?? 0) | stageFlags[entryPoint.stage]);
  }
  if (context.handleFlow) handleFlows.push(context.handleFlow);
  declared.add(context.declaredResources);
}
