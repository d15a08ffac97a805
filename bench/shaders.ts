/** Preprocessing and injection. */
import { injectWgsl } from "../dist/index.js";
import { preprocessWgsl } from "../dist/preprocess.js";
import { refused } from "../test/large/runaway";
import {
  allocating,
  each,
  eachAwaited,
  growth,
  passing,
  task,
  type Contender,
  type Task,
} from "./task";

/** `count` functions of ten lines, each with one conditional between `open` and `close`. */
function shader(count: number, open: string, close: string): string {
  const source = (i: number): string => `// Shades with light ${i}.
fn shade${i}(normal: vec3f, light: vec3f) -> vec3f {
  var colour = vec3f(max(dot(normal, light), 0.0));
  let rim = pow(1.0 - abs(normal.z), ${i}.0);
${open.replace("?", i % 2 ? "ON" : "OFF")}
  colour = mix(colour, vec3f(0.5, 0.6, 0.7), rim);
${close}
  colour += vec3f(rim * 0.25);
  return colour;
}`;
  return Array.from({ length: count }, (_, i) => source(i)).join("\n");
}

const defines = { ON: true, OFF: false };
const mine = (source: string): string => preprocessWgsl(source, { defines }).code;

function checkBranches(code: string): void {
  if (code.match(/mix\(/g)?.length !== 50) throw new Error("A contender kept the wrong branches");
}

const small = shader(100, "#if ?", "#endif");

const preprocessing = task(
  "1,000 lines, 100 conditionals",
  {
    mine: {
      label: "`preprocessWgsl`",
      imports: ["*", "../dist/preprocess.js"],
      prepare: () => {
        checkBranches(mine(small));
        return { job: each([small], mine) };
      },
    },
    wesl: {
      label: "wesl `link`",
      imports: ["link", "wesl"],
      prepare: async () => {
        const { link } = await import("wesl");
        const weslSrc = { "main.wesl": shader(100, "@if(?) {", "}") };
        const run = async (): Promise<string> =>
          (await link({ weslSrc, conditions: defines })).dest;
        checkBranches(await run());
        return { job: eachAwaited(run) };
      },
    },
    tagged: {
      label: "wgsl-preprocessor",
      imports: ["wgsl", "wgsl-preprocessor/wgsl-preprocessor.js"],
      prepare: async () => {
        const { wgsl } = await import("wgsl-preprocessor/wgsl-preprocessor.js");
        const strings = small.split(/\bON\b|\bOFF\b/);
        const values = strings.slice(1).map((_, i) => i % 2 === 1);
        checkBranches(wgsl(strings, ...values));
        return { job: each([strings], (strings) => wgsl(strings, ...values)) };
      },
    },
  },
  ({ mine, wesl }) => [["wesl `link`, over `preprocessWgsl`", wesl / mine, "at least", 10]],
);

const slowestRefusal = task(
  "Runaway input",
  {
    mine: {
      label: "`preprocessWgsl`, slowest refusal",
      prepare: () => {
        const timed = refused.map(([name, , args]) => {
          const given = args();
          const run = (): unknown => passing([given], (given) => preprocessWgsl(...given));
          const start = performance.now();
          run();
          return { name, run, milliseconds: performance.now() - start };
        });
        const { name, run } = timed.reduce((a, b) => (a.milliseconds > b.milliseconds ? a : b));
        return { job: each([0], run), detail: `: ${name}` };
      },
    },
  },
  ({ mine }) => [["Seconds for the slowest refusal", mine / 1e9, "at most", 1]],
);

function onText(label: string, text: () => string, run: (text: string) => unknown): Contender {
  return { label, prepare: () => ({ job: each([text()], run) }) };
}

const count = (amount: number): string => amount.toLocaleString("en");

export const shaderTasks: Task[] = [
  preprocessing,
  growth("`preprocessWgsl` on many lines", [1, 10, 100], (scale) =>
    onText(`${count(1000 * scale)} lines`, () => shader(100 * scale, "#if ?", "#endif"), mine),
  ),
  growth("`preprocessWgsl` on one line", [1, 10, 100], (scale) =>
    onText(
      `${count(1000 * scale)} macros`,
      () => `#define N 4\n${"x = N * y; /* c */ ".repeat(1000 * scale)}`,
      mine,
    ),
  ),
  allocating(slowestRefusal),
  growth("`injectWgsl` of comments", [1, 10], (scale) => ({
    label: `${count(1000 * scale)} snippets`,
    prepare: () => {
      const snippets = Array.from({ length: 1000 * scale }, (_, i) => `// Note ${i}.`);
      return { job: each([snippets], (snippets) => injectWgsl("", ...snippets)) };
    },
  })),
  growth("`injectWgsl`, half of them held", [1, 10], (scale) => ({
    label: `${count(100 * scale)} snippets`,
    prepare: () => {
      const snippets = shader(100 * scale, "", "").split(/(?=\/\/ Shades)/);
      const holder = shader(50 * scale, "", "");
      return { job: each([holder], (holder) => injectWgsl(holder, ...snippets)) };
    },
  })),
];
