// Where a fault comes of a name that nothing declares, these say so. They find no new fault.
import type { ShaderModule } from "./shaderModule";
import { failAt, isName, tokenText, type Span } from "./tokens";
import { readTypeName } from "./typeNames";

// https://www.w3.org/TR/WGSL/#predeclared-types, and naga's wider scalars.
const predeclaredType =
  /^(bool|[fiu](16|32|64)|vec[234][fhiu]?|mat[234]x[234][fh]?|array|atomic|ptr|buffer|sampler(_comparison)?|texture_.*)$/;

/** Those whose first argument is a type, not a format or a size. */
const holdsType = /^(vec|mat|atomic|texture_(?!storage))/;

export function failIfUndeclared(module: ShaderModule, at: number, expected: string): void {
  const name = tokenText(module, at);
  if (!isName(module, at) || module.declarations.has(name) || predeclaredType.test(name)) return;
  const span = { start: at, end: at + 1 };
  failAt(module, span, `${expected}, but ${name} is not declared`, { isUndeclared: true });
}

export function failIfTypeUndeclared(module: ShaderModule, span: Span): void {
  const outer = readTypeName(module, span);
  const [argument] = outer.templateArguments;
  const type = argument && holdsType.test(outer.builtIn) ? readTypeName(module, argument) : outer;
  // With arguments it is no user's type, but may be an extension's.
  if (type.templateArguments.length === 0) failIfUndeclared(module, type.start, "a type");
}

/** Proposed for WGSL, and in some implementations. */
const experimentalType = /^(binding_array|texel_buffer|texture_(depth_)?multisampled_2d_array)$/;

/** For a type that is not the one `expected`. */
export function failType(module: ShaderModule, span: Span, expected: string): never {
  const { builtIn } = readTypeName(module, span);
  if (experimentalType.test(builtIn)) {
    const why = `${expected}, but ${builtIn} is experimental`;
    failAt(module, span, why, { verdict: "Reflection does not read the type" });
  }
  failIfTypeUndeclared(module, span);
  return failAt(module, span, expected);
}
