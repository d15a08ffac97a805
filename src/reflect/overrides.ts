import { checkDictionary, failNumber } from "../base/check";
import { fail } from "../base/fail";
import { attributeNumber } from "./constants/constants";
import type { Declaration } from "./text/declarations";
import type { ShaderModule } from "./text/shaderModule";

export type PipelineConstants = Readonly<Record<string, number | boolean | undefined>>;

/** Notes which override each of a pipeline's constants is for. */
export function applyConstants(module: ShaderModule, constants: PipelineConstants): void {
  let overrides: Map<string, Declaration> | undefined;
  for (const [key, value] of Object.entries(checkDictionary("constants", constants))) {
    if (value === undefined) continue;
    overrides ??= overridesByKey(module);
    const override = overrides.get(key);
    if (!override) {
      const keys = [...overrides.keys()].join(", ") || "the shader has none";
      fail(TypeError, "key in constants", key, `the name or @id of an override: ${keys}`);
    }
    if (typeof value !== "boolean" && !Number.isFinite(value)) {
      failNumber(`constants.${key}`, value, "a finite number or a boolean");
    }
    if (module.overridden.has(override)) {
      fail(TypeError, "key in constants", key, "an override's name or its @id, not both");
    }
    module.overridden.set(override, Number(value));
  }
}

function overridesByKey(module: ShaderModule): Map<string, Declaration> {
  const overrides = new Map<string, Declaration>();
  for (const [name, declaration] of module.declarations) {
    if (declaration.keyword !== "override") continue;
    overrides.set(name, declaration);
    const id = attributeNumber(module, declaration.start, "id");
    if (id !== undefined) overrides.set(String(id), declaration);
  }
  return overrides;
}
