// The WGSL of the manual, as a device can take it.
import { injectWgsl, vertexBufferLayout } from "../../src";
import { preprocessWgsl } from "../../src/preprocess";
import { reflectWgsl } from "../../src/reflect";
import * as snippets from "../../src/wgsl";
import { blocks, fileNameOf } from "./blocks";

const files = blocks.filter(fileNameOf).map((block) => [fileNameOf(block), block.code]);
const includes = { ...snippets, ...Object.fromEntries(files) };

/** Each block of WGSL, and each template in a program that holds a function. */
export const wgslExamples = blocks
  // These two have dialects of their own.
  .filter(({ heading }) => !/Babylon.js|PlayCanvas/.test(heading))
  .flatMap(({ where, language, code }) => {
    const templates = language === "ts" ? code.split("`").filter((_, i) => i % 2) : [];
    const texts = language === "wgsl" ? [code] : templates.filter((text) => /\bfn /.test(text));
    return texts.map((text) => {
      const options = { includes, name: fileNameOf({ code }), defines: { EXPOSURE: 1 } };
      return { where, code: preprocessWgsl(text.replace("${space}", "uniform"), options).code };
    });
  });

export const withSnippets = (code) => injectWgsl(code, ...Object.values(snippets));

/** An entry point for each function of `code`. Its arguments are no constants, so nothing is folded away. */
function callersOf(code) {
  return [...code.matchAll(/^fn (\w+)\(([^)]*)\)( ->)?/gm)].map(([, name, list, hasResult]) => {
    const types = [...list.matchAll(/: (\w+(?:<.*?>)?)/g)].map(([, type]) => type);
    const declare = (type, i) =>
      /texture|sampler/.test(type)
        ? `@group(1) @binding(${i}) var p${i}: ${type};`
        : `var<private> p${i}: ${type};`;
    return `${types.map(declare).join("")} @compute @workgroup_size(1) fn caller() {
      ${hasResult ? "let result = " : ""}${name}(${types.map((_, i) => `p${i}`)});
    }`;
  });
}

/** Makes pipelines that use all of `code`. A device judges bindings, and writes its own shader, only then. */
export function createPipelines(device, code) {
  const moduleOf = (text) => device.createShaderModule({ code: withSnippets(text) });
  const entryPoints = Object.values(reflectWgsl(withSnippets(code)).entryPoints);
  const [vertex, fragment] = ["vertex", "fragment"].map((wanted) =>
    entryPoints.find(({ stage }) => stage === wanted),
  );
  if (!vertex && !fragment) {
    for (const caller of entryPoints.length > 0 ? [""] : callersOf(code)) {
      device.createComputePipeline({
        layout: "auto",
        compute: { module: moduleOf(code + caller) },
      });
    }
    return;
  }
  const standIn = "@vertex fn standIn() -> @builtin(position) vec4f { return vec4f(); }";
  const module = moduleOf(vertex ? code : code + standIn);
  device.createRenderPipeline({
    layout: "auto",
    vertex: { module, buffers: [vertexBufferLayout(vertex?.inputs ?? [])] },
    fragment: fragment && { module, targets: [{ format: "rgba8unorm" }] },
    depthStencil: { format: "depth24plus", depthWriteEnabled: true, depthCompare: "less" },
  });
}
