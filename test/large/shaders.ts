// Shaders at and past the limits. Each is a function of the characters that it may have.
type Spell = (index: number) => string;

const limit = 2 ** 24;
const slot = "@group(0)@binding(0)";
const entry = (body: string, name = "main") => `@fragment fn ${name}(){${body}}`;

/** As many of `piece(0)`, `piece(1)` and so on as fit, and then `last` of their count. */
function fill(length: number, piece: Spell, last: Spell = () => "") {
  const batches = [];
  let count = 0;
  for (let used = 1000; used < length - 200 * 120;) {
    batches.push(Array.from({ length: 100 }, () => piece(count++)).join(""));
    used += batches.at(-1)!.length;
  }
  return batches.join("") + last(count);
}
const repeat = (length: number, text: string) => text.repeat((length - 1000) / text.length);
const chain = (count: number, link: Spell) =>
  Array.from({ length: count }, (_, i) => link(i)).join("\n");
const counted = (count: string) => `struct S{a:array<f32,${count}>}`;
const handles = `${slot}var a:T;@group(0)@binding(1)var b:sampler;alias T=texture_2d<f32>;`;

export const largeShaders: Record<string, (n: number) => string> = {
  "line comments": (n) => repeat(n, "//\n"),
  "block comments": (n) => repeat(n, "/**/"),
  "nested comments": (n) => repeat(n / 2, "/*") + repeat(n / 2, "*/"),
  "blank lines": (n) => repeat(n, "\r\n"),
  "one long name": (n) => `struct ${repeat(n, "光")}{a:f32}`,
  "one long number": (n) => counted(`u32(1.${repeat(n, "0")})`),
  semicolons: (n) => repeat(n, ";"),
  comparisons: (n) => entry(`_=${repeat(n, "a<")}a;`),
  attributes: (n) => repeat(n, "@a") + " " + entry(""),
  "a long sum": (n) => counted(`${repeat(n, "0+")}1`),
  "a long run of signs": (n) => counted(`${repeat(n, "~~")}1`),
  locals: (n) => `@fragment fn main(){${fill(n, (i) => `let a${i}=0;`)}}`,
  structs: (n) => fill(n, (i) => `struct S${i} { a: vec3f, b: f32, c: mat4x4f }\n`),
  "structs that are left out": (n) =>
    fill(n, (i) => `struct S${i} { a: array<f32, u32(sin(1.0))> }\n`),
  "structs that share a long fault": (n) =>
    `const c=${repeat(n / 2, "0+")}sin(1);` + fill(n / 2, (i) => `struct S${i}{a:array<f32,c>}\n`),
  "structs that share a wide one": (n) =>
    fill(n / 2, (i) => `struct S${i} { wide: Wide, time: f32 }\n`) +
    fill(
      n / 4,
      (i) => `struct T${i} { a: f32, b: u32 }\n`,
      (count) => `struct Wide{${chain(count, (i) => `a${i}:T${i},`)}}`,
    ),
  constants: (n) => fill(n, (i) => `const c${i}=1;`),
  resources: (n) => fill(n, (i) => `@group(0)@binding(${i})var s${i}:sampler;`),
  "entry points": (n) => fill(n, (i) => entry("", `e${i}`)),
  "a chain of calls": (n) =>
    handles +
    fill(
      n,
      (i) => `fn g${i}(){g${i + 1}();}`,
      (i) => `fn g${i}(){_=a;}${entry("g0();")}`,
    ),
  "a chain that passes handles": (n) =>
    handles +
    fill(
      n,
      (i) => `fn g${i}(t:T,s:sampler){g${i + 1}(t,s);g${i + 1}(t,s);}`,
      (i) => `fn g${i}(t:T,s:sampler){_=textureSample(t,s,vec2f());}${entry("g0(a,b);")}`,
    ),
  "a chain with a resource to each link": (n) =>
    fill(
      n,
      (i) => `@group(0)@binding(${i})var s${i}:sampler;fn g${i}(){_=s${i};g${i + 1}();}`,
      (i) => `fn g${i}(){}${entry("g0();")}`,
    ),
  "entry points that share a chain": (n) =>
    handles +
    fill(
      n,
      (i) => `fn g${i}(){_=a;g${i + 1}();}${entry("g0();", `e${i}`)}`,
      (i) => `fn g${i}(){}`,
    ),
};

const constants = (count: number, wrap = (name: string) => name) =>
  `const c1=1;${chain(count - 1, (i) => `const c${i + 2}=${wrap(`c${i + 1}`)};`)}${counted(`c${count}`)}`;
const inBrackets = (depth: number, text: string) => "(".repeat(depth) + text + ")".repeat(depth);
const aliases = (count: number) =>
  `alias A1=f32;${chain(count - 1, (i) => `alias A${i + 2}=A${i + 1};`)}struct S{a:A${count}}`;
const structs = (count: number) =>
  `${chain(count - 1, (i) => `struct S${i}{a:S${i + 1}}`)}struct S${count - 1}{a:f32}`;

export const deepShaders = {
  brackets: () => entry(inBrackets(254, "")),
  constants: () => constants(255),
  "constants in brackets": () => constants(255, (name) => inBrackets(255, name)),
  aliases: () => aliases(255),
  structs: () => structs(255),
};

const vertexStages = (count: number, parameters: string) =>
  chain(count, (i) => `@vertex fn e${i}(${parameters})->@builtin(position) vec4f{}`);
const sharedInput = (name: string) => `struct V{@location(0)${name}:f32}`;

/** Each reflects, but its module would repeat a part of it past the limit. */
export const refusedModules = {
  "entry points that share an input in CJK": () =>
    sharedInput("光".repeat(92_000)) + vertexStages(4600, "v:V"),
  "the same in ASCII": () => sharedInput("a".repeat(200_000)) + vertexStages(4600, "v:V"),
  "one entry point that repeats an input": () =>
    sharedInput("光".repeat(1e6)) + vertexStages(1, "v:V,".repeat(1000)),
  "members that share a long type": () =>
    `alias A=${"array<".repeat(200)}f32${",1>".repeat(200)};struct S{${chain(4e5, (i) => `m${i}:A,`)}}`,
  "entry points that share resources": () =>
    `fn f(){${chain(2000, (i) => `_=${"s".repeat(50)}${i};`)}}` +
    chain(2000, (i) => `${slot}var ${"s".repeat(50)}${i}:sampler;${entry("f();", `e${i}`)}`),
};

/** The part of the reason for which each is refused, and its text. */
export const refusedShaders = {
  "a character too many": ["16 Mi", () => " ".repeat(limit + 1)],
  brackets: ["brackets nested", () => "(".repeat(limit)],
  constants: ["references nested", () => constants(256)],
  aliases: ["references nested", () => aliases(256)],
  structs: ["references nested", () => structs(256)],
  arrays: ["references nested", () => `struct S{a:${"array<".repeat(1e5)}f32${",1>".repeat(1e5)}}`],
  arguments: ["fewer items", () => entry(`textureSample(${repeat(limit, "a,")});`)],
  "entry points times resources": [
    "420 MB",
    () =>
      `fn f(){${chain(2e4, (i) => `_=s${i};`)}}` +
      chain(2e4, (i) => `${slot}var s${i}:sampler;${entry("f();", `e${i}`)}`),
  ],
  "the densest structs": ["420 MB", () => fill(limit, (i) => `struct S${i.toString(36)}{a:f32}`)],
};
