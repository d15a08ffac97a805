import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { injectWgsl } from "../../src";

const read = (path) => readFileSync(path, "utf8");
const versionPattern = /\d+\.\d+\.\d+/;
const files = readdirSync("wgsl");

test.each(files)("%s gives its version, copyright holder and licence", (file) => {
  const [source, copyright, licence] = read(`wgsl/${file}`).split("\n");
  expect(source).toMatch(/^\/\/ From webgpu-std \d+\.\d+\.\d+\. /);
  expect(copyright).toMatch(/^\/\/ Copyright \(c\) \d{4} \w/);
  expect(read("LICENSE")).toContain(copyright.slice(3));
  expect(licence).toBe("// SPDX-License-Identifier: MIT");
});

test.each(files)("%s adds nothing to a copy with another release's comments", (file) => {
  const snippet = read(`wgsl/${file}`);
  const withoutNotice = snippet.split("\n").slice(4).join("\n");
  const copies = [
    snippet.replace(versionPattern, "0.0.1"),
    withoutNotice.replace("\n", " From webgpu-std (MIT).\n"),
  ];
  for (const copy of copies) expect(injectWgsl(copy, snippet)).toBe(copy);
});

// Users commit modules that hold this text, and any change to it makes those stale.
test("each snippet has the text of the release that its notice names", () => {
  const digests = files.map((file) => {
    const text = read(`wgsl/${file}`);
    const [version] = versionPattern.exec(text);
    return [`${file} ${version}`, createHash("sha256").update(text).digest("hex").slice(0, 16)];
  });
  expect(Object.fromEntries(digests)).toEqual({
    "billboard.wgsl 0.9.0": "73059237047fe24d",
    "cubeMap.wgsl 0.6.0": "922c689d2b3dca0d",
    "depth.wgsl 0.9.0": "d37e48be0d0dcb03",
    "matrixInverse.wgsl 0.6.0": "be7ecd42c5dd0fab",
    "sphereDepth.wgsl 0.10.0": "a80d109c33701aef",
    "srgb.wgsl 0.9.0": "388bfa2782155391",
    "textureGatherWeights.wgsl 0.10.0": "c1ec842948907cff",
    "textureLoadBilinear.wgsl 0.10.0": "12d9d7993b6b7fd5",
  });
});
