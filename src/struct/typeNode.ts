import { checkWhole } from "../base/check";
import { fail } from "../base/fail";
import { roundUp } from "../base/roundUp";

/** In bytes. */
export interface WgslLayout {
  size: number;
  align: number;
  /** The distance between elements; arrays only. */
  stride?: number;
}

/** A type as the layout functions see it. It is never handed to a caller. */
export interface TypeNode extends WgslLayout {
  name: string;
  /** The spec's "nesting depth". */
  depth: number;
  runtimeSized?: boolean | undefined;
  /** An `@align` within it may have raised its alignment. */
  attributeAligned?: boolean | undefined;
  element?: TypeNode;
  members?: MemberNode[];
  /** Each struct that the type needs, by name. */
  declarations?: Map<string, string> | undefined;
}

export interface MemberNode {
  name: string;
  offset: number;
  type: TypeNode;
}

export function checkDepth(depth: number): number {
  return checkWhole("nesting depth", depth, 0, 255);
}

export function checkFixedSize(type: TypeNode): void {
  if (type.runtimeSized) {
    fail(
      TypeError,
      "type",
      type.name,
      "a runtime-sized array only as the last member of the outer struct, with no size",
    );
  }
}

export function arrayNode(element: TypeNode, count: number | undefined): TypeNode {
  checkFixedSize(element);
  const runtimeSized = count === undefined;
  const stride = roundUp(element.size, element.align);
  return {
    name: `array<${element.name}${runtimeSized ? "" : `, ${count}`}>`,
    size: checkWhole(
      "size",
      stride * (runtimeSized ? 1 : checkWhole("count", count, 1, 2 ** 32 - 1)),
    ),
    align: element.align,
    stride,
    depth: checkDepth(element.depth + 1),
    runtimeSized,
    attributeAligned: element.attributeAligned,
    element,
    declarations: element.declarations,
  };
}

export function layoutOf({ size, align, stride }: TypeNode): WgslLayout {
  return stride ? { size, align, stride } : { size, align };
}

export function sourceOf(type: TypeNode): string {
  return [...(type.declarations?.values() ?? [])].join("\n");
}

/** Later calls read the hidden node, so changing a result cannot change their answers. */
export function withNode<Result>(result: Result, node: TypeNode): Result {
  return Object.defineProperty(result, "node", { value: node });
}
