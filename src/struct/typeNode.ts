/** A type as this folder's functions see it. Sizes are in bytes. A node is never handed to a caller. */
export type TypeNode = ScalarNode | ColumnsNode | ArrayNode | StructNode;

export type Scalar = "f32" | "f16" | "i32" | "u32";

interface NodeFacts {
  /** The type as WGSL spells it. */
  name: string;
  /** A runtime-sized array counts as one element. */
  size: number;
  align: number;
  /** The spec's "nesting depth". */
  depth: number;
  runtimeSized: boolean;
  /** An `@align` within it may have raised its alignment. */
  attributeAligned: boolean;
  /** The WGSL of each struct that the type needs, by name. */
  declarations: ReadonlyMap<string, string> | undefined;
}

export interface ScalarNode extends NodeFacts {
  kind: "scalar";
  scalar: Scalar;
  atomic: boolean;
}

/** A matrix, or a vector, which is one column. */
export interface ColumnsNode extends NodeFacts {
  kind: "columns";
  scalar: Scalar;
  scalarSize: number;
  columns: number;
  columnStride: number;
  rows: number;
}

export interface ArrayNode extends NodeFacts {
  kind: "array";
  element: TypeNode;
  /** `undefined` if it is runtime-sized. */
  count: number | undefined;
  stride: number;
}

export interface StructNode extends NodeFacts {
  kind: "struct";
  members: MemberNode[];
}

export interface MemberNode {
  name: string;
  offset: number;
  type: TypeNode;
}

/** Where a result of `wgslStruct` or `wgslArray` keeps its node. */
export interface NodeHolder {
  readonly node?: () => TypeNode;
}

/**
 * Later calls read the hidden node, so changing a result cannot change their answers. It is behind a
 * function, which a reactive `Proxy` hands over as it is.
 */
export function withNode<Result>(result: Result, node: TypeNode): Result {
  return Object.defineProperty(result, "node", { value: () => node, configurable: true });
}

export function sourceOf(type: TypeNode): string {
  return [...(type.declarations?.values() ?? [])].join("\n");
}
