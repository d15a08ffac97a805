// A watch never undoes a build, and mends any other module.
import { typeScriptFromWgsl } from "../../src/reflect";
import { eventually, light } from "./project";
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
    { ...files, "src/b.wgsl": "#include x.inc", "one/x.inc": "// 1", "t w o/x.inc": "// 2" },
    ["src", ...watchFlags],
    async (app) => {
      await app.typesAside("src", ...buildFlags);
      await app.prints("stdout", "is left");
      await app.catchesUp();
      const check = await app.typesAside("src/a.wgsl", "src/b.wgsl", "--check", ...buildFlags);
      app.expect(check.stdout).toMatch(/^(Every module is up to date|No module would change)/);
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
