// From webgpu-std 0.10.0. Yours to copy and change.
// Copyright (c) 2026 The webgpu-std authors
// SPDX-License-Identifier: MIT

/**
 * How one level of a texture, or a region of it, is laid out in a buffer.
 *
 * A descriptor with no `mipLevelCount` is given a full chain here, though `createTexture` gives it one
 * level. The `depth32float` aspect can be copied out of a texture, but not into one. Compatibility mode
 * cannot copy out of a compressed texture.
 *
 * @param {Texture} texture
 * @param {TexelCopyOptions} [options]
 * @returns {TexelCopyLayout}
 * @throws For a copy that WebGPU forbids. `TypeError`: a multisampled texture, `depth24plus`, or depth
 * with stencil and no aspect. `RangeError`: a level that the texture lacks; a region that is off
 * the block grid, leaves the level, or is part of a depth or stencil layer; 2^53 bytes or more.
 * @see https://www.w3.org/TR/webgpu/#abstract-opdef-validating-linear-texture-data
 * @example
 * const texture = { format: "rgba8unorm", size: [100, 100] } as const;
 * texelCopyLayout(texture).bytesPerRow; // => 512
 * texelCopyLayout(texture).bufferSize; // => 51088
 * texelCopyLayout(texture, { rowAlignment: 1 }).byteLength; // => 40000
 * texelCopyLayout(texture, { origin: [90, 0] }).size.width; // => 10
 */
export function texelCopyLayout(texture, options = {}) {
  const facts = readTexture(texture);
  checkDictionary("options", options);
  const { mipLevel = 0, aspect, origin, rowAlignment = 256 } = options;
  const { blockWidth, blockHeight, blockBytes } = copyableFacts(facts.formatFacts, aspect);
  if (facts.sampleCount > 1) {
    const expected = "1: resolve a multisampled texture to copy it";
    fail(TypeError, "sampleCount", facts.sampleCount, expected);
  }
  const mipLevelCount = facts.mipLevelCount ?? fullMipLevelCount(facts.extent, facts.dimension);
  checkWhole("mipLevel", mipLevel, 0, mipLevelCount - 1);
  checkWhole("rowAlignment", rowAlignment, 1);
  const size = readRegion(facts, physicalSize(facts, mipLevel), origin, options.size);

  const packedBytesPerRow = (size.width / blockWidth) * blockBytes;
  const bytesPerRow = roundUp(packedBytesPerRow, rowAlignment);
  const rowsPerImage = size.height / blockHeight;
  const rowCount = rowsPerImage * size.depthOrArrayLayers;
  const byteLength = spannedBytes(rowCount, bytesPerRow, packedBytesPerRow);
  const bufferSize = checkByteCount(roundUp(byteLength, 4), "copy of", texture);
  return { bytesPerRow, rowsPerImage, packedBytesPerRow, size, byteLength, bufferSize };
}

/**
 * Tightly packed rows, laid out for `copyBufferToTexture` in a new array of `layout.bufferSize` bytes.
 * `layout` comes from `texelCopyLayout`. The padding is zeros, and data past the last row is ignored.
 * Bytes are copied as they are: for 16-bit floats, pass a `Float32Array` through `convertTexels` first.
 *
 * @param {ByteSource} data
 * @param {TexelCopyLayout} layout
 * @param {RowOptions} [options]
 * @returns {Uint8Array<ArrayBuffer>}
 * @throws `RangeError` for too little data; `TypeError` if `data` or `layout` is of another kind, or
 * for `flipY` on a compressed layout.
 * @see https://www.w3.org/TR/webgpu/#gputexelcopybufferlayout
 * @example
 * const layout = texelCopyLayout({ format: "r8unorm", size: [3, 3] });
 * padRows(new Uint8Array(9), layout).length; // => 516
 */
export function padRows(data, layout, options = {}) {
  const rows = readRows(layout, options);
  const paddedBytes = spannedBytes(rows.count, rows.paddedStride, rows.packedStride);
  const { bufferSize } = layout;
  if (bufferSize === undefined) failLayout(layout);
  checkWhole("layout.bufferSize", bufferSize, paddedBytes);
  const source = readSource(data, rows.count * rows.packedStride);
  const target = new Uint8Array(bufferSize);
  copyRows(rows, source, rows.packedStride, target, rows.paddedStride);
  return target;
}

/**
 * The rows of `data` without their padding, in a new array that outlives `unmap`. `layout` comes from
 * `texelCopyLayout`. Bytes past its `byteLength` are ignored.
 *
 * @param {ByteSource} data
 * @param {TexelCopyLayout} layout
 * @param {RowOptions} [options]
 * @returns {Uint8Array<ArrayBuffer>}
 * @throws `RangeError` for too little data; `TypeError` if `data` or `layout` is of another kind, or
 * for `flipY` on a compressed layout.
 * @see https://www.w3.org/TR/webgpu/#gputexelcopybufferlayout
 * @example
 * const layout = texelCopyLayout({ format: "rgba8unorm", size: [100, 100] });
 * unpadRows(new ArrayBuffer(layout.bufferSize), layout).length; // => 40000
 * const column = texelCopyLayout({ format: "r8unorm", size: [1, 2] }, { rowAlignment: 2 });
 * [...unpadRows(Uint8Array.of(1, 0, 2), column, { flipY: true })]; // => [2, 1]
 */
