// apt-get is a stand-in here. `.ci/run` runs the README's commands on what the real one fetches.
import { spawn, execFileSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { join, resolve } from "node:path";
import { expect, test, vi } from "vitest";
import { emptyFolder } from "../emptyFolder";
import { writeInto } from "../writeInto";

const driverFiles = ["libvk_swiftshader.so", "libvulkan.so.1", "vk_swiftshader_icd.json"];

/** A copy of the scripts, on a machine whose `apt-get download` runs `download`. */
function machine(download, files = [...driverFiles, "libEGL.so"]) {
  const root = emptyFolder();
  const write = (path, text, mode) => writeInto(root, path, text, { mode });
  fs.cpSync("scripts", join(root, "scripts"), { recursive: true });
  write("package.json", '{ "type": "module" }');
  const cache = join(root, "node_modules/.cache");
  fs.mkdirSync(cache, { recursive: true });
  fs.symlinkSync(resolve("node_modules/webgpu"), join(root, "node_modules/webgpu"), "junction");

  for (const file of files) write(`deb/usr/lib/chromium/${file}`, "");
  write("deb/DEBIAN/control", "Package: chromium-common\nVersion: 1\nArchitecture: all\n");
  execFileSync("dpkg-deb", ["--build", "deb", "common.deb"], { cwd: root, stdio: "ignore" });
  const setDownload = (commands) =>
    write("bin/apt-get", `#!/bin/sh\ncase "$*" in *update) exit 100;; esac\n${commands}`, 0o755);
  setDownload(download);

  function start() {
    const env = {
      PATH: `${root}/bin:${process.env.PATH}`,
      ROOT: root,
      VK_DRIVER_FILES: "none",
      WEBGPU_STD_FETCHED_DRIVER: "1",
    };
    const script = join(root, "scripts/ensureDriver.ts");
    const child = spawn(process.execPath, ["--import", "tsx", script], { env });
    let stderr = "";
    child.stderr.on("data", (data) => (stderr += data));
    const ended = once(child, "close").then(([status, signal]) => ({ status, signal, stderr }));
    return { child, ended };
  }
  const isDownloading = () => expect(fs.existsSync(join(root, "downloading"))).toBe(true);
  return {
    start,
    setDownload,
    downloading: () => vi.waitFor(isDownloading, { timeout: 60_000 }),
    cached: () => fs.readdirSync(cache, { recursive: true }).sort(),
  };
}

const succeeds = 'cp "$ROOT/common.deb" .';
const stalls = 'touch half.deb "$ROOT/downloading"; while kill -0 $PPID; do sleep 0.1; done';
const whole = ["debian-swiftshader", ...driverFiles.map((file) => `debian-swiftshader/${file}`)];

test("it says what it fetches, keeps only the driver, and does so once", async () => {
  const { start, cached } = machine(succeeds);
  expect((await start().ended).stderr).toContain("Fetching Debian's chromium-common");
  expect(cached()).toEqual(whole);
  expect((await start().ended).stderr).not.toContain("Fetching");
});

test("two at once leave one driver", async () => {
  const { start, cached } = machine(`sleep 1; ${succeeds}`);
  for (const { stderr } of await Promise.all([start().ended, start().ended])) {
    expect(stderr).not.toContain("That failed");
  }
  expect(cached()).toEqual(whole);
});

test.each([
  ["a failed download", "echo 'E: No such package' >&2; exit 100", undefined, "No such package"],
  ["a package with no SwiftShader", succeeds, ["libvulkan.so.1"], "vk_swiftshader_icd.json"],
])("after %s, with no other driver, it stops and says what to do", async (_, ...row) => {
  const [download, files, reason] = row;
  const { start, cached } = machine(download, files);
  const { status, stderr } = await start().ended;
  expect(status).toBe(1);
  expect(stderr).toContain(reason);
  expect(stderr).toContain("No WebGPU adapter. The driver tried: this machine's own. To get one:");
  expect(cached()).toEqual([]);
});

test.each(["SIGINT", "SIGTERM"])("%s ends it, and leaves nothing", async (signal) => {
  const { start, cached, downloading } = machine(stalls);
  const { child, ended } = start();
  await downloading();
  child.kill(signal);
  expect(await ended).toMatchObject({ signal, stderr: expect.not.stringContaining("adapter") });
  expect(cached()).toEqual([]);
});

test("what a killed run leaves is not taken for a driver, and the next removes it", async () => {
  const { start, cached, downloading, setDownload } = machine(stalls);
  const { child, ended } = start();
  await downloading();
  child.kill("SIGKILL");
  await ended;
  expect(cached()).not.toContain("debian-swiftshader");
  setDownload(succeeds);
  await start().ended;
  expect(cached()).toEqual(whole);
});
