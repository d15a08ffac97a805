import { expect, test } from "vitest";
import { describeChanges } from "../scripts/sizeChanges";

const sizes = (minified, gzipped) => ({ f: { minified, gzipped } });

test.each([
  ["a byte more", sizes(2001, 1000), "2001 B (1000 gzipped)"],
  ["a byte less", sizes(1999, 1000), "1999 B (1000 gzipped)"],
  ["text that gzips worse", sizes(2000, 1030), "2000 B (1030 gzipped)"],
  ["an export that is gone", {}, "nothing"],
])("%s is a change of size", (_, measured, now) => {
  expect(describeChanges(sizes(2000, 1000), measured)).toEqual([
    `f: from 2000 B (1000 gzipped) to ${now}`,
  ]);
});

test("a new export is one too", () => {
  expect(describeChanges({}, sizes(20, 10))).toEqual(["f: from nothing to 20 B (10 gzipped)"]);
});

test("another zlib's few bytes are not", () => {
  expect(describeChanges(sizes(2000, 1000), sizes(2000, 1009))).toEqual([]);
});