export function unpadRows(data, layout, options = {}) {
  const rows = readRows(layout, options);
  const source = readSource(data, spannedBytes(rows.count, rows.paddedStride, rows.packedStride));
  const target = new Uint8Array(rows.count * rows.packedStride);
  copyRows(rows, source, rows.paddedStride, target, rows.packedStride);
  return target;
}

/**
 * @param {Texture} texture
 * @returns {TextureFacts}
 */
function readTexture(texture) {
  if (!isDictionary(texture) || texture.format === undefined) {
    fail(TypeError, "texture", texture, "a GPUTexture, or a descriptor with a format and a size");
  }
  const { format, mipLevelCount, sampleCount = 1 } = texture;
  const facts = formatFacts(format);
  const size = "size" in texture ? texture.size : texture;
  const dimension = checkDimension(dimensionOf(texture));
  const extent = readExtent("size", size, 1, dimension);
  if (dimension === "1d" && (extent.height > 1 || extent.depthOrArrayLayers > 1)) {
    fail(RangeError, "size", size, "a height and depth of 1 for a 1d texture");
  }
  if (mipLevelCount !== undefined) {
    checkWhole("mipLevelCount", mipLevelCount, 1, fullMipLevelCount(extent, dimension));
  }
  if (sampleCount !== 1 && sampleCount !== 4) failNumber("sampleCount", sampleCount, "1 or 4");
  return { formatFacts: facts, extent, dimension, sampleCount, mipLevelCount };
}

/**
 * The same, for an aspect that can be copied.
 *
 * @param {FormatFacts} whole
 * @param {TextureAspect} [aspect]
 * @returns {FormatFacts}
 */
function copyableFacts(whole, aspect) {
  const facts = aspectFacts(whole, aspect);
  if (facts.encoding !== "opaque") return facts;
  if (!facts.hasStencil) {
    fail(TypeError, "format", whole.format, "a depth that can be copied, such as depth32float");
  }
  const depthCopies = aspectFacts(whole, "depth-only").encoding !== "opaque";
  const choices = depthCopies ? '"depth-only" or "stencil-only"' : '"stencil-only"';
  return fail(TypeError, "aspect for", whole.format, `${choices} to copy it`);
}

/**
 * @param {Extent3D} extent
 * @param {TextureDimension} dimension
 * @returns {number}
 */
function fullMipLevelCount(extent, dimension) {
  if (dimension === "1d") return 1;
  const depth = dimension === "3d" ? extent.depthOrArrayLayers : 1;
  const largest = Math.max(extent.width, extent.height, depth);
  // floor(log2(largest)) + 1, with no rounding.
  return 32 - Math.clz32(largest);
}

// https://www.w3.org/TR/webgpu/#abstract-opdef-validating-gputexelcopytextureinfo
/**
 * The extent of a copy from `origin` in a level: `size`, or else the rest of the level.
 *
 * @param {TextureFacts} texture
 * @param {Extent3D} level
 * @param {Origin | undefined} origin
 * @param {Size | undefined} size
 * @returns {Extent3D}
 */
function readRegion(texture, level, origin, size) {
  const rest = origin === undefined ? level : restOfLevel(texture, level, origin);
  if (size === undefined) return rest;

  const region = readExtent("size", size, 0, texture.dimension);
  const { format, blockWidth, blockHeight } = texture.formatFacts;
  if (region.width % blockWidth || region.height % blockHeight) {
    fail(RangeError, "size", size, `whole ${blockWidth}x${blockHeight} blocks of ${format}`);
  }
  if (
    region.width > rest.width ||
    region.height > rest.height ||
    region.depthOrArrayLayers > rest.depthOrArrayLayers
  ) {
    const after = origin === undefined ? "" : " after the origin";
    fail(RangeError, "size", size, `at most the level's ${spellExtent(rest)}${after}`);
  }
  checkWholeLayers(texture, level, region, "size", size);
  return region;
}

/**
 * @param {TextureFacts} texture
 * @param {number} mipLevel
 * @returns {Extent3D}
 */
function physicalSize(texture, mipLevel) {
  const size = logicalSize(texture.extent, mipLevel, texture.dimension);
  size.width = roundUp(size.width, texture.formatFacts.blockWidth);
  size.height = roundUp(size.height, texture.formatFacts.blockHeight);
  return size;
}

/**
 * Exact below 2^53, where a bit mask would wrap at 2^32.
 *
 * @param {number} value
 * @param {number} alignment
 * @returns {number}
 */
function roundUp(value, alignment) {
  const excess = value % alignment;
  return excess === 0 ? value : value + (alignment - excess);
}

/**
 * The bytes up to the end of the last row.
 *
 * @param {number} rowCount
 * @param {number} stride
 * @param {number} rowBytes
 * @returns {number}
 */
function spannedBytes(rowCount, stride, rowBytes) {
  return rowCount === 0 ? 0 : stride * (rowCount - 1) + rowBytes;
}

/**
 * @param {TextureFormat} format
 * @returns {FormatFacts}
 */
function formatFacts(format) {
  factsByFormat ??= listFormatFacts();
  return factsByFormat.get(format) ?? fail(TypeError, "format", format, "a GPUTextureFormat");
}

