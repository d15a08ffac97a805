// A watch keeps the flags that each module notes.
import { statSync } from "node:fs";
import { typeScriptFromWgsl } from "../../src/reflect";
import { times } from "../random";
import { eventually, light, succeeded } from "./project";
import { watching } from "./watching";

const variants = (debug = "debug") =>
  `#ifdef RELEASE\n#include release.inc\n#else\n// ${debug}\n#endif`;
const files = { "src/a.wgsl": variants(), "src/release.inc": "// release" };
const notesOf = (watcher) => watcher.stdout.match(/^Some modules.*/gm) ?? [];

watching(
  "a build's flags outlast a save, until a run without them",
  files,
  ["src"],
  async (app) => {
    await app.typesAside("src", "-DRELEASE");
    await app.catchesUp();
    app
      .expect(notesOf(app.watcher))
      .toEqual([
        "Some modules were made with -D RELEASE, and stay so. To bring them back, restart the watch, or run the command once with no flags.",
      ]);
    app.save("src/a.wgsl", `// Edited\n${variants()}`);
    await app.becomes("src/a.wgsl", "// Edited\n// release");
    // Or else one pass might take both saves, and say so only once.
    await app.catchesUp();
    app.save("src/release.inc", "// only the build's");
    await app.becomes("src/a.wgsl", "// Edited\n// only the build's");
    await app.typesAside("src");
    await app.catchesUp();
    app.expect(notesOf(app.watcher)).toHaveLength(3);
    app.save("src/a.wgsl", variants("again"));
    await app.becomes("src/a.wgsl", "// again");
  },
);

watching("or until the watch is restarted", files, ["src"], async (app) => {
  await app.watcher.interrupt();
  await app.typesAside("src", "-DRELEASE");
  await app.watch(["src"], app.onTestFinished);
  app.expect(app.load("src/a.wgsl")).toBe("// debug");
});

watching(
  "they outlast a fault, and hold for a shader that only later uses them",
  { ...files, "src/a.wgsl": light() },
  ["src"],
  async (app) => {
    await app.typesAside("src", "-DRELEASE");
    app.save("src/a.wgsl", "#error Typo");
    await app.prints("stderr", "Typo");
    app.save("src/a.wgsl", variants());
    await app.becomes("src/a.wgsl", "// release");
  },
);

for (const [watchFlags, buildFlags, included] of [
  [["-DRELEASE", "-Idev"], [], "// root"],
  [["-Idev"], ["-Iship"], "// ship"],
  [[], ["--locate", "-DRELEASE", '-DB="a b" \\\n -I .', "-I", "t w o"], "// two"],
  [[], ["-I./--locate"], "// odd"],
]) {
  watching(
    `a watch with [${watchFlags}] keeps a build's [${buildFlags}]`,
    {
      "a.wgsl": variants(),
      "release.inc": "",
      "root.inc": "// root",
      "dev/x.inc": "// dev",
      "ship/x.inc": "// ship",
      "t w o/x.inc": "// two",
      "--locate/x.inc": "// odd",
    },
    [".", ...watchFlags],
    async (app) => {
      await app.typesAside(".", ...buildFlags);
      app.save("a.wgsl", `#include ${buildFlags.length > 0 ? "x" : "root"}.inc`);
      await app.becomes("a.wgsl", included);
      app.expect(await app.typesAside(".", "--check", ...buildFlags)).toMatchObject(succeeded);
    },
  );
}

watching(
  "40 modules with other flags get one note",
  Object.fromEntries(times(40, (i) => [`src/${i}/a.wgsl`, light()])),
  ["src", "--locate"],
  async (app) => {
    await app.typesAside("src");
    await app.catchesUp();
    app
      .expect(notesOf(app.watcher))
      .toEqual([app.expect.stringMatching(/made with no flags, .* with --locate\.$/)]);
  },
);

watching(
  "it uses its own flags where there is no module, or no note that it can read",
  files,
  ["src", "-DRELEASE"],
  async (app) => {
    const right = app.read("src/a.wgsl.ts");
    const withLine = (line) => right.replace("// Made with -D RELEASE", line);
    for (const wrong of [
      right.replace("// release", "// older"),
      withLine("// Made with"),
      withLine("// Made with -D a-b"),
      withLine('// Made with -I "\\x"'),
      withLine("// Made with -D A --unknown"),
      withLine("<<<<<<< HEAD"),
      typeScriptFromWgsl("// debug"),
    ]) {
      app.save("src/a.wgsl.ts", wrong);
      await eventually(() => app.expect(app.read("src/a.wgsl.ts")).toBe(right));
    }
    app.remove("src/a.wgsl.ts");
    await app.becomes("src/a.wgsl", "// release");
    app.write("src/a.wgsl.ts", "mine");
    await app.prints("stderr", "src/a.wgsl.ts: Not generated");
    app.expect(app.read("src/a.wgsl.ts")).toBe("mine");
  },
);

watching("it removes only the module of a shader that it saw go", files, ["src"], async (app) => {
  app.write("src/early.wgsl.ts", app.read("src/a.wgsl.ts"));
  await app.catchesUp();
  app.expect(app.modules()).toContain("src/early.wgsl.ts");
});

const names = times(5, (i) => `src/${i}.wgsl`);

watching(
  "each of several builds keeps its flags, while the shaders are saved again and again",
  Object.fromEntries(names.map((name) => [name, "const build = BUILD;"])),
  ["src", "-DBUILD=debug"],
  async (app) => {
    let saves = 0;
    const saveAll = () => {
      saves++;
      for (const name of names) app.save(name, `const build = BUILD; // ${saves}`);
    };
    const timer = setInterval(saveAll, 100);
    app.onTestFinished(() => clearInterval(timer));
    for (const build of times(4, (i) => `release${i}`)) {
      app.expect(await app.typesAside("src", `-DBUILD=${build}`)).toMatchObject(succeeded);
      const savesAtEnd = saves;
      const savesIn = (name) => Number(app.load(name).split("// ")[1]);
      await eventually(() =>
        app.expect(Math.min(...names.map(savesIn))).toBeGreaterThan(savesAtEnd),
      );
      for (const name of names) app.expect(app.load(name)).toContain(`build = ${build};`);
    }
    clearInterval(timer);
  },
);

watching(
  "two watches come to rest, though one's flags make a fault",
  { "src/a/main.wgsl": "#include lib/part.inc", "src/lib/part.inc": "// part" },
  ["src", "-Isrc"],
  async (app) => {
    await app.watch(["src/a"], app.onTestFinished);
    const state = () => statSync(app.at("src/a/main.wgsl.ts")).ctimeMs;
    app.save("src/a/main.wgsl", "\n#include lib/part.inc");
    await app.prints("stderr", "main.wgsl:2: Cannot include lib/part.inc");
    await eventually(async () => {
      const before = state();
      await app.catchesUp();
      await app.catchesUp();
      app.expect(state()).toBe(before);
    });
    app.expect(notesOf(app.watcher)[0]).toMatch(/made with no flags, .* with -I src\.$/);
  },
);
