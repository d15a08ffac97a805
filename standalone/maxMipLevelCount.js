// From webgpu-std 0.6.0, by `npm run standalone`. Yours to copy and change.
// Copyright (c) 2026 The webgpu-std authors
// SPDX-License-Identifier: MIT

/**
 * The largest `mipLevelCount` that a texture of this size can have. A 1d texture has one level, and
 * the layers of a 2d texture do not count.
 *
 * `dimension` defaults to that of a texture or descriptor passed as the size, else to `"2d"`.
 *
 * @throws `TypeError` for a malformed size or unknown dimension; `RangeError` for a width, height or
 * depth outside 1 to 2^32 - 1, which includes an image or video that has not loaded.
 * @see https://www.w3.org/TR/webgpu/#abstract-opdef-maximum-miplevel-count
 * @example
 * maxMipLevelCount([256, 64]); // => 9
 * maxMipLevelCount({ width: 32, height: 32, depthOrArrayLayers: 64 }, "3d"); // => 7
 */
export function maxMipLevelCount(size, dimension) {
  return fullMipLevelCount(readExtent("size", size, 1), readDimension(size, dimension));
}

/**
 * `maxMipLevelCount` for a 1d texture: 1 for every valid size.
 *
 * @throws As `maxMipLevelCount` does.
 * @see https://www.w3.org/TR/webgpu/#abstract-opdef-maximum-miplevel-count
 * @example
 * maxMipLevelCount1D([256]); // => 1
 */
export function maxMipLevelCount1D(size) {
  return maxMipLevelCount(size, "1d");
}

/**
 * `maxMipLevelCount` for a 2d texture, array or cube. Layers do not count.
 *
 * @throws As `maxMipLevelCount` does.
 * @see https://www.w3.org/TR/webgpu/#abstract-opdef-maximum-miplevel-count
 * @example
 * maxMipLevelCount2D([32, 32, 64]); // => 6
 */
export function maxMipLevelCount2D(size) {
  return maxMipLevelCount(size, "2d");
}

/**
 * `maxMipLevelCount` for a 3d texture. Depth counts like width and height.
 *
 * @throws As `maxMipLevelCount` does.
 * @see https://www.w3.org/TR/webgpu/#abstract-opdef-maximum-miplevel-count
 * @example
 * maxMipLevelCount3D([32, 32, 64]); // => 7
 */
export function maxMipLevelCount3D(size) {
  return maxMipLevelCount(size, "3d");
}

function fullMipLevelCount(extent, dimension) {
  if (dimension === "1d") return 1;
  const depth = dimension === "3d" ? extent.depthOrArrayLayers : 1;
  const largest = Math.max(extent.width, extent.height, depth);
  // floor(log2(largest)) + 1, with no rounding.
  return 32 - Math.clz32(largest);
}

/** Reads a size as WebGPU does. `least` is 1 for a texture and 0 for a copy. */
function readExtent(name, size, least) {
  const sides = findSides(size) ?? findSides(size?.size);
  if (!sides) {
    const forms = "[width, height?, depth?], {width, height?}, a texture, a descriptor or an image";
    fail(TypeError, name, size, forms);
  }
  const { width, height = 1, depthOrArrayLayers = 1 } = sides;
  return {
    width: readCoordinate(name, size, width, least),
    height: readCoordinate(name, size, height, least),
    depthOrArrayLayers: readCoordinate(name, size, depthOrArrayLayers, least),
  };
}

/** The dimension given, else that of `texture` if it has one, else `"2d"`. */
function readDimension(texture, dimension = texture.dimension ?? "2d") {
  return checkChoice("dimension", dimension, dimensions);
}

// https://www.w3.org/TR/webgpu/#external-source-dimensions
function findSides(size) {
  if (!isObject(size)) return undefined;
  if (isList(size)) {
    const items = upToThree(size);
    if (!items?.length) return undefined;
    return { width: items[0], height: items[1], depthOrArrayLayers: items[2] };
  }
  const source = size;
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

/** One side of a size or axis of an origin, `whole`. As in WebGPU, a fraction is truncated. */
function readCoordinate(name, whole, value, least) {
  const isNumeric = typeof value === "number" || typeof value === "string";
  const number = isNumeric ? Math.trunc(Number(value)) : NaN;
  if (number >= least && number < 2 ** 32) return number >>> 0;
  const expected = `${least} to 2^32 - 1 on each axis, not ${describe(value)}`;
  return fail(isNumeric ? RangeError : TypeError, name, whole, expected);
}

/** The items of a list of coordinates, unless it has a gap or more than three. */
function upToThree(list) {
  // Most are arrays, which need no copy.
  if (Array.isArray(list) && list.length <= 3 && !list.includes(undefined)) return list;
  const items = [];
  for (const item of list) {
    if (item === undefined || items.length === 3) return undefined;
    items.push(item);
  }
  return items;
}

const dimensions = ["1d", "2d", "3d"];

// ---- Checks and error text ----------------------------------------------------------------------

/** Throws an error that says where, what was passed, and what would do, in under 300 characters. */
function fail(ErrorType, name, value, expected) {
  // Both ends of a long path matter.
  const place = clip(name, 40, 40);
  throw new ErrorType(`Invalid ${place} ${describe(value)}: expected ${clip(expected, 70, 40)}`);
}

function isObject(value) {
  return typeof value === "object" && value !== null;
}

/** A string is no list: it would read as its letters. */
function isList(value) {
  return isObject(value) && Symbol.iterator in value;
}

/** `text`, or if it is longer than they are, its first `head` and last `tail` characters. */
function clip(text, head = 80, tail = 0) {
  if (text.length <= head + tail) return text;
  return `${text.slice(0, head)}...${text.slice(text.length - tail)}`;
}

/** A short picture of any value: an object's class, or else its first items. It never throws. */
function describe(value, depth = 0) {
  try {
    return clip(spell(value, depth));
  } catch {
    // A getter or a Proxy threw.
    return typeof value;
  }
}

function spell(value, depth) {
  if (typeof value === "string") return `"${value}"`;
  if (typeof value === "bigint") return `${value}n`;
  if (Object(value) !== value) return String(value);
  if (depth > 1) return "...";
  const inner = (item) => describe(item, depth + 1);
  // More than 80 items would be clipped anyway.
  if (Array.isArray(value)) {
    // `slice` and `map` would call a subclass's constructor.
    const items = Array.from({ length: Math.min(value.length, 80) }, (_, i) => inner(value[i]));
    return `[${items.join()}]`;
  }
  const object = value;
  const className = object.constructor?.name;
  if (className && className !== "Object") return `${className}`;
  const keys = Object.keys(object).slice(0, 80);
  return `{${keys.map((key) => `${key}: ${inner(object[key])}`).join(", ")}}`;
}

function checkChoice(name, value, choices) {
  return choices.includes(value) ? value : fail(TypeError, name, value, choices.join(", "));
}