/**
 * @param {TextureDimension} dimension
 * @returns {TextureDimension}
 */
function checkDimension(dimension) {
  // Comparing is several times as quick as searching a list.
  if (dimension === "2d" || dimension === "3d" || dimension === "1d") return dimension;
  return fail(TypeError, "dimension", dimension, "1d, 2d, 3d");
}

/**
 * The dimension of `texture` if it has one, else `"2d"`. It is yet to be checked.
 *
 * @param {object} texture
 * @returns {TextureDimension}
 */
function dimensionOf(texture) {
  return /** @type {{ dimension?: TextureDimension } | undefined} */ (texture)?.dimension ?? "2d";
}

/**
 * Reads a size as WebGPU does. `least` is 1 for a texture and 0 for a copy.
 *
 * @param {string} name
 * @param {Size} size
 * @param {number} least
 * @param {TextureDimension} [dimension]
 * @returns {Extent3D}
 */
function readExtent(name, size, least, dimension) {
  // Most sizes are short arrays of whole numbers, and this is several times as quick for those.
  if (Array.isArray(size) && size.length <= 3) {
    /** @type {unknown} */
    const width = size[0];
    /** @type {unknown} */
    const height = size[1];
    /** @type {unknown} */
    const depthOrArrayLayers = size.length === 3 ? size[2] : 1;
    if (isSide(width) && isSide(height) && isSide(depthOrArrayLayers)) {
      return { width, height, depthOrArrayLayers };
    }
  }
  const sides = findSides(size) ?? findSides(/** @type {Unchecked | undefined} */ (size)?.size);
  if (!sides) {
    const forms =
      "[width, height?, depth?], {width, height?}, a GPUTexture, a descriptor or an image";
    fail(TypeError, name, size, forms);
  }
  // Elsewhere `depth` may mean something else, such as the bits of a decoded PNG.
  const depth = dimension === "3d" ? sides.depth : undefined;
  const { width, height = 1, depthOrArrayLayers = depth ?? 1 } = sides;
  return {
    width: readCoordinate(name, size, width, least),
    height: readCoordinate(name, size, height, least),
    depthOrArrayLayers: readCoordinate(name, size, depthOrArrayLayers, least),
  };
}

// Filled on first use, so that importing runs nothing. A Map is faster than the literal, and has
// no inherited keys such as "constructor".
/** @type {Map<string, FormatFacts> | undefined} */
let factsByFormat;

/** @returns {Map<string, FormatFacts>} */
function listFormatFacts() {
  const facts = new Map();
  for (const [format, row] of Object.entries(formatTable)) {
    const [blockWidth, blockHeight, blockBytes, channelCount, encoding, componentBytes] = row;
    facts.set(format, {
      format: /** @type {TextureFormat} */ (format),
      blockWidth,
      blockHeight,
      blockBytes,
      channelCount,
      encoding,
      componentBytes,
      hasDepth: format.includes("depth"),
      hasStencil: format.includes("stencil"),
    });
  }
  return facts;
}

/**
 * @param {unknown} value
 * @returns {value is number}
 */
function isSide(value) {
  return typeof value === "number" && value > 0 && value === value >>> 0;
}

// https://www.w3.org/TR/webgpu/#external-source-dimensions
/**
 * @param {unknown} size
 * @returns {Unchecked | undefined}
 */
function findSides(size) {
  if (!isObject(size)) return undefined;
  if (isList(size)) {
    const items = upToThree(size);
    if (!items?.length) return undefined;
    return { width: items[0], height: items[1], depthOrArrayLayers: items[2] };
  }
  const source = /** @type {Unchecked} */ (size);
  // The `width` of an <img> or a <video> is its size on the page, so theirs come first.
  if (source.naturalWidth !== undefined) {
    return { width: source.naturalWidth, height: source.naturalHeight };
  }
  if (source.videoWidth !== undefined) {
    return { width: source.videoWidth, height: source.videoHeight };
  }
  if (source.width !== undefined) return source;
  if (source.displayWidth !== undefined) {
    return { width: source.displayWidth, height: source.displayHeight };
  }
  return undefined;
}

/**
 * One side of a size or axis of an origin, `whole`. As in WebGPU, a fraction is truncated.
 *
 * @param {string} name
 * @param {unknown} whole
 * @param {unknown} value
 * @param {number} least
 * @returns {number}
 */
function readCoordinate(name, whole, value, least) {
  const isNumeric = typeof value === "number" || typeof value === "string";
  const number = isNumeric ? Math.trunc(Number(value)) : NaN;
  if (number >= least && number < 2 ** 32) return number >>> 0;
  const expected = `${least} to 2^32 - 1 on each axis, not ${describe(value)}`;
  return fail(isNumeric ? RangeError : TypeError, name, whole, expected);
}

/**
 * The items of a list of coordinates, unless it has a gap or more than three.
 *
 * @param {Iterable<unknown>} list
 * @returns {unknown[] | undefined}
 */
function upToThree(list) {
  const items = [];
  for (const item of list) {
    if (item === undefined || items.length === 3) return undefined;
    items.push(item);
  }
  return items;
}

