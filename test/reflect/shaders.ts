// Shaders for the tests of reflection.
import { times } from "../random";

/** One of each thing that reflection reads. */
export const everyKind = `enable f16; // A directive
/* A /* nested */ comment */
alias Colour = vec4<f32>;
const SIZE = vec2u(4, 0x2u) * 2;
@id(1) override depth: u32 = max(1, SIZE.y >> 1);
struct Light { @align(32) colour: Colour, @size(8) power: f16, }
struct Scene { count: atomic<u32>, lights: array<Light, SIZE[0] / 3> }
struct Out { @builtin(position) at: vec4f, @location(1 + 1) uv: vec2f }
@group(0) @binding(0) var<storage, read_write> scene: Scene;
@group(1) @binding(0) var image: texture_2d<f32>;
@group(1) @binding(1) var linear: sampler;
@group(1) @binding(2) var result: texture_storage_2d<rgba8unorm, write>;
var<immediate> time: f32;
fn look(t: texture_2d<f32>, uv: vec2f) -> Colour {
  let s = linear;
  for (var i = 0; i < 2; i++) { let image = i; }
  return textureSampleLevel(t, s, uv, time);
}
@vertex fn vs(@location(0) at: vec4f) -> Out { return Out(at, at.xy); }
@fragment fn fs(in: Out) -> @location(0) Colour { return look(image, in.uv); }
@compute @workgroup_size(SIZE.x, SIZE.y, depth) fn main() {
  textureStore(result, vec2(0), scene.lights[0].colour);
}
`;

/** A constant expression of this type, or an abstract one that converts to it. It may overflow. */
export function randomExpression(random, type, depth, names = {}) {
  const { pick, whole } = random;
  const of = (other = type) => randomExpression(random, other, depth - 1, names);
  const number = pick(["i32", "u32", "f32", "f16"]);
  if (depth <= 0) {
    const n = whole(0, 40);
    const integers = [`${n}`, `0x${n.toString(16)}`];
    const literals = {
      bool: ["true", "false"],
      i32: [...integers, `${n}i`, "2147483647i"],
      u32: [...integers, `${n}u`, "0xFFFFFFF0u"],
      f32: [
        `${n}.3`,
        `${n}f`,
        `.${n}`,
        `${n}.`,
        `${n}e-1f`,
        `0x${n}.8`,
        `0x1.${n}p+2f`,
        "16777217f",
      ],
      f16: [`${n}.1h`, `${n}h`, `0X.${n}P3h`, `${n}E1`, "2049h"],
    }[type];
    return pick([...literals, ...(names[type] ?? [])]);
  }
  const infix = (operators, left = type, right = left) =>
    `(${of(left)} ${pick(operators.split(" "))} ${of(right)})`;
  const forms = [
    () => `${type}(${of(pick([number, "bool"]))})`,
    () => `select(${of()}, ${of()}, ${of("bool")})`,
    () => `vec3<${type}>(${of()}, vec2(${of()}),).${pick([..."xyzrgb", "zyx.y"])}`,
    () => `vec2(${of()}, ${of()})[${whole(0, 1)}]`,
  ];
  if (type === "bool") {
    forms.push(
      () => infix("== != < <= > >=", number),
      () => infix("&& || & | == !="),
      () => `!${of()}`,
    );
  } else {
    forms.push(
      () => infix("+ - * /"),
      // WGSL leaves the accuracy of a float's remainder open, so this one is exact.
      () => (type.startsWith("f") ? `(${of()} % 4)` : infix("%")),
      () => `(${of()} + ${of()} * ${of()} - ${of()} / ${whole(1, 5)})`,
      () => `(vec2(${of()}) * ${of()}).y`,
      () => `${pick(["min", "max"])}(${of()}, ${of()})`,
      () => `clamp(${of()}, 2, 30)`,
      () => `abs(${type === "u32" ? "" : "- "}${of()})`,
    );
  }
  if (type.startsWith("f")) forms.push(() => `${pick(["ceil", "floor"])}(${of()})`);
  if (type === "i32" || type === "u32") {
    forms.push(
      () => infix("& | ^"),
      () => `(${of()} ${pick(["<<", ">>"])} ${whole(0, 9)}${pick(["", "u"])})`,
      () => `~${type}(${of()})`,
    );
  }
  return pick(forms)();
}

