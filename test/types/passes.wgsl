// The shader of bindings.ts.
struct Camera { view: mat4x4f }
@group(0) @binding(0) var<uniform> camera: Camera;
@group(0) @binding(1) var linear: sampler;
@group(0) @binding(2) var unused: sampler;
@group(1) @binding(0) var<storage> floats: array<f32>;
@group(1) @binding(0) var<storage> words: array<u32>;
@group(2) @binding(0) var constructor: sampler;
@group(2) @binding(1) var φως: sampler;

fn view() -> vec4f { return camera.view[0]; }
@vertex fn vs() -> @builtin(position) vec4f { return view(); }
@fragment fn fs() { _ = linear; }
@fragment fn both() { _ = linear; _ = view(); }
@fragment fn flat() {}
@fragment fn awkward() { _ = constructor; _ = φως; }
@compute @workgroup_size(1) fn sumFloats() { _ = floats[0]; }
@compute @workgroup_size(1) fn sumWords() { _ = words[0]; }
