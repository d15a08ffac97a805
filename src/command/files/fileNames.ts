// How the command knows each kind of file by its name.
import { randomUUID } from "node:crypto";

export function isShaderName(name: string): boolean {
  return /\.wgsl$/i.test(name);
}

export function isModuleName(name: string): boolean {
  return name.endsWith(".ts") && isShaderName(shaderOf(name));
}

export function moduleOf(shader: string): string {
  return `${shader}.ts`;
}

export function shaderOf(module: string): string {
  return module.slice(0, -".ts".length);
}

/** Emacs's locks and macOS's attributes, which take the name of the file that they are for. */
export function isCompanionName(name: string): boolean {
  return /^\.[#_]/.test(name);
}

/** A draft holds a module until it is whole. */
export function newDraftName(): string {
  return `.${randomUUID()}.tmp`;
}

export function isDraftName(name: string): boolean {
  return /^\.[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}\.tmp$/.test(name);
}
