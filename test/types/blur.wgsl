// A second shader for bindings.ts. Its sampler has the slot of the first one's.
@group(0) @binding(1) var nearest: sampler;
@group(0) @binding(3) var image: texture_2d<f32>;
@fragment fn fs() { _ = nearest; _ = image; }
