// `preprocessWgsl` has an eighth of its limit and of its 512 MB here. `npm run limits` has them whole.
import { expect, test } from "vitest";
import { withLineFeeds } from "../../src/base/wgslText";
import { runInHeap } from "./runInHeap";

test.each([
  ["preprocessWgsl(code)", 2 ** 23, "line comments"],
  ["preprocessWgsl(code)", 2 ** 23, "blank lines from Windows"],
  ["preprocessWgsl(code)", 2 ** 23, "marks of direction"],
  ["preprocessWgsl(code)", 2 ** 23, "lines that enable"],
  ["preprocessWgsl(code)", 2 ** 23, "a macro of many macros"],
  ["preprocessWgsl(code)", 2 ** 23, "a continued macro"],
  [
    'preprocessWgsl("#include a", { includes: { a: code }, includeOnce: false })',
    2 ** 23,
    "empty directives",
  ],
  ["injectWgsl(code, code)", 2 ** 21, "short statements"],
  ["injectWgsl(code, code)", 2 ** 21, "one long directive"],
])("%s on %i characters of %s", (call, length, name) => {
  const script = `
    import { injectWgsl } from "./src/index.ts";
    import { preprocessWgsl } from "./src/preprocess/index.ts";
    import { largeTexts } from "./test/large/texts.ts";
    const code = largeTexts[${JSON.stringify(name)}](${length});
    ${call};`;
  const megabytes = call.startsWith("preprocessWgsl") ? 64 : 96;
  expect(runInHeap(megabytes, script)).toMatchObject({ status: 0, stderr: "" });
});

test.each(["", "a", "\n"])("a long text's CR LFs are each one line end, after %j", (start) => {
  expect(withLineFeeds(start + "\r\n".repeat(1e5)) === start + "\n".repeat(1e5)).toBe(true);
});
