import { closeSync, openSync, renameSync, statSync, utimesSync, writeSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { broken, light } from "./project";
import { watching } from "./watching";

const one = { "src/a.wgsl": light() };

watching("an edit, a new shader and a removed one", one, ["src"], async (app) => {
  app.expect(app.load("src/a.wgsl")).toBe(light());
  app.write("src/a.wgsl", light("watts"));
  await app.becomes("src/a.wgsl", light("watts"));
  app.write("src/new/b.wgsl", light());
  await app.becomes("src/new/b.wgsl", light());
  app.remove("src/a.wgsl");
  await app.prints("stdout", "removed 1");
  app.expect(app.modules()).toEqual(["src/new/b.wgsl.ts"]);
});

watching(
  "a fault at the start is reported once, and so is its mending",
  { "src/a.wgsl": broken },
  ["src"],
  async (app) => {
    await app.prints("stderr", /^src\/a.wgsl:3: /);
    app.write("src/b.wgsl", light());
    await app.becomes("src/b.wgsl", light());
    app.write("src/a.wgsl", light());
    await app.becomes("src/a.wgsl", light());
    await app.prints("stdout", "src/a.wgsl is mended");
    app.expect(app.watcher.stderr.match(/a.wgsl:3/g)).toHaveLength(1);
    app.write("src/a.wgsl", broken);
    await app.prints("stderr", /a.wgsl:3[^]*a.wgsl:3/);
    app.expect(() => app.load("src/a.wgsl")).toThrow(/^a.wgsl:3: /);
  },
);

watching("a save that empties the file first", one, ["src"], async (app) => {
  for (const gapMs of [2, 8, 20]) {
    const file = openSync(app.at("src/a.wgsl"), "w");
    await sleep(gapMs);
    writeSync(file, light(`after${gapMs}`));
    closeSync(file);
    await app.becomes("src/a.wgsl", light(`after${gapMs}`));
  }
  // However slow the editor is.
  app.write("src/a.wgsl", "");
  await app.becomes("src/a.wgsl", "");
  app.write("src/a.wgsl", light());
  await app.becomes("src/a.wgsl", light());
});

watching(
  "a save by renaming, and one that keeps the size and the time",
  one,
  ["src"],
  async (app) => {
    const path = app.at("src/a.wgsl");
    app.write("src/a.new", light("watts"));
    utimesSync(app.at("src/a.new"), 1, 1);
    renameSync(app.at("src/a.new"), path);
    await app.becomes("src/a.wgsl", light("watts"));
    app.write("src/a.wgsl", light("lumen"));
    utimesSync(path, 1, 1);
    await app.becomes("src/a.wgsl", light("lumen"));
  },
);

watching(
  "an include outside the folder, of another extension, and made later",
  { "src/a.wgsl": '#include "../lib/deep/light.inc"', "src/other.wgsl": light() },
  ["src", "-DNAME=watts"],
  async (app) => {
    const before = statSync(app.at("src/other.wgsl.ts")).ino;
    await app.prints("stderr", "src/a.wgsl:1: Cannot include ../lib/deep/light.inc");
    app.write("lib/deep/light.inc", light());
    await app.becomes("src/a.wgsl", light());
    app.write("lib/deep/light.inc", light("NAME"));
    await app.becomes("src/a.wgsl", light("watts"));
    app.expect(statSync(app.at("src/other.wgsl.ts")).ino).toBe(before);
  },
);

for (const path of ["src", "src/a.wgsl"]) {
  watching(`${path} is removed and made again`, one, [path], async (app) => {
    app.remove(path);
    await app.prints("stderr", `${path}: Cannot read it`);
    app.expect(app.modules()).toEqual([]);
    app.write("src/a.wgsl", light("watts"));
    await app.becomes("src/a.wgsl", light("watts"));
    await app.prints("stdout", `${path} is mended`);
  });

  watching(
    `a module under ${path} is made again`,
    { ...one, "src/a.wgsl.ts": "mine" },
    [path],
    async (app) => {
      await app.prints("stderr", "Not generated");
      app.remove("src/a.wgsl.ts");
      await app.becomes("src/a.wgsl", light());
    },
  );
}

watching(
  "a file is made earlier in the order than the one in use",
  { "src/a.wgsl": "#include lib/x.inc", "one/other": "", "two/lib/x.inc": "// two" },
  ["src", "-Ione", "-Itwo"],
  async (app) => {
    for (const folder of ["one", "src"]) {
      app.write(`${folder}/lib/x.inc`, `// ${folder}`);
      await app.becomes("src/a.wgsl", `// ${folder}`);
    }
    app.remove("src/lib");
    await app.becomes("src/a.wgsl", "// one");
  },
);

watching(
  "a file that is still broken is not called mended",
  {
    "src/a.wgsl": broken,
    "src/b.wgsl": "#include b.inc",
    "src/b.inc": broken,
    "src/c.wgsl": "#ifndef C\n#error Alone\n#endif",
  },
  ["src"],
  async (app) => {
    app.save("src/a.wgsl", "#error Another");
    app.save("src/b.wgsl", "#error Earlier\n#include b.inc");
    app.save("src/d.wgsl", "#define C\n#include c.wgsl");
    await app.catchesUp();
    app.write("src/b.wgsl", "");
    await app.prints("stdout", "src/b.wgsl is mended");
    app.expect(app.watcher.stdout.match(/.* is mended/g)).toEqual(["src/b.wgsl is mended"]);
  },
);

watching("it goes on with no trace once stdout's reader has left", one, ["src"], async (app) => {
  app.watcher.closeStdout();
  for (const member of ["watts", "lumens", "lux"]) {
    app.write("src/a.wgsl", light(member));
    await app.becomes("src/a.wgsl", light(member));
  }
  app.expect(app.watcher.stderr).toBe("");
});
