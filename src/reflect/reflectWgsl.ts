import { checkDictionary, checkString } from "../base/check";
import type { WgslStruct } from "../struct/wgslType";
import { readEntryPoint } from "./entryPoints";
import { findUnshareablePart, hostType } from "./hostTypes";
import { applyConstants, type PipelineConstants } from "./overrides";
import { publicType } from "./publicTypes";
import type { WgslReflection } from "./reflection";
import { readResource } from "./resources";
import type { CallGraph } from "./staticUse";
import type { Declaration } from "./text/declarations";
import { readShaderModule, type ShaderModule } from "./text/shaderModule";
import { errorWithLine, WgslFault } from "./text/wgslFault";
import type { WgslCode, WgslReflectionOf } from "./wgslCode";

export interface ReflectOptions {
  /** The values of overrides, by name or by `@id`. A pipeline's `constants` needs the id, if there is one. */
  readonly constants?: PipelineConstants | undefined;
}

/**
 * The structs, resources and entry points that a shader declares. It reads WGSL after any
 * preprocessing, and needs no device. It is no validator: the compiler has the last word.
 * For the text of a module from `typeScriptFromWgsl`, the result's names and values are typed.
 *
 * @throws `TypeError` or `RangeError`, with the line and the text, for what it needs and cannot work
 * out, or past a limit; `TypeError` for a key of `constants` that is no override. An error with a line
 * has it as `line`, and the message without it as `reason`. Safari and Bun give every error a `line`,
 * so test for `reason`. For a `)` or `]` that does not match, `openLine` is the open bracket's line.
 * @see https://www.w3.org/TR/WGSL/#shader-interface
 * @example
 * const shader = reflectWgsl(`
 *   struct Ray { origin: vec3f, direction: vec3f }
 *   @group(0) @binding(3) var<storage, read_write> rays: array<Ray>;
 *   @compute @workgroup_size(8 * 8) fn main() { rays[0].origin.x = 1; }`);
 * shader.structs.Ray?.size; // => 32
 * shader.resources.rays?.layout; // => { buffer: { type: "storage", minBindingSize: 32 } }
 * shader.entryPoints.main?.workgroupSize; // => [64, 1, 1]
 */
export function reflectWgsl<Declarations>(
  code: WgslCode<Declarations>,
  options?: ReflectOptions,
): WgslReflectionOf<Declarations>;
// Only where overloads have the same type parameters do they type a wrapper's arguments.
// eslint-disable-next-line @typescript-eslint/no-unused-vars
export function reflectWgsl<Declarations>(code: string, options?: ReflectOptions): WgslReflection;
export function reflectWgsl(code: string, options: ReflectOptions = {}): WgslReflection {
  checkString("code", code);
  const { constants = {} } = checkDictionary("options", options);
  try {
    const module = readShaderModule(code);
    applyConstants(module, constants);
    return readReflection(module);
  } catch (error) {
    throw error instanceof WgslFault ? errorWithLine(error) : error;
  }
}

function readReflection(module: ShaderModule): WgslReflection {
  const structs = readEach(module, "struct", (struct) => readStruct(module, struct));
  const graph: CallGraph = { module, resources: new Map(), summaries: new Map() };
  const resources = readEach(module, "var", (variable) => {
    const resource = readResource(module, variable);
    if (resource) graph.resources.set(variable, resource);
    return resource;
  });
  const entryPoints = readEach(module, "fn", (fn) => readEntryPoint(graph, fn, resources));
  return { structs, resources, entryPoints };
}

/** What `read` makes of each declaration of one kind, where it makes anything. */
function readEach<Item>(
  module: ShaderModule,
  keyword: Declaration["keyword"],
  read: (declaration: Declaration) => Item | undefined,
): Record<string, Item> {
  const items = Object.create(null) as Record<string, Item>;
  for (const [name, declaration] of module.declarations) {
    const item = declaration.keyword === keyword ? read(declaration) : undefined;
    if (item) items[name] = item;
  }
  return items;
}

function readStruct(module: ShaderModule, { nameAt }: Declaration): WgslStruct | undefined {
  const name = { start: nameAt, end: nameAt + 1 };
  if (findUnshareablePart(module, name)) return undefined;
  try {
    return publicType(module, hostType(module, name)) as WgslStruct;
  } catch (error) {
    // A resource or an entry point that needs its layout meets the fault again.
    if (error instanceof WgslFault) return undefined;
    throw error;
  }
}
