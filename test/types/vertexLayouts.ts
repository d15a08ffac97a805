// The formats in the type of a vertexBufferLayout. Never run.
import { vertexBufferLayout, writeVertices } from "webgpu-std";
import type { VertexBufferLayout, VertexEntry, VertexFormat, WgslVertexFormat } from "webgpu-std";
import { is } from "./is.js";

declare const text: string;
declare function memoize<Args extends unknown[], Result>(
  work: (...args: Args) => Result,
): (...args: Args) => Result;

is<VertexBufferLayout<"uint8" | "float32">>()(vertexBufferLayout(["uint8", { format: "float32" }]));
is<VertexBufferLayout<"uint8">>()(vertexBufferLayout<"uint8">([{ format: "uint8" }]));
is<VertexBufferLayout<"uint8">>()(memoize(vertexBufferLayout)(["uint8"]));
is<VertexBufferLayout>()(vertexBufferLayout(JSON.parse(text)));
is<VertexBufferLayout>()({} as ReturnType<typeof vertexBufferLayout>);
export const layOut = <Format extends VertexFormat>(list: Format[]): VertexBufferLayout<Format> =>
  vertexBufferLayout(list);
declare const withOwnKeys: { format: "float32x3"; type: number; location: string }[];
export const buffer: GPUVertexBufferLayout = vertexBufferLayout(withOwnKeys);

export const bytes = writeVertices(buffer, [[1, 2, 3]]);

type Packed = "unorm8x4" | "float32x3";
declare const described: { format: Packed; type: string }[];
is<VertexBufferLayout<Packed>>()(vertexBufferLayout(described));
is<VertexBufferLayout<Packed>>()(
  vertexBufferLayout([...described, { format: "unorm8x4", type: "vec4f" }]),
);
is<VertexBufferLayout<Packed>>()(vertexBufferLayout(new Set(described), { stepMode: "instance" }));
export const layOutDescribed = <Format extends VertexFormat>(
  list: { format: Format; type: "vec4f" }[],
): VertexBufferLayout<Format> => vertexBufferLayout(list);
export const layOutAgain: typeof vertexBufferLayout = (list, options) =>
  vertexBufferLayout(list, options);

// An entry that may have no format takes one from its type.
type Floats = VertexBufferLayout<WgslVertexFormat<"f32">>;
type WithFloats = VertexBufferLayout<"uint8" | WgslVertexFormat<"f32">>;
declare const perhaps: { format: "uint8" | undefined; type: "f32" }[];
is<Floats>()(vertexBufferLayout([{ type: "f32" }]));
is<WithFloats>()(vertexBufferLayout(perhaps));
is<WithFloats>()(vertexBufferLayout([{ format: "uint8", type: "u32" }, { type: "f32" }]));
is<WithFloats>()(vertexBufferLayout<"uint8", "f32">([{ type: "f32" }]));
is<"float32">()({} as Extract<WgslVertexFormat<string>, "float32" | "uint8">);
export const layOutAny = <List extends VertexEntry[]>(list: List): VertexBufferLayout =>
  vertexBufferLayout(list);
