import { roundUp } from "../base/roundUp";
import type { ColumnsNode, Scalar, ScalarNode, TypeNode } from "./typeNode";

// https://www.w3.org/TR/WGSL/#alignment-and-size
export const scalarTable = [
  { scalar: "f32", suffix: "f", size: 4, isFloat: true },
  { scalar: "f16", suffix: "h", size: 2, isFloat: true },
  { scalar: "i32", suffix: "i", size: 4, isFloat: false },
  { scalar: "u32", suffix: "u", size: 4, isFloat: false },
] as const;

// Filled on first use, so that importing runs nothing.
let plainTypes: Map<string, TypeNode> | undefined;

/** The scalar, atomic, vector or matrix of this name. */
export function findPlainType(name: string): TypeNode | undefined {
  plainTypes ??= new Map(listPlainTypes().map((type) => [type.name, type]));
  return plainTypes.get(name);
}

function listPlainTypes(): TypeNode[] {
  const types: TypeNode[] = [];
  for (const { scalar, suffix, size, isFloat } of scalarTable) {
    types.push(scalarNode(scalar, size, false));
    if (!isFloat) types.push(scalarNode(scalar, size, true));
    for (const columns of isFloat ? [1, 2, 3, 4] : [1]) {
      for (const rows of [2, 3, 4]) {
        const shape = columns === 1 ? `vec${rows}` : `mat${columns}x${rows}`;
        types.push(columnsNode(shape + suffix, scalar, size, columns, rows));
        types.push(columnsNode(`${shape}<${scalar}>`, scalar, size, columns, rows));
      }
    }
  }
  return types;
}

const plainFacts = { runtimeSized: false, attributeAligned: false };

function scalarNode(scalar: Scalar, size: number, atomic: boolean): ScalarNode {
  const name = atomic ? `atomic<${scalar}>` : scalar;
  return { kind: "scalar", name, size, align: size, depth: 0, scalar, atomic, ...plainFacts };
}

function columnsNode(
  name: string,
  scalar: Scalar,
  scalarSize: number,
  columns: number,
  rows: number,
): ColumnsNode {
  // Three rows are aligned as four are.
  const align = roundUp(rows, 2) * scalarSize;
  const isVector = columns === 1;
  return {
    kind: "columns",
    name,
    size: isVector ? rows * scalarSize : columns * align,
    align,
    depth: isVector ? 1 : 2,
    scalar,
    scalarSize,
    columns,
    columnStride: align,
    rows,
    ...plainFacts,
  };
}