// https://www.w3.org/TR/webgpu/#aspect-specific-format
/**
 * The facts of the format that one aspect of a format has.
 *
 * @param {FormatFacts} whole
 * @param {TextureAspect} [aspect]
 * @returns {FormatFacts}
 */
function aspectFacts(whole, aspect = "all") {
  if (aspect === "all") return whole;
  if (aspect === "stencil-only" && whole.hasStencil) return formatFacts("stencil8");
  if (aspect === "depth-only" && whole.hasDepth) {
    return formatFacts(/** @type {TextureFormat} */ (whole.format.replace("-stencil8", "")));
  }
  return fail(TypeError, "aspect", aspect, `a GPUTextureAspect that ${whole.format} has`);
}

/**
 * @param {TextureFacts} texture
 * @param {Extent3D} level
 * @param {Origin} origin
 * @returns {Extent3D}
 */
function restOfLevel(texture, level, origin) {
  const [x, y, z] = readOrigin(origin);
  const { format, blockWidth, blockHeight } = texture.formatFacts;
  if (x % blockWidth || y % blockHeight) {
    const expected = `a corner of the ${blockWidth}x${blockHeight} blocks of ${format}`;
    fail(RangeError, "origin", origin, expected);
  }
  if (x > level.width || y > level.height || z > level.depthOrArrayLayers) {
    fail(RangeError, "origin", origin, `one within the level's ${spellExtent(level)}`);
  }
  const rest = {
    width: level.width - x,
    height: level.height - y,
    depthOrArrayLayers: level.depthOrArrayLayers - z,
  };
  checkWholeLayers(texture, level, rest, "origin", origin);
  return rest;
}

/**
 * @param {Extent3D} parts
 * @returns {string}
 */
function spellExtent({ width, height, depthOrArrayLayers }) {
  return `[${width},${height},${depthOrArrayLayers}]`;
}

/**
 * Depth and stencil are copied in whole layers only. `value` is what made `region` smaller.
 *
 * @param {TextureFacts} texture
 * @param {Extent3D} level
 * @param {Extent3D} region
 * @param {string} name
 * @param {unknown} value
 * @returns {void}
 */
function checkWholeLayers(texture, level, region, name, value) {
  const { format, hasDepth, hasStencil } = texture.formatFacts;
  const isPartial = region.width < level.width || region.height < level.height;
  if (isPartial && (hasDepth || hasStencil)) {
    fail(RangeError, name, value, `whole ${level.width}x${level.height} layers of ${format}`);
  }
}

/**
 * @param {Origin} origin
 * @returns {[x: number, y: number, z: number]}
 */
function readOrigin(origin) {
  const [x = 0, y = 0, z = 0] =
    findAxes(origin) ?? fail(TypeError, "origin", origin, "[x?, y?, z?] or {x?, y?, z?}");
  /**
   * @param {unknown} axis
   * @returns {number}
   */
  const read = (axis) => readCoordinate("origin", origin, axis, 0);
  return [read(x), read(y), read(z)];
}

/**
 * @param {Origin} origin
 * @returns {unknown[] | undefined}
 */
function findAxes(origin) {
  if (isList(origin)) return upToThree(origin);
  return isDictionary(origin) ? [origin.x, origin.y, origin.z] : undefined;
}

/**
 * @param {Extent3D} extent
 * @param {number} mipLevel
 * @param {TextureDimension} dimension
 * @returns {Extent3D}
 */
function logicalSize(extent, mipLevel, dimension) {
  const width = halved(extent.width, mipLevel);
  if (dimension === "1d") return { width, height: 1, depthOrArrayLayers: 1 };
  const height = halved(extent.height, mipLevel);
  const depthOrArrayLayers = halved(extent.depthOrArrayLayers, dimension === "3d" ? mipLevel : 0);
  return { width, height, depthOrArrayLayers };
}

/**
 * @param {number} side
 * @param {number} times
 * @returns {number}
 */
function halved(side, times) {
  // A shift count wraps at 32.
  return Math.max(side >>> Math.min(times, 31), 1);
}

/**
 * @param {TexelCopyLayout} layout
 * @param {RowOptions} options
 * @returns {Rows}
 */
function readRows(layout, options) {
  if (!isLayout(layout)) failLayout(layout);
  const packedStride = checkWhole("layout.packedBytesPerRow", layout.packedBytesPerRow);
  const paddedStride = checkWhole("layout.bytesPerRow", layout.bytesPerRow, packedStride);
  const perImage = checkWhole("layout.rowsPerImage", layout.rowsPerImage);
  const images = checkWhole("layout.size.depthOrArrayLayers", layout.size.depthOrArrayLayers);

  const { flipY = false } = checkDictionary("options", options);
  checkBoolean("flipY", flipY);
  // Only a compressed layout has fewer rows than texels of height.
  if (flipY && perImage < checkWhole("layout.size.height", layout.size.height)) {
    fail(TypeError, "flipY", flipY, "false for a compressed layout, whose rows are of blocks");
  }
  return { count: perImage * images, perImage, packedStride, paddedStride, flipY };
}

/**
 * @param {unknown} layout
 * @returns {never}
 */
function failLayout(layout) {
  return fail(TypeError, "layout", layout, "a result of texelCopyLayout");
}

