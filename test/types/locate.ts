// A program that uses a stored module, made with -D, -I and --locate.
import { readWgslValue } from "webgpu-std";
import { bindGroupEntries, reflectWgsl } from "webgpu-std/reflect";
import code, { locate } from "./storedTinted.wgsl.js";

const { structs, entryPoints } = reflectWgsl(code);
export const power: number = readWgslValue(structs.Light, new ArrayBuffer(16)).power;
export const place: { file: string; line: number } = locate(1);

bindGroupEntries(entryPoints.fs, 0, { light: {} });
// @ts-expect-error It lacks `light`.
bindGroupEntries(entryPoints.fs, 0, {});
