// The shader of generated.ts. Its names are those that could trouble TypeScript.
struct Light { colour: vec3f, power: f32 }
struct Room { lights: array<Light, 2>, grid: array<array<u32, 2>, 3> }
struct House { rooms: array<array<Room, 2>, 2>, porch: Light }
struct Street { corner: House, turn: mat3x3f, houses: array<House> }
struct Body { at: vec3f, turn: mat2x2f }
struct Flags { on: bool }

struct string { Record: f32 }
struct Record { Array: string }
struct Array { toString: u32, valueOf: u32, length: u32 }
struct code { WgslCode: Record }
struct WgslStruct { a: f32 }
struct WgslArray { a: array<WgslStruct, 2> }
struct Declarations { a: f32 }
struct LightMembers { a: f32 }
struct Φως { ισχύς: f32 }

@group(0) @binding(0) var<uniform> light: Light;
@group(0) @binding(1) var<storage> street: Street;
@group(0) @binding(2) var<storage> bodies: array<Body>;
@group(0) @binding(3) var<uniform> constructor: vec2u;
@group(1) @binding(0) var linear: sampler;
@group(1) @binding(1) var image: texture_storage_2d<rgba8unorm, write>;

override side = 8;
override unset: u32;

@vertex fn vs(@location(3) at: vec4f) -> @builtin(position) vec4f { return at; }
@fragment fn fs() -> @location(0) vec4f { return vec4f(light.colour, 1); }
@compute @workgroup_size(side, 2) fn settled() {}
@compute @workgroup_size(unset) fn open() {}