/** A compute shader whose helpers pass textures around, and whose locals hide its globals. */
export function randomShader(random, { handlesInLet = true } = {}) {
  const { pick, whole } = random;
  const count = () => `(N${whole(0, 1)} ${pick(["+", "*", "|"])} ${whole(1, 3)})`;
  const types = { texture: "Image", sampler: "sampler", depth: "texture_depth_2d" };
  const globals = [
    ...times(3, (i) => [`t${i}`, "texture", `var t${i}: ${pick(["Image", "texture_2d<Real>"])}`]),
    ...times(3, (i) => [`s${i}`, "sampler", `var s${i}: sampler`]),
    ["d", "depth", "var d: texture_depth_2d"],
    ["u", "buffer", "var<uniform> u: Block"],
    ["r", "buffer", `var<storage> r: array<${pick(["Block", "vec3f"])}, ${count()}>`],
    ["w", "buffer", "var<storage, read_write> w: Tail"],
  ];
  const allNames = globals.map(([name]) => name);
  const functions = [];

  /** `scope` has the kind of each name. */
  function statements(outer, depth, taken = []) {
    const scope = { ...outer };
    const declared = new Set(taken);
    const named = (kind) => pick(allNames.filter((name) => scope[name] === kind));
    const declare = (kind, spell) => {
      const name = pick(allNames);
      if (declared.has(name)) return "";
      declared.add(name);
      scope[name] = kind;
      return spell(name);
    };
    const forms = [
      () => declare("number", (name) => `${pick(["let", "var", "const"])} ${name} = 1;`),
      (kind = pick(["texture", "sampler"]), from = named(kind)) =>
        from && handlesInLet && declare(kind, (name) => `let ${name} = (${from});`),
      (name = named("buffer")) => name && `{ let pointer = &${name}; }`,
      (name = named("number")) => name && `{ var b: Block; b.u = f32(${name}); }`,
      (t = named("texture")) => t && `_ = textureLoad(${t}, vec2(0), 0);`,
      (t = named("texture"), s = named("sampler")) =>
        t && s && `_ = textureSampleLevel(${t}, ${s}, vec2(0.5), 0);`,
      (t = named("texture"), s = named("sampler")) =>
        t && s && `_ = textureGather(N0 - N0, ${t}, ${s}, vec2(0.5));`,
      (t = named("depth"), s = named("sampler")) =>
        t && s && !whole(0, 2) && `_ = textureGather(${t}, ${s}, vec2(0.5));`,
      () => `/* _ = ${pick(allNames)}; */`,
      () => depth && `{ ${statements(scope, depth - 1)} }`,
      (name = pick(allNames)) =>
        depth &&
        `for (var ${name} = 0; ${name} < 2; ${name}++) {
          ${statements({ ...scope, [name]: "number" }, depth - 1, [name])} }`,
      ...times(
        3,
        () =>
          (callee = pick(functions), handles = callee?.kinds.map(named)) =>
            callee && handles.every(Boolean) && `${callee.name}(${handles});`,
      ),
    ];
    return times(whole(1, 5), () => pick(forms)() || "").join("\n");
  }

  const moduleScope = Object.fromEntries(globals);
  const helpers = times(whole(1, 5), (i) => {
    const parameters = [
      ...new Map(times(whole(0, 3), () => [pick(allNames), pick(Object.keys(types))])),
    ];
    const scope = { ...moduleScope, ...Object.fromEntries(parameters) };
    const body = statements(
      scope,
      2,
      parameters.map(([name]) => name),
    );
    functions.push({ name: `f${i}`, kinds: parameters.map(([, kind]) => kind) });
    return `fn f${i}(${parameters.map(([name, kind]) => `${name}: ${types[kind]}`)}) { ${body} }`;
  });
  const items = [
    `const N0 = ${whole(1, 9)} / 2 + 1;`,
    `const N1: u32 = u32(ceil(f32(N0) * 1.5)) << ${whole(0, 2)};`,
    "alias Real = f32;",
    "alias Image = texture_2d<f32>;",
    `struct Block { u: Real, @align(16 << ${whole(0, 1)}) r: array<vec4f, ${count()}> }`,
    `struct Tail { @size(${count()} * 4) w: u32, rest: array<${pick(["vec2f", "mat3x3f"])}> }`,
    ...globals.map(([, , text], i) => `@group(${whole(0, 3)}) @binding(N0 * ${i}) ${text};`),
    ...helpers,
    ...["main", "other"].map(
      (name) =>
        `@compute @workgroup_size(${count()}) fn ${name}() { ${statements(moduleScope, 2)} }`,
    ),
  ];
  const order = items.map((text) => [whole(0, 999), text]).sort(([a], [b]) => a - b);
  return order.map(([, text]) => text).join("\n");
}
