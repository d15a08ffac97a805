import { specFormats } from "../spec";

/** The dimensions that a format can have on this device. */
export function dimensionsOf(device, format) {
  const { blockWidth, aspects, dimension3d } = specFormats[format];
  const in3d = dimension3d === true || device.features.has(dimension3d || "");
  return [!aspects && blockWidth === 1 && "1d", "2d", in3d && "3d"].filter(Boolean);
}

export function supports(device, format) {
  const { requiredFeature } = specFormats[format];
  // Not every core device lists core-features-and-limits.
  return (
    !requiredFeature || requiredFeature.startsWith("core") || device.features.has(requiredFeature)
  );
}
