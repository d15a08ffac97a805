import { checkDictionary, checkList, checkWhole } from "../base/check";
import { fail } from "../base/fail";
import { vertexFormatByteSize } from "./vertexFormatByteSize";
import type { VertexFormat } from "./vertexTable";

/** A `GPUVertexBufferLayout` fits this type. */
export interface VertexLayout {
  readonly arrayStride: number;
  readonly stepMode?: unknown;
  readonly attributes: Iterable<{
    readonly format: VertexFormat;
    readonly offset: number;
    readonly shaderLocation?: unknown;
  }>;
}

interface AttributeSlot {
  format: VertexFormat;
  offset: number;
  byteSize: number;
}

export function readVertexLayout(layout: VertexLayout): {
  arrayStride: number;
  slots: AttributeSlot[];
  furthestEnd: number;
} {
  const { arrayStride, attributes } = checkDictionary("layout", layout);
  if (arrayStride === undefined || attributes === undefined) {
    fail(TypeError, "layout", layout, "a GPUVertexBufferLayout");
  }
  let furthestEnd = 0;
  const slots = Array.from(checkList("layout.attributes", attributes), (attribute, index) => {
    const name = `layout.attributes[${index}]`;
    if (!attribute?.format) fail(TypeError, name, attribute, "{format, offset}");
    const { format, offset } = attribute;
    const byteSize = vertexFormatByteSize(format);
    furthestEnd = Math.max(furthestEnd, checkWhole(`${name}.offset`, offset) + byteSize);
    return { format, offset, byteSize };
  });
  if (arrayStride !== 0) checkWhole("layout.arrayStride", arrayStride, furthestEnd);
  return { arrayStride, slots, furthestEnd };
}
