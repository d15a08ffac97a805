/** Interleaving positions, normals and texture coordinates, after every other format. */
import { vertexBufferLayout, vertexFormats, writeVertices } from "../dist/index.js";
import { each, importWebgpuUtils, ours, task, type Contender, type Task } from "./task";

const vertexCount = 200_000;

type Mesh = [position: Float32Array, normal: Float32Array, uv: Float32Array];
type Interleaver = (mesh: Mesh, target: Float32Array<ArrayBuffer>) => unknown;

function byHand([position, normal, uv]: Mesh, target: Float32Array): void {
  for (let i = 0, at = 0; i < vertexCount; i++, at += 8) {
    target[at] = position[i * 3]!;
    target[at + 1] = position[i * 3 + 1]!;
    target[at + 2] = position[i * 3 + 2]!;
    target[at + 3] = normal[i * 3]!;
    target[at + 4] = normal[i * 3 + 1]!;
    target[at + 5] = normal[i * 3 + 2]!;
    target[at + 6] = uv[i * 2]!;
    target[at + 7] = uv[i * 2 + 1]!;
  }
}

function mine(): Interleaver {
  for (const format of vertexFormats) {
    for (const List of [Array, Float32Array, Float64Array]) {
      const ones = (List as typeof Array).from({ length: 12_000 }, () => 1);
      writeVertices(vertexBufferLayout([format]), [ones]);
    }
  }
  const layout = vertexBufferLayout(["float32x3", "float32x3", "float32x2"]);
  return (mesh, target) => writeVertices(layout, mesh, target);
}

async function webgpuUtils(): Promise<Interleaver> {
  const { createBufferLayoutsFromArrays, interleaveVertexData } = await importWebgpuUtils();
  const [position, normal, texcoord] = createMesh();
  const { bufferLayouts } = createBufferLayoutsFromArrays({ position, normal, texcoord });
  const { attributes, arrayStride } = bufferLayouts[0]!;
  return (mesh, target) => interleaveVertexData([...attributes], mesh, arrayStride, target.buffer);
}

function createMesh(): Mesh {
  const floats = (count: number): Float32Array =>
    new Float32Array(vertexCount * count).map((_, i) => Math.sin(i * count));
  return [floats(3), floats(3).reverse(), floats(2)];
}

function contender(label: string, load: () => Interleaver | Promise<Interleaver>): Contender {
  return {
    label,
    prepare: async () => {
      const interleave = await load();
      const mesh = createMesh();
      const target = new Float32Array(vertexCount * 8);
      const expected = new Float32Array(target.length);
      interleave(mesh, target);
      byHand(mesh, expected);
      if (target.some((value, i) => value !== expected[i]))
        throw new Error(`${label} wrote other bytes`);
      return { job: each([mesh], (mesh) => interleave(mesh, target)) };
    },
  };
}

export const vertexTask: Task = task(
  "Write 200,000 vertices",
  {
    mine: { ...contender("`writeVertices`", mine), imports: ["writeVertices", ours] },
    utils: {
      ...contender("webgpu-utils `interleaveVertexData`", webgpuUtils),
      imports: ["interleaveVertexData", "webgpu-utils"],
    },
    hand: contender("a loop by hand", () => byHand),
  },
  ({ mine, hand }) => [["`writeVertices`, over a loop by hand", mine / hand, "at most", 2]],
);
