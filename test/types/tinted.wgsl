#include <srgb>
#include "light.inc"
@group(0) @binding(0) var<uniform> light: Light;
@fragment fn fs() -> @location(0) vec4f { return vec4f(srgbFromLinear(light.colour * GAIN), 1); }