/**
 * @param {ByteSource} data
 * @param {number} leastBytes
 * @returns {Uint8Array}
 */
function readSource(data, leastBytes) {
  const bytes = byteArray(viewBytes("data", data));
  if (bytes.length < leastBytes) {
    fail(RangeError, "data length", bytes.length, `at least ${leastBytes} bytes`);
  }
  return bytes;
}

/**
 * @param {Rows} rows
 * @param {Uint8Array} source
 * @param {number} sourceStride
 * @param {Uint8Array} target
 * @param {number} targetStride
 * @returns {void}
 */
function copyRows(rows, source, sourceStride, target, targetStride) {
  if (target.length === 0) return;
  if (sourceStride === targetStride && !rows.flipY) {
    target.set(source.subarray(0, rows.count * rows.packedStride));
    return;
  }
  for (let firstRow = 0; firstRow < rows.count; firstRow += rows.perImage) {
    for (let y = 0; y < rows.perImage; y++) {
      const sourceY = rows.flipY ? rows.perImage - 1 - y : y;
      const start = (firstRow + sourceY) * sourceStride;
      target.set(source.subarray(start, start + rows.packedStride), (firstRow + y) * targetStride);
    }
  }
}

/**
 * @param {TexelCopyLayout} layout
 * @returns {boolean}
 */
function isLayout(layout) {
  if (!isDictionary(layout)) return false;
  const { bytesPerRow, packedBytesPerRow, rowsPerImage, size } = layout;
  const members = [bytesPerRow, packedBytesPerRow, rowsPerImage, size?.depthOrArrayLayers];
  return members.every((member) => member !== undefined);
}

/**
 * The same bytes as a `Uint8Array`.
 *
 * @param {ArrayBufferView} parts
 * @returns {Uint8Array}
 */
function byteArray({ buffer, byteOffset, byteLength }) {
  return new Uint8Array(buffer, byteOffset, byteLength);
}

/**
 * A view of exactly the bytes of `data`.
 *
 * @param {string} name
 * @param {ByteSource} data
 * @returns {DataView}
 */
function viewBytes(name, data) {
  try {
    if (ArrayBuffer.isView(data))
      return new DataView(data.buffer, data.byteOffset, data.byteLength);
    return new DataView(data);
  } catch {
    return fail(TypeError, name, data, "an ArrayBuffer or a view of one, not unmapped or detached");
  }
}

// ---- Tables -------------------------------------------------------------------------------------

