// From webgpu-std 0.10.0. Yours to copy and change.
// Copyright (c) 2026 The webgpu-std authors
// SPDX-License-Identifier: MIT

/**
 * The bytes that one attribute of this format takes, without padding. The packed `10-10-10-2`
 * formats take 4.
 *
 * @param {VertexFormat} format
 * @returns {number}
 * @throws `TypeError` for an unknown format.
 * @see https://www.w3.org/TR/webgpu/#vertex-formats
 * @example
 * vertexFormatByteSize("float32x3"); // => 12
 * vertexFormatByteSize("unorm10-10-10-2"); // => 4
 */
export function vertexFormatByteSize(format) {
  if (typeof format !== "string" || !{}.hasOwnProperty.call(byteSizeByVertexFormat, format)) {
    const given = typeof format === "string" ? `"${format}"` : `of type ${typeof format}`;
    const shown = given.length > 80 ? `${given.slice(0, 80)}...` : given;
    throw new TypeError(`Invalid format ${shown}: expected a GPUVertexFormat`);
  }
  return byteSizeByVertexFormat[format];
}

// prettier-ignore
const byteSizeByVertexFormat = {
  uint8: 1, uint8x2: 2, uint8x4: 4,
  sint8: 1, sint8x2: 2, sint8x4: 4,
  unorm8: 1, unorm8x2: 2, unorm8x4: 4,
  snorm8: 1, snorm8x2: 2, snorm8x4: 4,
  uint16: 2, uint16x2: 4, uint16x4: 8,
  sint16: 2, sint16x2: 4, sint16x4: 8,
  unorm16: 2, unorm16x2: 4, unorm16x4: 8,
  snorm16: 2, snorm16x2: 4, snorm16x4: 8,
  float16: 2, float16x2: 4, float16x4: 8,
  float32: 4, float32x2: 8, float32x3: 12, float32x4: 16,
  uint32: 4, uint32x2: 8, uint32x3: 12, uint32x4: 16,
  sint32: 4, sint32x2: 8, sint32x3: 12, sint32x4: 16,
  "unorm10-10-10-2": 4, "unorm8x4-bgra": 4, "snorm10-10-10-2": 4,
};

/**
 * The name of a vertex format: the same union as `GPUVertexFormat`.
 *
 * @typedef {keyof typeof byteSizeByVertexFormat} VertexFormat
 */
