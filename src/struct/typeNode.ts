/** A type as the library's functions see it. Sizes are in bytes. A node is never handed to a caller. */
export type TypeNode = PlainNode | ArrayNode | StructNode;

export type Scalar = "f32" | "f16" | "i32" | "u32";

interface NodeFacts {
  /** The type as WGSL spells it. */
  name: string;
  /** A runtime-sized array counts as one element. */
  size: number;
  align: number;
  /** Its scalars. A runtime-sized array counts as one element. */
  numberCount: number;
  /** The spec's "nesting depth". */
  depth: number;
  runtimeSized: boolean;
  /** An `@align` within it may have raised its alignment. */
  attributeAligned: boolean;
}

/** A type whose numbers lie in evenly spaced columns, and so do those of an array of it. */
export interface PlainNode extends NodeFacts {
  /** A vector is one column, and a scalar one column of one row. An atomic is as what it holds. */
  kind: "plain";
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

/** A member as it is declared. `align` and `size` are its attributes. */
export interface MemberDeclaration {
  name: string;
  type: TypeNode;
  align: number | undefined;
  size: number | undefined;
}

export interface MemberNode extends MemberDeclaration {
  offset: number;
  /** 1 for an `f32`, its components for a vector of them, and else 0. */
  floatCount: number;
}

/** Where a result of `wgslStruct` or `wgslArray` keeps its node. */
export interface NodeHolder {
  readonly node?: () => TypeNode;
}

/** What a struct's own member knows, and a copy of it does not. */
export interface OwnMember {
  readonly parentNode?: () => StructNode;
  /** Set by reflection, for a member that has `@builtin`. */
  readonly isBuiltIn?: true;
}

/**
 * Later calls read the hidden node, so changing a result cannot change their answers. It is behind a
 * function, which a reactive `Proxy` hands over as it is.
 */
export function withNode<Result>(result: Result, node: TypeNode): Result {
  return Object.defineProperty(result, "node", { value: () => node, configurable: true });
}

/** The type itself, or what its arrays hold in the end. */
export function innermostElement(type: TypeNode): TypeNode {
  return type.kind === "array" ? innermostElement(type.element) : type;
}