// https://www.w3.org/TR/webgpu/#texture-format-caps
// Block width, height and bytes; channels; encoding; bytes in a component.
const formatTable = /** @satisfies {Record<string, FormatRow>} */ ({
  r8unorm: [1, 1, 1, 1, "unorm", 1],
  r8snorm: [1, 1, 1, 1, "snorm", 1],
  r8uint: [1, 1, 1, 1, "uint", 1],
  r8sint: [1, 1, 1, 1, "sint", 1],
  rg8unorm: [1, 1, 2, 2, "unorm", 1],
  rg8snorm: [1, 1, 2, 2, "snorm", 1],
  rg8uint: [1, 1, 2, 2, "uint", 1],
  rg8sint: [1, 1, 2, 2, "sint", 1],
  rgba8unorm: [1, 1, 4, 4, "unorm", 1],
  "rgba8unorm-srgb": [1, 1, 4, 4, "srgb", 1],
  rgba8snorm: [1, 1, 4, 4, "snorm", 1],
  rgba8uint: [1, 1, 4, 4, "uint", 1],
  rgba8sint: [1, 1, 4, 4, "sint", 1],
  bgra8unorm: [1, 1, 4, 4, "unorm", 1],
  "bgra8unorm-srgb": [1, 1, 4, 4, "srgb", 1],
  r16unorm: [1, 1, 2, 1, "unorm", 2],
  r16snorm: [1, 1, 2, 1, "snorm", 2],
  r16uint: [1, 1, 2, 1, "uint", 2],
  r16sint: [1, 1, 2, 1, "sint", 2],
  r16float: [1, 1, 2, 1, "float", 2],
  rg16unorm: [1, 1, 4, 2, "unorm", 2],
  rg16snorm: [1, 1, 4, 2, "snorm", 2],
  rg16uint: [1, 1, 4, 2, "uint", 2],
  rg16sint: [1, 1, 4, 2, "sint", 2],
  rg16float: [1, 1, 4, 2, "float", 2],
  rgba16unorm: [1, 1, 8, 4, "unorm", 2],
  rgba16snorm: [1, 1, 8, 4, "snorm", 2],
  rgba16uint: [1, 1, 8, 4, "uint", 2],
  rgba16sint: [1, 1, 8, 4, "sint", 2],
  rgba16float: [1, 1, 8, 4, "float", 2],
  r32uint: [1, 1, 4, 1, "uint", 4],
  r32sint: [1, 1, 4, 1, "sint", 4],
  r32float: [1, 1, 4, 1, "float", 4],
  rg32uint: [1, 1, 8, 2, "uint", 4],
  rg32sint: [1, 1, 8, 2, "sint", 4],
  rg32float: [1, 1, 8, 2, "float", 4],
  rgba32uint: [1, 1, 16, 4, "uint", 4],
  rgba32sint: [1, 1, 16, 4, "sint", 4],
  rgba32float: [1, 1, 16, 4, "float", 4],
  rgb10a2uint: [1, 1, 4, 4, "uint"],
  rgb10a2unorm: [1, 1, 4, 4, "unorm"],
  rg11b10ufloat: [1, 1, 4, 3, "ufloat"],
  stencil8: [1, 1, 1, 1, "uint", 1],
  depth16unorm: [1, 1, 2, 1, "unorm", 2],
  depth24plus: [1, 1, 4, 1, "opaque"],
  "depth24plus-stencil8": [1, 1, 4, 2, "opaque"],
  depth32float: [1, 1, 4, 1, "float", 4],
  "depth32float-stencil8": [1, 1, 5, 2, "opaque"],
  rgb9e5ufloat: [1, 1, 4, 3, "ufloat"],
  "bc1-rgba-unorm": [4, 4, 8, 4, "unorm"],
  "bc1-rgba-unorm-srgb": [4, 4, 8, 4, "srgb"],
  "bc2-rgba-unorm": [4, 4, 16, 4, "unorm"],
  "bc2-rgba-unorm-srgb": [4, 4, 16, 4, "srgb"],
  "bc3-rgba-unorm": [4, 4, 16, 4, "unorm"],
  "bc3-rgba-unorm-srgb": [4, 4, 16, 4, "srgb"],
  "bc4-r-unorm": [4, 4, 8, 1, "unorm"],
  "bc4-r-snorm": [4, 4, 8, 1, "snorm"],
  "bc5-rg-unorm": [4, 4, 16, 2, "unorm"],
  "bc5-rg-snorm": [4, 4, 16, 2, "snorm"],
  "bc6h-rgb-ufloat": [4, 4, 16, 3, "ufloat"],
  "bc6h-rgb-float": [4, 4, 16, 3, "float"],
  "bc7-rgba-unorm": [4, 4, 16, 4, "unorm"],
  "bc7-rgba-unorm-srgb": [4, 4, 16, 4, "srgb"],
  "etc2-rgb8unorm": [4, 4, 8, 3, "unorm"],
  "etc2-rgb8unorm-srgb": [4, 4, 8, 3, "srgb"],
  "etc2-rgb8a1unorm": [4, 4, 8, 4, "unorm"],
  "etc2-rgb8a1unorm-srgb": [4, 4, 8, 4, "srgb"],
  "etc2-rgba8unorm": [4, 4, 16, 4, "unorm"],
  "etc2-rgba8unorm-srgb": [4, 4, 16, 4, "srgb"],
  "eac-r11unorm": [4, 4, 8, 1, "unorm"],
  "eac-r11snorm": [4, 4, 8, 1, "snorm"],
  "eac-rg11unorm": [4, 4, 16, 2, "unorm"],
  "eac-rg11snorm": [4, 4, 16, 2, "snorm"],
  "astc-4x4-unorm": [4, 4, 16, 4, "unorm"],
  "astc-4x4-unorm-srgb": [4, 4, 16, 4, "srgb"],
  "astc-5x4-unorm": [5, 4, 16, 4, "unorm"],
  "astc-5x4-unorm-srgb": [5, 4, 16, 4, "srgb"],
  "astc-5x5-unorm": [5, 5, 16, 4, "unorm"],
  "astc-5x5-unorm-srgb": [5, 5, 16, 4, "srgb"],
  "astc-6x5-unorm": [6, 5, 16, 4, "unorm"],
  "astc-6x5-unorm-srgb": [6, 5, 16, 4, "srgb"],
  "astc-6x6-unorm": [6, 6, 16, 4, "unorm"],
  "astc-6x6-unorm-srgb": [6, 6, 16, 4, "srgb"],
  "astc-8x5-unorm": [8, 5, 16, 4, "unorm"],
  "astc-8x5-unorm-srgb": [8, 5, 16, 4, "srgb"],
  "astc-8x6-unorm": [8, 6, 16, 4, "unorm"],
  "astc-8x6-unorm-srgb": [8, 6, 16, 4, "srgb"],
  "astc-8x8-unorm": [8, 8, 16, 4, "unorm"],
  "astc-8x8-unorm-srgb": [8, 8, 16, 4, "srgb"],
  "astc-10x5-unorm": [10, 5, 16, 4, "unorm"],
  "astc-10x5-unorm-srgb": [10, 5, 16, 4, "srgb"],
  "astc-10x6-unorm": [10, 6, 16, 4, "unorm"],
  "astc-10x6-unorm-srgb": [10, 6, 16, 4, "srgb"],
  "astc-10x8-unorm": [10, 8, 16, 4, "unorm"],
  "astc-10x8-unorm-srgb": [10, 8, 16, 4, "srgb"],
  "astc-10x10-unorm": [10, 10, 16, 4, "unorm"],
  "astc-10x10-unorm-srgb": [10, 10, 16, 4, "srgb"],
  "astc-12x10-unorm": [12, 10, 16, 4, "unorm"],
  "astc-12x10-unorm-srgb": [12, 10, 16, 4, "srgb"],
  "astc-12x12-unorm": [12, 12, 16, 4, "unorm"],
  "astc-12x12-unorm-srgb": [12, 12, 16, 4, "srgb"],
});

