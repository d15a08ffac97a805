import { expect, test } from "vitest";
import { textureFormatGamma } from "../../../src";
import { srgb } from "../../../src/wgsl";
import { times } from "../../random";
import { executingDevice } from "../device";
import { distance } from "../reference";
import { fullScreenVertex, render } from "../run";

const device = await executingDevice();

/** The 256 greys that a target stores when the shader writes `value`, in terms of `ramp`. */
async function stored(format, value) {
  const code = `${srgb}${fullScreenVertex}
    @fragment fn fs(@builtin(position) at: vec4f) -> @location(0) vec4f {
      let ramp = floor(at.x) / 255;
      return vec4f(vec3f(${value}), 1);
    }`;
  const bytes = new Uint8Array(await render(device, format, [256, 1], code));
  return times(256, (x) => bytes[x * 4]);
}

test.each(["rgba8unorm", "bgra8unorm"])(
  "encoded colours look alike on %s and its twin",
  async (plain) => {
    const advised = (format) => stored(format, `pow(ramp, ${textureFormatGamma(format)})`);
    const ramp = times(256, (x) => x);
    expect(await advised(plain)).toEqual(ramp);
    expect(distance(await advised(`${plain}-srgb`), ramp)).toBeLessThanOrEqual(9);
    expect(distance(await stored(`${plain}-srgb`, "ramp"), ramp)).toBeGreaterThan(70);
  },
);

test("linear colours go unchanged to an sRGB target", async () => {
  const [once] = await stored("rgba8unorm-srgb", "0.5");
  const [twice] = await stored("rgba8unorm-srgb", "pow(0.5, 1 / 2.2)");
  expect(Math.abs(once - 188)).toBeLessThanOrEqual(1);
  expect(Math.abs(twice - 223)).toBeLessThanOrEqual(1);
});

test("linear colours that are encoded for a plain target look as they do on an sRGB one", async () => {
  const encoded = await stored("rgba8unorm", "srgbFromLinear(vec3f(ramp))");
  expect(distance(encoded, await stored("rgba8unorm-srgb", "ramp"))).toBeLessThanOrEqual(1);
});
