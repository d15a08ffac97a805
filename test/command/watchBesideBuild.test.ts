// Which of another run's modules a watch leaves, and which it restores.
import { statSync } from "node:fs";
import { typeScriptFromWgsl } from "../../src/reflect";
import { eventually, light, succeeded } from "./project";
import { watching } from "./watching";

const variants = (debug = "debug") =>
  `#ifdef RELEASE\n#include release.inc\n#else\n// ${debug}\n#endif`;
const files = { "src/a.wgsl": variants(), "src/release.inc": "// release" };

watching("a build's module is left until the shader changes", files, ["src"], async (app) => {
  await app.typesAside("src", "-DRELEASE");
  await app.prints("stdout", "src/a.wgsl.ts is left as another run wrote it");
  app.save("src/a.wgsl", variants());
  await app.catchesUp();
  app.expect(app.load("src/a.wgsl")).toBe("// release");
  app.expect(app.watcher.stdout.match(/is left/g)).toHaveLength(1);
  app.save("src/a.wgsl", variants("edited"));
  await app.becomes("src/a.wgsl", "// edited");
});

watching("or until a file that only the build includes changes", files, ["src"], async (app) => {
  await app.typesAside("src", "-DRELEASE");
  await app.prints("stdout", "is left");
  app.write("src/release.inc", "// edited");
  await app.becomes("src/a.wgsl", "// debug");
});

for (const [watchFlags, buildFlags] of [
  [["-DRELEASE"], []],
  [["--locate"], []],
  [[], ["--locate", "-DRELEASE", '-DB="a b" \\\n -I .']],
  [["-Ione"], ["-I", "t w o"]],
]) {
  watching(
    `a watch with [${watchFlags}] leaves a build with [${buildFlags}]`,
    {
      ...files,
      "src/b.wgsl": buildFlags.includes("-I") ? "#include x.inc" : "",
      "one/x.inc": "// 1",
      "t w o/x.inc": "// 2",
    },
    ["src", ...watchFlags],
    async (app) => {
      await app.typesAside("src", ...buildFlags);
      await app.prints("stdout", "is left");
      await app.catchesUp();
      const check = await app.typesAside("src/a.wgsl", "src/b.wgsl", "--check", ...buildFlags);
      app.expect(check).toMatchObject(succeeded);
    },
  );
}

watching("any other generated module is made right", files, ["src"], async (app) => {
  const right = app.read("src/a.wgsl.ts");
  const withNote = (note) => right.replace("\n", `\n// Made with ${note}\n`);
  for (const wrong of [
    right.replace("debug", "older"),
    withNote("-D RELEASE"),
    withNote('-D a-b -I "\\x'),
    typeScriptFromWgsl("// debug"),
  ]) {
    app.write("src/a.wgsl.ts", wrong);
    await eventually(() => app.expect(app.read("src/a.wgsl.ts")).toBe(right));
  }
  app.remove("src/a.wgsl.ts");
  await app.becomes("src/a.wgsl", "// debug");
  app.write("src/a.wgsl.ts", "mine");
  await app.prints("stderr", "src/a.wgsl.ts: Not generated");
  app.expect(app.read("src/a.wgsl.ts")).toBe("mine");
});

watching(
  "a module goes only after its own sources change",
  {
    "src/main.wgsl": "#define N 1\n#include part.wgsl",
    "src/part.wgsl": "#ifndef N\n#error No N\n#endif\nconst n = N;",
  },
  ["src"],
  async (app) => {
    await app.typesAside("src", "-DN=1");
    app.write("src/early.wgsl.ts", app.read("src/main.wgsl.ts"));
    app.save("src/main.wgsl", `${light()}#define N 1\n#include part.wgsl`);
    await app.catchesUp();
    app.expect(app.load("src/part.wgsl")).toBe("const n = 1;");
    app.expect(app.modules()).toContain("src/early.wgsl.ts");

    app.save("src/part.wgsl.ts", app.read("src/early.wgsl.ts").replace("= 1", "= 2"));
    await eventually(() => app.expect(() => app.load("src/part.wgsl")).toThrow("No N"));
    app.save("src/part.wgsl", `${app.read("src/part.wgsl")}\n`);
    await app.prints("stdout", "src/part.wgsl fails alone");
    app.expect(app.modules()).not.toContain("src/part.wgsl.ts");
  },
);