// ---- Types --------------------------------------------------------------------------------------

/**
 * A `GPUTexture`, or a `GPUTextureDescriptor` whose `usage` may be left out.
 *
 * @typedef {DescriptorMembers & { readonly format: TextureFormat } & (
 *     | { readonly size: Size }
 *     | {
 *         readonly width: number;
 *         readonly height: number;
 *         readonly depthOrArrayLayers?: number;
 *         readonly depth?: unknown;
 *       }
 *   )} Texture
 */

/**
 * A `GPUTexelCopyTextureInfo` fits this type.
 *
 * @typedef {object} TexelCopyOptions
 * @property {number | undefined} [mipLevel] Default 0.
 * @property {TextureAspect | undefined} [aspect] Default `"all"`.
 * @property {Origin | undefined} [origin] Where the region starts, in texels. Default `[0, 0, 0]`.
 * @property {Size | undefined} [size]
 *   The region to copy, in texels. Default: the rest of the level.
 * @property {number | undefined} [rowAlignment]
 *   Default 256, which buffer copies need. Pass 1 for `writeTexture`.
 * @property {unknown} [texture] Not read.
 */

/**
 * Serves as a `GPUTexelCopyBufferLayout`. Rows are rows of blocks.
 *
 * @typedef {object} TexelCopyLayout
 * @property {number} bytesPerRow
 * @property {number} rowsPerImage
 * @property {number} packedBytesPerRow A row without its padding.
 * @property {Extent3D} size The copy's size, in texels.
 * @property {number} byteLength The least data that WebGPU accepts: the last row is not padded.
 * @property {number} bufferSize `byteLength` rounded up to 4, so that the buffer can be mapped.
 */

/**
 * The rest of a `GPUTextureDescriptor`, so that one can be written in place.
 *
 * @typedef {object} DescriptorMembers
 * @property {TextureDimension | undefined} [dimension]
 * @property {number | undefined} [mipLevelCount]
 * @property {number | undefined} [sampleCount]
 * @property {unknown} [format]
 * @property {unknown} [usage]
 * @property {unknown} [label]
 * @property {unknown} [viewFormats]
 * @property {unknown} [textureBindingViewDimension]
 */

/**
 * The name of a texture format: the same union as `GPUTextureFormat`.
 *
 * @typedef {keyof typeof formatTable} TextureFormat
 */

/**
 * Any `GPUExtent3D`, a `GPUTexture` or its descriptor, or whatever `copyExternalImageToTexture`
 * takes: an `<img>`, `<video>`, `VideoFrame`, `ImageBitmap`, `ImageData` or canvas. The size of a 3d
 * texture may have `depth` in place of `depthOrArrayLayers`, as in an engine.
 *
 * @typedef {DirectSize | ({ readonly size: DirectSize } & DescriptorMembers)} Size
 */

/**
 * The same union as `GPUTextureDimension`.
 *
 * @typedef {"1d" | "2d" | "3d"} TextureDimension
 */

/** @typedef {readonly [number, number, number, number, FormatEncoding, number?]} FormatRow */

/**
 * "opaque" where the bits cannot be copied as they are: depth24plus, and depth with stencil.
 *
 * @typedef {TextureComponentType | "srgb" | "opaque"} FormatEncoding
 */

/**
 * How a format stores its components: the suffix of its name.
 *
 * @typedef {"unorm" | "snorm" | "uint" | "sint" | "float" | "ufloat"} TextureComponentType
 */

/**
 * @typedef {(
 *   | Iterable<number>
 *   | {
 *       readonly width: number;
 *       readonly height?: number | undefined;
 *       readonly depthOrArrayLayers?: number | undefined;
 *       readonly depth?: unknown;
 *     }
 *   | { readonly displayWidth: number; readonly displayHeight: number }
 * )} DirectSize
 */

/**
 * The same union as `GPUTextureAspect`.
 *
 * @typedef {"all" | "depth-only" | "stencil-only"} TextureAspect
 */

/**
 * Any `GPUOrigin3D`.
 *
 * @typedef {(
 *   | Iterable<number>
 *   | {
 *       readonly x?: number | undefined;
 *       readonly y?: number | undefined;
 *       readonly z?: number | undefined;
 *     }
 * )} Origin
 */

/**
 * A `GPUExtent3DDict` with nothing left out.
 *
 * @typedef {object} Extent3D
 * @property {number} width
 * @property {number} height
 * @property {number} depthOrArrayLayers
 */

/**
 * @typedef {object} TextureFacts
 * @property {FormatFacts} formatFacts
 * @property {Extent3D} extent
 * @property {TextureDimension} dimension
 * @property {number} sampleCount
 * @property {number | undefined} mipLevelCount
 */

/**
 * @typedef {object} FormatFacts
 * @property {TextureFormat} format
 * @property {number} blockWidth
 * @property {number} blockHeight
 * @property {number} blockBytes
 *   The texel block memory cost, or its lower bound where the spec gives a range.
 * @property {number} channelCount
 * @property {FormatEncoding} encoding
 * @property {number | undefined} componentBytes
 *   Only where all components are alike and whole bytes.
 * @property {boolean} hasDepth
 * @property {boolean} hasStencil
 */

