// Reflection passes over what it does not need, so the browser's compiler finds the other faults.
import { faultAtOffset } from "./readShader.js";

/** @typedef {import("./readShader.js").Preprocessed} Preprocessed */
/** @typedef {import("./readShader.js").Fault} Fault */

/**
 * With every feature, so that a shader may enable any that the adapter has.
 * @type {() => Promise<GPUDevice | undefined>}
 */
export async function requestDevice() {
  try {
    const adapter = await navigator.gpu?.requestAdapter();
    const requiredFeatures = /** @type {GPUFeatureName[]} */ ([...(adapter?.features ?? [])]);
    return await adapter?.requestDevice({ requiredFeatures });
  } catch {
    return undefined;
  }
}

/** @type {(device: GPUDevice, preprocessed: Preprocessed) => Promise<Fault[]>} */
export async function compilerFaults(device, preprocessed) {
  // The scope keeps the errors out of the console.
  device.pushErrorScope("validation");
  const module = device.createShaderModule({ code: preprocessed.code });
  await device.popErrorScope();
  const { messages } = await module.getCompilationInfo();
  return messages
    .filter(({ type }) => type === "error")
    .map(({ lineNum, offset, message }) => {
      const text = shortened(message);
      return lineNum > 0 ? faultAtOffset(preprocessed, offset, text) : { text };
    });
}

/**
 * After a wrong call, the compiler lists every overload, with the nearest first.
 * @type {(message: string) => string}
 */
function shortened(message) {
  const whole = message.trim().replace(/\n+/g, "\n");
  const start = whole.split("\n", 3).join("\n").slice(0, 300);
  return start === whole ? whole : `${start} …`;
}