const struct = "struct T { a: f32 }\n";
const part = "@group(0) @binding(0) var<uniform> t: T;";

for (const [kind, ending] of [
  ["a good shader", ""],
  ["a faulty shader", "\n#error Also"],
]) {
  watching(
    `a fault's module goes once ${kind} includes its file`,
    { "src/main.wgsl": struct },
    ["src"],
    async (app) => {
      app.save("src/part.wgsl", part);
      await app.prints("stderr", "src/part.wgsl:1:");
      app.expect(app.modules()).toContain("src/part.wgsl.ts");
      app.save("src/main.wgsl", `${struct}#include part.wgsl${ending}`);
      await app.prints("stdout", "removed 1");
      app.expect(app.modules()).toEqual(["src/main.wgsl.ts"]);
    },
  );
}

watching(
  "but a good module that another run made of the file stays",
  { "src/main.wgsl": struct, "src/part.wgsl": part },
  ["src"],
  async (app) => {
    await app.typesAside("src/part.wgsl", "-DT=f32");
    await app.prints("stdout", "is left");
    app.save("src/main.wgsl", `${struct}#include part.wgsl`);
    await app.catchesUp();
    app.expect(app.load("src/part.wgsl")).toContain("t: f32");
  },
);

const needingFolder = {
  "src/a/main.wgsl": `${struct}#include lib/part.wgsl`,
  "src/lib/part.wgsl": part,
};

watching(
  "all that a run without -I broke is restored",
  needingFolder,
  ["src", "-Isrc"],
  async (app) => {
    for (let times = 0; times < 2; times++) {
      await app.typesAside("src");
      await app.becomes("src/a/main.wgsl", struct + part);
      await eventually(() => app.expect(app.modules()).toEqual(["src/a/main.wgsl.ts"]));
    }
  },
);

watching(
  "so is a module that a -D broke",
  { "src/a.wgsl": light("NAME") },
  ["src"],
  async (app) => {
    await app.typesAside("src", "-DNAME=1");
    await app.becomes("src/a.wgsl", light("NAME"));
  },
);

watching(
  "two watches come to rest, though one has faults and the other a fragment",
  needingFolder,
  ["src/a", "src/lib", "src/zz.wgsl", "-Isrc"],
  async (app) => {
    const other = await app.watch(["src/a", "src/lib"], app.onTestFinished);
    const modules = ["src/a/main.wgsl.ts", "src/lib/part.wgsl.ts"];
    const state = () => modules.map((module) => statSync(app.at(module)).ctimeMs);
    for (const edit of ["", "// Edited\n"]) {
      app.save("src/a/main.wgsl", edit + needingFolder["src/a/main.wgsl"]);
      await app.becomes("src/a/main.wgsl", edit + struct + part);
      await eventually(async () => {
        const before = state();
        await app.catchesUp();
        await app.catchesUp();
        app.expect(state()).toEqual(before);
      });
    }
    app.expect(other.stdout).toContain("main.wgsl.ts is left as another run wrote it");
  },
);

for (const extension of ["wgsl", "inc"]) {
  watching(
    `beside a watch, a release-only partial file named .${extension} decides whether --check passes`,
    {
      "src/a.wgsl": `#ifdef RELEASE\n${light()}#include part.${extension}\n#endif`,
      [`src/part.${extension}`]: "@group(0) @binding(0) var<uniform> light: Light;",
    },
    ["src"],
    async (app) => {
      await app.typesAside("src", "-DRELEASE");
      await app.catchesUp();
      // To catch up leaves a faulty shader in the folder.
      const shaders = extension === "wgsl" ? ["src/a.wgsl", "src/part.wgsl"] : ["src/a.wgsl"];
      const check = await app.typesAside(...shaders, "-DRELEASE", "--check");
      const failed = { status: 1, stdout: app.expect.stringContaining("would change 1 module") };
      app.expect(check).toMatchObject(extension === "wgsl" ? failed : succeeded);
    },
  );
}
