// What a function uses through all of its calls: https://www.w3.org/TR/WGSL/#statically-accessed
import { leavesOf } from "../base/reachable";
import type { Handle, HandleFlow, WgslResource } from "./reflection";
import type { Declaration } from "./text/declarations";
import { functionParameters, walkBody } from "./text/functionBody";
import { charge, failCycle, type ShaderModule } from "./text/shaderModule";
import type { Named } from "./text/syntax";

/** A variable, or a callee's own list of these. */
type Use = Declaration | Use[];

interface Summary {
  uses: Use[];
  /** Only for a function that leads to a sampling. */
  handles: { parameters: Named[]; flow: HandleFlow } | undefined;
}

/** Each function is summed up once, for all entry points. */
export interface CallGraph {
  module: ShaderModule;
  resources: Map<Named, WgslResource>;
  summaries: Map<Declaration, Summary>;
}

export function staticUses(
  graph: CallGraph,
  fn: Declaration,
): { variables: Declaration[]; handleFlow: HandleFlow | undefined } {
  const { uses, handles } = summariseCalls(graph, fn);
  const variables = leavesOf(uses, (list) => charge(graph.module, fn.nameAt, "use", list.length));
  return { variables: variables.sort((a, b) => a.start - b.start), handleFlow: handles?.flow };
}

/** Callees come first. The stack is a list, since a chain of calls may have any length. */
function summariseCalls(graph: CallGraph, root: Declaration): Summary {
  const stack = [root];
  const waiting = new Set<Declaration>();
  for (;;) {
    const fn = stack.at(-1)!;
    const { summary, missing } = summarise(graph, fn);
    if (missing.size > 0) {
      waiting.add(fn);
      for (const callee of missing) {
        if (waiting.has(callee)) failCycle(graph.module, callee.nameAt);
        stack.push(callee);
      }
    } else if (fn === root) {
      return summary;
    } else {
      waiting.delete(fn);
      graph.summaries.set(fn, summary);
      while (graph.summaries.has(stack.at(-1)!) && stack.length > 1) stack.pop();
    }
  }
}

/**
 * A caller copies a list up to this long, and refers to a longer one. To copy all would be quadratic in
 * a chain where each function adds a use; to refer to all, where many entry points share a chain.
 */
const longestCopied = 64;

/** The summary is whole only if no callee's is missing. */
function summarise(
  { module, resources, summaries }: CallGraph,
  fn: Declaration,
): { summary: Summary; missing: Set<Declaration> } {
  const parameters = functionParameters(module, fn);
  const variables = new Set<Use>();
  const callees = new Set<Summary>();
  const missing = new Set<Declaration>();
  const flow: HandleFlow = [];
  const handleOf = (named: Named): Handle => resources.get(named) ?? named;

  walkBody(module, fn, parameters, {
    variable: (variable) => variables.add(variable),
    sampling: (texture, sampler) =>
      flow.push({ texture: handleOf(texture), sampler: handleOf(sampler) }),
    call: (declaration, readHandles) => {
      const callee = summaries.get(declaration);
      if (!callee) return void missing.add(declaration);
      callees.add(callee);
      if (!callee.handles) return;
      flow.push(callee.handles.flow);
      for (const [index, argument] of readHandles().entries()) {
        const parameter = callee.handles.parameters[index];
        if (argument && parameter) flow.push({ argument: handleOf(argument), parameter });
      }
    },
  });

  if (missing.size === 0) charge(module, fn.nameAt, "handleStep", flow.length);
  // A list that grew has room to spare, and its copy has none.
  const handles = flow.length > 0 ? { parameters, flow: flow.slice() } : undefined;
  return { summary: { uses: joinUses(module, fn, variables, callees), handles }, missing };
}

function joinUses(
  module: ShaderModule,
  fn: Declaration,
  own: Set<Use>,
  callees: Set<Summary>,
): Use[] {
  let longest: Use[] = [];
  for (const { uses } of callees) {
    if (uses.length > longestCopied) {
      own.add(uses);
    } else {
      for (const use of uses) own.add(use);
      if (uses.length > longest.length) longest = uses;
    }
  }
  // A function that adds nothing to a callee's list shares it.
  if (own.size === longest.length) return longest;
  charge(module, fn.nameAt, "listItem", own.size);
  return [...own];
}
