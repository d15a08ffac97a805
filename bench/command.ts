/** `webgpu-std types` as a whole process, on folders of 30 shaders that share an include. */
import { execFileSync, fork } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { allocating, each, task, type Contender, type Target, type Task } from "./task";
import { rounds } from "./timing";

const command = fileURLToPath(new URL("../dist/command.js", import.meta.url));

const shader = (i: number): string => `#include "../camera.inc"
struct Material { colour: vec4f, transform: mat3x3f, weights: array<vec4f, ${i + 1}> }
struct Out { @builtin(position) at: vec4f, @location(0) uv: vec2f }
@group(1) @binding(0) var<uniform> material: Material;
@group(1) @binding(1) var image: texture_2d<f32>;
@group(1) @binding(2) var linear: sampler;

@vertex fn vs(@location(0) at: vec4f, @location(1) uv: vec2f) -> Out {
  return Out(camera.projection * camera.view * at, (material.transform * vec3f(uv, 1)).xy);
}

@fragment fn fs(in: Out) -> @location(0) vec4f {
  return textureSample(image, linear, in.uv) * material.colour * GAIN;
}
`;

/** It lasts as long as this process. */
function folderOfShaders(count: number): string {
  const root = mkdtempSync(join(tmpdir(), "webgpu-std-"));
  process.on("exit", () => rmSync(root, { recursive: true }));
  writeFileSync(
    join(root, "camera.inc"),
    "struct Camera { view: mat4x4f, projection: mat4x4f }\n@group(0) @binding(0) var<uniform> camera: Camera;",
  );
  for (let i = 0; i < count; i++) {
    const folder = join(root, String(Math.floor(i / 30)));
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, `${i}.wgsl`), shader(i));
  }
  return root;
}

function writing(count: number): Contender {
  return {
    label: `${count.toLocaleString("en")} shaders`,
    prepare: () => {
      let gain = 0;
      // With a new macro, every module is written.
      const run = (root: string): unknown =>
        execFileSync(process.execPath, [command, "types", root, `-DGAIN=${gain++}`]);
      return { job: each([folderOfShaders(count)], run) };
    },
  };
}

const reportCpu =
  'data:text/javascript,process.on("message", () => process.send(process.cpuUsage()))';

/** The watcher's processor time while nothing changes, in per cent of a core. */
async function idlePercent(count: number): Promise<number> {
  const watcher = fork(command, ["types", folderOfShaders(count), "--watch"], {
    execArgv: ["--import", reportCpu],
    silent: true,
  });
  const cpuMs = async (): Promise<number> => {
    watcher.send("cpu");
    const [{ user, system }] = await once(watcher, "message");
    return (user + system) / 1000;
  };
  await once(watcher.stdout!, "data");
  // It looks once more at the folders that it wrote to.
  await sleep(2000);
  const spanMs = rounds * 1000;
  const before = await cpuMs();
  await sleep(spanMs);
  const after = await cpuMs();
  watcher.kill();
  return (100 * (after - before)) / spanMs;
}

export const commandTask: Task = allocating(
  task(
    "`webgpu-std types`, writing every module",
    { few: writing(300), many: writing(3000) },
    async ({ few, many }): Promise<Target[]> => [
      ["Seconds for 300 shaders", few / 1e9, "at most", 1],
      ["3,000 shaders, over 300", many / few, "at most", 15],
      ["Per cent of a core to watch 300, idle", await idlePercent(300), "at most", 2],
      ["Per cent of a core to watch 3,000, idle", await idlePercent(3000), "at most", 2],
    ],
  ),
);
