import type { PlainNode, Scalar } from "./typeNode";

// https://www.w3.org/TR/WGSL/#alignment-and-size
export const scalarTable = [
  { scalar: "f32", suffix: "f", size: 4, isFloat: true },
  { scalar: "f16", suffix: "h", size: 2, isFloat: true },
  { scalar: "i32", suffix: "i", size: 4, isFloat: false },
  { scalar: "u32", suffix: "u", size: 4, isFloat: false },
] as const;

// Filled on first use, so that importing runs nothing.
let plainTypes: Map<string, PlainNode> | undefined;

/** The scalar, atomic, vector or matrix of this name. */
export function findPlainType(name: string): PlainNode | undefined {
  plainTypes ??= new Map(listPlainTypes().map((type) => [type.name, type]));
  return plainTypes.get(name);
}

function listPlainTypes(): PlainNode[] {
  const types: PlainNode[] = [];
  for (const { scalar, suffix, size, isFloat } of scalarTable) {
    types.push(plainNode(scalar, scalar, size, 1, 1));
    if (!isFloat) types.push(plainNode(`atomic<${scalar}>`, scalar, size, 1, 1));
    for (const columns of isFloat ? [1, 2, 3, 4] : [1]) {
      for (const rows of [2, 3, 4]) {
        const shape = columns === 1 ? `vec${rows}` : `mat${columns}x${rows}`;
        types.push(plainNode(shape + suffix, scalar, size, columns, rows));
        types.push(plainNode(`${shape}<${scalar}>`, scalar, size, columns, rows));
      }
    }
  }
  // With the feature "atomic-vec2u-min-max".
  for (const name of ["atomic<vec2u>", "atomic<vec2<u32>>"])
    types.push(plainNode(name, "u32", 4, 1, 2));
  return types;
}

function plainNode(
  name: string,
  scalar: Scalar,
  scalarSize: number,
  columns: number,
  rows: number,
): PlainNode {
  // Three rows are aligned as four are.
  const align = (rows === 3 ? 4 : rows) * scalarSize;
  const isMatrix = columns > 1;
  const vectorDepth = rows > 1 ? 1 : 0;
  return {
    kind: "plain",
    name,
    size: isMatrix ? columns * align : rows * scalarSize,
    align,
    numberCount: columns * rows,
    depth: isMatrix ? 2 : vectorDepth,
    runtimeSized: false,
    attributeAligned: false,
    scalar,
    scalarSize,
    columns,
    columnStride: align,
    rows,
  };
}
