// Which textures are sampled, and which samplers may filter.
import { leavesOf, reachable } from "../../base/reachable";
import type { Handle, HandleFlow, SamplingCall } from "../reflection";
import type { BindGroupLayoutEntry } from "./slots";

/**
 * Makes each sampled `f32` texture `"float"`, unless it is `neverFiltered`, and then each sampler that
 * meets any other texture `"non-filtering"`.
 *
 * A call of a built-in function joins every texture that `roots` pass to it with every sampler, even
 * those that come by different calls. Dawn counts so, and would refuse a layout that told them apart.
 */
export function settleFiltering(
  roots: HandleFlow,
  entries: Map<Handle, BindGroupLayoutEntry>,
  neverFiltered: Set<BindGroupLayoutEntry>,
): void {
  const samplings: SamplingCall[] = [];
  const argumentsOf: Links = new Map();
  const parametersOf: Links = new Map();
  for (const step of leavesOf(roots)) {
    if ("sampler" in step) {
      samplings.push(step);
    } else {
      link(argumentsOf, step.parameter, step.argument);
      link(parametersOf, step.argument, step.parameter);
    }
  }

  const unfilterable: Handle[] = [];
  const textures = samplings.map(({ texture }) => texture);
  for (const handle of follow(argumentsOf, textures)) {
    const entry = entries.get(handle);
    if (!entry?.texture) continue;
    const canFilter = entry.texture.sampleType.endsWith("float") && !neverFiltered.has(entry);
    if (canFilter) entry.texture.sampleType = "float";
    else unfilterable.push(handle);
  }

  const mayBeUnfilterable = follow(parametersOf, unfilterable);
  const unfiltered = samplings.filter(({ texture }) => mayBeUnfilterable.has(texture));
  const samplers = unfiltered.map(({ sampler }) => sampler);
  for (const handle of follow(argumentsOf, samplers)) {
    const sampler = entries.get(handle)?.sampler;
    if (sampler?.type === "filtering") sampler.type = "non-filtering";
  }
}

type Links = Map<Handle, Handle[]>;

function link(links: Links, from: Handle, to: Handle): void {
  const known = links.get(from);
  if (known) known.push(to);
  else links.set(from, [to]);
}

function follow(links: Links, starts: Handle[]): Set<Handle> {
  return reachable(starts, (handle) => links.get(handle));
}
