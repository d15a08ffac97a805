import { hide } from "../base/hide";
import { sourceOf } from "../struct/sourceOf";
import { memberLayouts } from "../struct/structNode";
import {
  innermostElement,
  withNode,
  type ArrayNode,
  type NodeHolder,
  type TypeNode,
} from "../struct/typeNode";
import type { WgslType } from "../struct/wgslType";
import type { ShaderModule } from "./text/shaderModule";

/** The type as `wgslStruct` or `wgslArray` would give it, or its name if that says all. */
export function publicType(module: ShaderModule, node: TypeNode): WgslType {
  if (innermostElement(node).kind !== "struct") return node.name;
  let type = module.publicTypes.get(node);
  if (type) return type;
  const { name, size, align } = node;
  if (node.kind === "struct") {
    const types = node.members.map((member) => publicType(module, member.type));
    const members = memberLayouts(node, types);
    for (const [member, location] of module.memberLocations.get(node) ?? []) {
      if (location === "builtin") hide(members[member]!, "isBuiltIn", true);
      else hide(members[member]!, "location", location);
    }
    type = withSource({ name, size, align, members }, node);
  } else {
    type = withSource({ name, size, align, stride: (node as ArrayNode).stride }, node);
  }
  module.publicTypes.set(node, type);
  return type;
}

/** Each `source` restates the structs nested in it, so to spell them all would take quadratic time. */
function withSource<Layout>(layout: Layout, node: TypeNode): Layout & { source: string } {
  const lazySource = { get: spellSource, enumerable: true, configurable: true };
  Object.defineProperty(layout, "source", lazySource);
  return withNode(layout, node) as Layout & { source: string };
}

function spellSource(this: Required<NodeHolder>): string {
  return sourceOf(this.node());
}
