import { checkChoice, checkDictionary, checkWhole, readList } from "../base/check";
import { roundUp } from "../base/roundUp";
import { vertexFormatByteSize } from "./vertexFormatByteSize";
import type { VertexFormat } from "./vertexTable";

export interface VertexLayoutOptions {
  /** Default `"vertex"`. */
  readonly stepMode?: "vertex" | "instance" | undefined;
  /** The `shaderLocation` of the first attribute; the rest count up. Default 0. */
  readonly firstLocation?: number | undefined;
}

/** Serves as a `GPUVertexBufferLayout`. */
export interface VertexBufferLayout<Format extends VertexFormat = VertexFormat> {
  arrayStride: number;
  stepMode: "vertex" | "instance";
  attributes: { format: Format; offset: number; shaderLocation: number }[];
}

/**
 * An interleaved layout of these attributes, in the order given and as tight as WebGPU allows: each
 * offset is a multiple of the format's size or of 4, whichever is less, and the stride a multiple of 4.
 * A device's limits are not checked.
 *
 * @throws `TypeError` for an unknown format or step mode; `RangeError` for a location that is negative
 * or not whole.
 * @see https://www.w3.org/TR/webgpu/#abstract-opdef-validating-gpuvertexbufferlayout
 * @example
 * const layout = vertexBufferLayout(["unorm8x2", "float32x3"]);
 * layout.attributes[1]; // => { format: "float32x3", offset: 4, shaderLocation: 1 }
 * layout.arrayStride; // => 16
 */
export function vertexBufferLayout<Format extends VertexFormat>(
  formats: Iterable<Format>,
  options: VertexLayoutOptions = {},
): VertexBufferLayout<Format> {
  const { stepMode = "vertex", firstLocation = 0 } = checkDictionary("options", options);
  checkChoice("stepMode", stepMode, ["vertex", "instance"]);
  checkWhole("firstLocation", firstLocation, 0, 2 ** 32 - 1);
  let end = 0;
  const attributes = readList("formats", formats).map((format, index) => {
    const byteSize = vertexFormatByteSize(format);
    const offset = roundUp(end, Math.min(byteSize, 4));
    end = offset + byteSize;
    return { format, offset, shaderLocation: firstLocation + index };
  });
  return { arrayStride: roundUp(end, 4), stepMode, attributes };
}
