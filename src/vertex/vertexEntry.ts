// What a caller gives to `vertexBufferLayout` for one attribute, or for the columns of a matrix.
import { checkWhole, isDictionary } from "../base/check";
import { fail } from "../base/fail";
import type { IfSure } from "../base/ifSure";
import { readType } from "../struct/readType";
import type { WgslLayout, WgslType } from "../struct/wgslType";
import type { VertexFormat } from "./vertexTable";

/**
 * A `GPUVertexAttribute`, an entry point's input or a struct's member fits this type. With no offset or
 * location, it takes the next one after the entry before.
 */
export type VertexEntry<Format = VertexFormat, Type = WgslType> = {
  readonly format?: Format | undefined;
  readonly offset?: number | undefined;
  readonly shaderLocation?: number | undefined;
  /** It stands in for a missing `shaderLocation`, and must then be a number. */
  readonly location?: unknown;
} & (
  | { readonly format: string; readonly type?: unknown }
  | ({ readonly type: Type } & Partial<WgslLayout>)
);

/** The formats that `vertexBufferLayout` may pick for entries that have a WGSL `type` and no `format`. */
export type WgslVertexFormat<Type, List = unknown> = [Type] extends [never]
  ? never
  : IfSure<
      [List] extends [Iterable<string | { readonly format: string }>] ? false : true,
      Extract<VertexFormat, `float${string}` | `${string}int32${string}`>,
      never
    >;

interface Columns {
  format: VertexFormat;
  /** 1 for all but a matrix. */
  columns: number;
  columnStride: number;
}

export interface EntryColumns extends Columns {
  /** For errors. */
  name: string;
  given: unknown;
  offset?: number | undefined;
  shaderLocation?: number | undefined;
}

export const maxLocation = 0xffffffff;

export function readVertexEntry(name: string, entry: VertexFormat | VertexEntry): EntryColumns {
  if (typeof entry === "string")
    return { name, given: entry, format: entry, columns: 1, columnStride: 0 };
  if (!isDictionary(entry) || (entry.format === undefined && entry.type === undefined)) {
    const isSpreadMember = isDictionary(entry) && "align" in entry;
    const expected = isSpreadMember
      ? "a type. A spread drops a member's type and location, so add them"
      : "a GPUVertexFormat, or {format, offset?, shaderLocation?}, or a WGSL {type}";
    fail(TypeError, name, entry, expected);
  }
  const { format, columns, columnStride } =
    entry.format === undefined
      ? columnsOfType(`${name}.type`, entry.type)
      : { format: entry.format, columns: 1, columnStride: 0 };
  const { offset } = entry;
  return {
    name,
    given: entry,
    format,
    columns,
    columnStride,
    offset,
    shaderLocation: readLocation(name, entry),
  };
}

function readLocation(name: string, entry: VertexEntry): number | undefined {
  const { shaderLocation, location } = entry;
  if (shaderLocation !== undefined) {
    return checkWhole(`${name}.shaderLocation`, shaderLocation, 0, maxLocation);
  }
  if (location === undefined) return undefined;
  if (Number.isNaN(location)) {
    fail(
      RangeError,
      name,
      entry,
      "a shaderLocation, since reflection cannot work out its @location",
    );
  }
  return checkWhole(`${name}.location`, location as number, 0, maxLocation);
}

const formatOfScalar = { f32: "float32", f16: "float16", i32: "sint32", u32: "uint32" };

function columnsOfType(name: string, type: WgslType): Columns {
  const node = readType(name, type);
  if (node.kind !== "plain" || node.name.startsWith("atomic")) {
    fail(TypeError, name, node.name, "a scalar, a vector or a matrix");
  }
  const { scalar, rows, columns, columnStride } = node;
  // No format has three halves.
  const componentCount = scalar === "f16" && rows === 3 ? 4 : rows;
  const suffix = componentCount > 1 ? `x${componentCount}` : "";
  return { format: (formatOfScalar[scalar] + suffix) as VertexFormat, columns, columnStride };
}
