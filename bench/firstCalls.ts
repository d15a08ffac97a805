/** A program's first calls of `writeVertices`, which a warm-up would hide. Each round has a fresh Node. */
import { execFileSync } from "node:child_process";
import { allocating, task, type Contender, type Task } from "./task";

const callCount = 21;
const vertexCount = 200_000;
const entry = new URL("../dist/index.js", import.meta.url);

/** The strings are JavaScript, to be run in that Node. */
interface Case {
  title: string;
  format: string;
  /** The class of the list that is given, and its item `i`. */
  list: "Array" | "Float32Array";
  item: string;
  /** The class of the array that a loop by hand fills, and what it stores for `value`. */
  target: string;
  stored: string;
  mostTimes: number;
}

const norms = {
  format: "unorm8x4",
  item: "Math.abs(Math.sin(i))",
  target: "Uint8Array",
  stored: "Math.round(Math.min(Math.max(value, 0), 1) * 255)",
  mostTimes: 3,
};
const cases: Case[] = [
  {
    title: "an array to float32x3",
    format: "float32x3",
    list: "Array",
    item: "Math.sin(i)",
    target: "Float32Array",
    stored: "value",
    mostTimes: 10,
  },
  {
    title: "an array to uint16x4",
    format: "uint16x4",
    list: "Array",
    item: "i % 65536",
    target: "Uint16Array",
    stored: "value",
    mostTimes: 10,
  },
  { title: "an array to unorm8x4", list: "Array", ...norms },
  { title: "a Float32Array to unorm8x4", list: "Float32Array", ...norms },
];

function programFor({ format, list, item, target, stored }: Case, call: string): string {
  return `import { vertexBufferLayout, vertexFormatInfo, writeVertices } from "${entry}";
    const layout = vertexBufferLayout(["${format}"]);
    const length = ${vertexCount} * vertexFormatInfo("${format}").componentCount;
    const list = ${list}.from({ length }, (_, i) => ${item});
    const target = new ${target}(length);
    function byHand(list, target) {
      for (let i = 0; i < list.length; i++) {
        const value = list[i];
        target[i] = ${stored};
      }
    }
    const start = performance.now();
    for (let call = 0; call < ${callCount}; call++) ${call};
    console.log(performance.now() - start);
    const expected = new ${target}(length);
    byHand(list, expected);
    if (expected.some((value, i) => value !== target[i])) throw new Error("It wrote other bytes");`;
}

function inFreshNode(label: string, program: string): Contender {
  const job = (count: number): number => {
    let milliseconds = 0;
    for (let i = 0; i < count; i++) {
      milliseconds += Number(
        execFileSync(process.execPath, ["--input-type=module", "-e", program]),
      );
    }
    return milliseconds;
  };
  return { label, itemsPerCall: callCount, prepare: () => ({ job }) };
}

// As for calls that allocate, the fastest round would only show luck, so these take the median.
export const firstCallTasks: Task[] = cases.map((item) =>
  allocating(
    task(
      `First ${callCount} calls, ${item.title}`,
      {
        mine: inFreshNode(
          "`writeVertices`",
          programFor(item, "writeVertices(layout, [list], target)"),
        ),
        hand: inFreshNode("a loop by hand", programFor(item, "byHand(list, target)")),
      },
      ({ mine, hand }) => [
        [`First calls, ${item.title}, over a loop by hand`, mine / hand, "at most", item.mostTimes],
      ],
    ),
  ),
);