/**
 * What a size may have. The members are yet to be checked.
 *
 * @typedef {{
 *   readonly [
 *     Key in keyof Extent3D | `${SourcePrefix}${"Width" | "Height"}` | "depth" | "size"
 *   ]?: unknown;
 * }} Unchecked
 */

/** @typedef {"natural" | "video" | "display"} SourcePrefix */

/**
 * An `ArrayBuffer`, or any view of one.
 *
 * @typedef {ArrayBufferLike | ArrayBufferView} ByteSource
 */

/**
 * @typedef {object} RowOptions
 * @property {boolean | undefined} [flipY] Reverses the rows of each image. Default `false`.
 */

/**
 * @typedef {object} Rows
 * @property {number} count In all of the images.
 * @property {number} perImage
 * @property {number} packedStride
 * @property {number} paddedStride
 * @property {boolean} flipY
 */

// ---- Checks and error text ----------------------------------------------------------------------

// Each check returns the value that it was given.

/**
 * @template T
 * @param {string} name
 * @param {T} value
 * @returns {T}
 */
function checkDictionary(name, value) {
  return isDictionary(value) ? value : fail(TypeError, name, value, "a dictionary");
}

/**
 * Throws an error that says where, what was passed, and what would do, in under 300 characters.
 *
 * @param {new (message: string) => Error} ErrorType
 * @param {string} name
 * @param {unknown} value
 * @param {string} expected
 * @returns {never}
 */
function fail(ErrorType, name, value, expected) {
  // Both ends of a long path matter.
  const place = clip(name, 40, 40);
  throw new ErrorType(`Invalid ${place} ${describe(value)}: expected ${clip(expected, 70, 40)}`);
}

/**
 * @param {string} name
 * @param {number} value
 * @returns {number}
 */
function checkWhole(name, value, least = 0, most = Number.MAX_SAFE_INTEGER) {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  return failNumber(name, value, `a whole number from ${least} to ${most}`);
}

/**
 * Returns `byteCount` if it is exact. If not, the fault is in `value`, from which it was counted.
 *
 * @param {number} byteCount
 * @param {string} name
 * @param {unknown} value
 * @returns {number}
 */
function checkByteCount(byteCount, name, value) {
  if (Number.isSafeInteger(byteCount)) return byteCount;
  return fail(RangeError, name, value, "one that comes to less than 2^53 bytes");
}

/**
 * A list, a `Map` or a `Promise` is no dictionary: it would read as all defaults.
 *
 * @param {unknown} value
 * @returns {boolean}
 */
function isDictionary(value) {
  return (
    isObject(value) &&
    !isList(value) &&
    typeof (/** @type {{ then?: unknown }} */ (value).then) !== "function"
  );
}

/**
 * A wrong number is a `RangeError`, and anything else in a number's place a `TypeError`.
 *
 * @param {string} name
 * @param {unknown} value
 * @param {string} expected
 * @returns {never}
 */
function failNumber(name, value, expected) {
  return fail(typeof value === "number" ? RangeError : TypeError, name, value, expected);
}

/**
 * @param {unknown} value
 * @returns {value is object}
 */
function isObject(value) {
  return typeof value === "object" && value !== null;
}

/**
 * A string is no list: it would read as its letters.
 *
 * @param {unknown} value
 * @returns {value is Iterable<unknown>}
 */
function isList(value) {
  return isObject(value) && Symbol.iterator in value;
}

/**
 * A short picture of any value: an object's class, or else its first items. It never throws.
 *
 * @param {unknown} value
 * @returns {string}
 */
function describe(value, depth = 0) {
  try {
    return clip(spell(value, depth));
  } catch {
    // A getter or a Proxy threw.
    return typeof value;
  }
}

/**
 * `text`, or if it is longer than they are, its first `head` and last `tail` characters.
 *
 * @param {string} text
 * @returns {string}
 */
function clip(text, head = 80, tail = 0) {
  if (text.length <= head + tail) return text;
  return `${text.slice(0, head)}...${text.slice(text.length - tail)}`;
}

/**
 * @param {unknown} value
 * @param {number} depth
 * @returns {string}
 */
function spell(value, depth) {
  if (typeof value === "string") return `"${value}"`;
  if (typeof value === "bigint") return `${value}n`;
  if (Object(value) !== value) return String(value);
  if (depth > 1) return "...";
  /**
   * @param {unknown} item
   * @returns {string}
   */
  const inner = (item) => describe(item, depth + 1);
  // More than 80 items would be clipped anyway.
  if (Array.isArray(value)) {
    // `slice` and `map` would call a subclass's constructor.
    const items = Array.from({ length: Math.min(value.length, 80) }, (_, i) => inner(value[i]));
    return `[${items.join()}]`;
  }
  const object = /** @type {Record<string, unknown>} */ (value);
  const className = object.constructor?.name;
  if (className && className !== "Object") return `${className}`;
  const keys = Object.keys(object).slice(0, 80);
  return `{${keys.map((key) => `${key}: ${inner(object[key])}`).join(", ")}}`;
}

/**
 * @param {string} name
 * @param {boolean} value
 * @returns {boolean}
 */
function checkBoolean(name, value) {
  return typeof value === "boolean" ? value : fail(TypeError, name, value, "true or false");
}
