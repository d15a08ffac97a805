// Random programs in the part that we share with C, each written together with what C makes of it.
import { times } from "../random";

// The C standard's binary operators, from the loosest to the tightest, less division.
const levels = [
  { "||": (a, b) => a !== 0n || b !== 0n },
  { "&&": (a, b) => a !== 0n && b !== 0n },
  { "|": (a, b) => a | b },
  { "^": (a, b) => a ^ b },
  { "&": (a, b) => a & b },
  { "==": (a, b) => a === b, "!=": (a, b) => a !== b },
  { "<": (a, b) => a < b, ">": (a, b) => a > b, "<=": (a, b) => a <= b, ">=": (a, b) => a >= b },
  { "<<": (a, b) => a * 2n ** b, ">>": (a, b) => a >> b },
  { "+": (a, b) => a + b, "-": (a, b) => a - b },
  { "*": (a, b) => a * b },
];
const unary = { "-": (a) => -a, "+": (a) => a, "~": (a) => -a - 1n, "!": (a) => a === 0n };
const names = ["A", "B", "C", "D"];

/** A tree's text, with parentheses only where C needs them, and its value given the macros. */
function expression(random, depth, macros) {
  const atom = (text, value) => ({ text, value: BigInt(value), level: levels.length });
  const within = ({ text, level }, least) => (level < least ? `(${text})` : text);
  const name = random.pick(names);
  if (depth === 0) {
    const number = random.pick([0, 1, 2, 3, random.whole(0, 99), 2 ** random.whole(0, 40)]);
    return random.pick([
      atom(`${number}`, number),
      atom(`0x${number.toString(16)}`, number),
      atom(`0${number.toString(8)}`, number),
      atom(random.pick([`defined(${name})`, `defined ${name}`]), macros.has(name)),
      // Two unknown names differ here and not in C, so a name is never a whole operand of ==.
      atom(`+${name}`, macros.get(name) ?? 0),
    ]);
  }
  const operand = () => expression(random, random.whole(0, depth - 1), macros);
  if (random.whole(0, 4) === 0) {
    const [operator, apply] = random.pick(Object.entries(unary));
    const inner = operand();
    return atom(`${operator} ${within(inner, levels.length)}`, apply(inner.value));
  }
  const level = random.whole(0, levels.length - 1);
  const [operator, apply] = random.pick(Object.entries(levels[level]));
  const [left, right] = [operand(), operand()];
  if (/<<|>>/.test(operator) && (right.value < 0n || right.value > 40n)) return left;
  const value = BigInt(apply(left.value, right.value));
  if (value >= 2n ** 62n || value <= -(2n ** 62n)) return left;
  return { text: `${within(left, level)} ${operator} ${within(right, level + 1)}`, value, level };
}

/** A program, its `-D` options, and the words that are left of it. */
export function randomCProgram(random) {
  const defines = { A: random.whole(-3, 9) };
  const macros = new Map(Object.entries(defines));
  const lines = [];
  const words = [];
  const directive = (text) => {
    // Not inside a comment, whose marks are found before lines are joined.
    const cut = text.includes("/*") ? Infinity : random.whole(1, text.length * 6);
    lines.push(cut < text.length ? `${text.slice(0, cut)}\\\n${text.slice(cut)}` : text);
  };
  const test = (keyword) => {
    const name = random.pick(names);
    const { text, value } = expression(random, 4, macros);
    const [rest, holds] = random.pick([
      [` ${text}`, value !== 0n],
      [` (${text}) == ${value} /* c */`, true],
      [`def ${name}`, macros.has(name)],
      [`ndef ${name}`, !macros.has(name)],
    ]);
    directive(`#${keyword}${rest}`);
    return holds;
  };
  const block = (depth, live) =>
    times(random.whole(1, 4), () => {
      const name = random.pick(names);
      const kind = random.pick(depth ? ["if", "if", "use", "define"] : ["use", "define", "undef"]);
      if (kind === "use") {
        lines.push(`line${lines.length} ${name}`);
        if (live) words.push(`line${lines.length - 1}`, `${macros.get(name) ?? name}`);
      } else if (kind === "if") {
        let taken = !live;
        times(random.whole(1, 3), (i) => {
          const holds = test(i ? "elif" : "if") && !taken;
          taken ||= holds;
          block(depth - 1, holds);
        });
        directive("#else");
        block(depth - 1, !taken);
        directive("#endif");
      } else {
        const value = random.whole(-5, 20);
        directive(`#undef ${name}`);
        if (live) macros.delete(name);
        if (kind === "undef") return;
        times(random.whole(1, 2), () => directive(`#define ${name} ${value}`));
        if (live) macros.set(name, value);
      }
    });
  block(3, true);
  return { source: lines.join("\n"), defines, words };
}
