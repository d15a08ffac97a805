import { isDictionary, isList } from "../base/check";
import { fail } from "../base/fail";
import {
  readCoordinate,
  readExtent,
  upToThree,
  type Extent3D,
  type Size,
} from "../extent/readExtent";
import type { TextureFacts } from "./readTexture";

/** Any `GPUOrigin3D`. */
export type Origin =
  | Iterable<number>
  | {
      readonly x?: number | undefined;
      readonly y?: number | undefined;
      readonly z?: number | undefined;
    };

// https://www.w3.org/TR/webgpu/#abstract-opdef-validating-gputexelcopytextureinfo
/** The extent of a copy from `origin` in a level: `size`, or else the rest of the level. */
export function readRegion(
  texture: TextureFacts,
  level: Extent3D,
  origin: Origin | undefined,
  size: Size | undefined,
): Extent3D {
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

function restOfLevel(texture: TextureFacts, level: Extent3D, origin: Origin): Extent3D {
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

function readOrigin(origin: Origin): [x: number, y: number, z: number] {
  const [x = 0, y = 0, z = 0] =
    findAxes(origin) ?? fail(TypeError, "origin", origin, "[x?, y?, z?] or {x?, y?, z?}");
  const read = (axis: unknown): number => readCoordinate("origin", origin, axis, 0);
  return [read(x), read(y), read(z)];
}

function findAxes(origin: Origin): unknown[] | undefined {
  if (isList(origin)) return upToThree(origin);
  return isDictionary(origin) ? [origin.x, origin.y, origin.z] : undefined;
}

/** Depth and stencil are copied in whole layers only. `value` is what made `region` smaller. */
function checkWholeLayers(
  texture: TextureFacts,
  level: Extent3D,
  region: Extent3D,
  name: string,
  value: unknown,
): void {
  const { format, hasDepth, hasStencil } = texture.formatFacts;
  const isPartial = region.width < level.width || region.height < level.height;
  if (isPartial && (hasDepth || hasStencil)) {
    fail(RangeError, name, value, `whole ${level.width}x${level.height} layers of ${format}`);
  }
}

function spellExtent({ width, height, depthOrArrayLayers }: Extent3D): string {
  return `[${width},${height},${depthOrArrayLayers}]`;
}
