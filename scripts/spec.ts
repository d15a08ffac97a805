/** Rewrites test/spec/*.json from a checkout of gpuweb/gpuweb: `npm run spec -- <checkout>`. */
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { after, captures, plainText, tableAfter } from "./specTables";

type Facts = Record<string, unknown>;

const checkout = process.argv[2];
if (!checkout) throw new Error("Usage: npm run spec -- <path to a clone of gpuweb/gpuweb>");

const git = (...args: string[]): string =>
  execFileSync("git", ["-C", checkout, ...args], { encoding: "utf8", maxBuffer: 2 ** 26 });

const numbers = (cell: string): number[] => captures(cell, /(\d+)/g).map(Number);
const features = (cell: string): string[] => captures(cell, /GPUFeatureName\/"?([\w-]+)/g);
const formatName = (cell: string): string => captures(cell, /GPUTextureFormat\/([\w-]+)/g)[0]!;

/** True, false, or the feature that turns the capability on. */
function capability(cell: string): boolean | string {
  if (/^&check(mark)?;$/.test(cell)) return true;
  if (cell === "" || cell === "&cross;") return false;
  const [feature, ...others] = features(cell);
  if (!feature || others.length) throw new Error(`Cannot read the cell "${cell}"`);
  return feature;
}

function sampleTypes(cell: string): Facts {
  return Object.fromEntries(
    cell
      .split("GPUTextureSampleType/")
      .slice(1)
      .map((text) => [text.split('"')[1], features(text)[0] ?? true]),
  );
}

function plainFormats(spec: string): Facts {
  const columns = [
    "renderable",
    "blendable",
    "multisample",
    "resolve",
    "storageWriteOnly",
    "storageReadOnly",
    "storageReadWrite",
  ];
  const formats: Facts = {};
  let renderTargetAlignment = 0;
  for (const row of tableAfter(spec, "{#plain-color-formats}")) {
    const heading = /\((\d+)-byte/.exec(row[0]!);
    if (heading) {
      renderTargetAlignment = Number(heading[1]);
      continue;
    }
    formats[formatName(row[0]!)] = {
      table: "plain",
      requiredFeature: features(row[1]!)[0] ?? null,
      blockWidth: 1,
      blockHeight: 1,
      blockBytes: Number(row[10]),
      sampleTypes: sampleTypes(row[2]!),
      dimension3d: true,
      ...Object.fromEntries(columns.map((name, i) => [name, capability(row[3 + i]!)])),
      renderTargetByteCost: Number(row[11]),
      renderTargetAlignment,
    };
  }
  return formats;
}

function depthStencilFormats(spec: string): Facts {
  const formats: Record<string, Facts & { aspects: Facts }> = {};
  // This table has no feature column: the enum's comments name the feature.
  const idl = after(spec, "enum GPUTextureFormat {").split("};")[0]!;
  for (const row of tableAfter(spec, "{#depth-formats}")) {
    const name = formatName(row[0]!);
    const cost = numbers(row[1]!);
    const format = (formats[name] ??= {
      table: "depth-stencil",
      requiredFeature: new RegExp(`// "([\\w-]+)" feature\\s+"${name}"`).exec(idl)?.[1] ?? null,
      blockWidth: 1,
      blockHeight: 1,
      memoryCostBytes: { min: cost[0], max: cost.at(-1) },
      dimension3d: false,
      aspects: {},
    });
    format.aspects[row[2]!] = {
      sampleTypes: sampleTypes(row[3]!),
      copySource: capability(row[4]!),
      copyDestination: capability(row[5]!),
      blockBytes: numbers(row[6]!)[0] ?? null,
      aspectFormat: formatName(row[7]!),
    };
  }
  return formats;
}

function packedFormats(spec: string): Facts {
  return Object.fromEntries(
    tableAfter(spec, "{#packed-formats}").map((row) => [
      formatName(row[0]!),
      {
        table: "packed",
        requiredFeature: features(row[5]!)[0] ?? null,
        blockWidth: numbers(row[3]!)[0],
        blockHeight: numbers(row[3]!)[1],
        blockBytes: Number(row[1]),
        sampleTypes: sampleTypes(row[2]!),
        dimension3d: capability(row[4]!),
      },
    ]),
  );
}

function webgpuFacts(spec: string): Record<string, Facts> {
  return {
    textureFormats: { ...plainFormats(spec), ...depthStencilFormats(spec), ...packedFormats(spec) },
    vertexFormats: Object.fromEntries(
      tableAfter(spec, "enum GPUVertexFormat {").map((row) => [
        plainText(row[0]!),
        { dataType: row[1], components: Number(row[2]), byteSize: Number(row[3]) },
      ]),
    ),
    impliedFeatures: Object.fromEntries(
      tableAfter(spec, "{#feature-dependencies}").map((row) => [
        features(row[0]!)[0],
        features(row[1]!),
      ]),
    ),
  };
}

/** The host-shareable types that a row of the alignment table stands for. */
function typesInRow(cell: string): string[] {
  const text = plainText(cell);
  const scalars = captures(text, /\b([iuf]32)\b/g);
  const generator = /^(\w+)<\|T\|>/.exec(text)?.[1];
  if (generator)
    return (scalars.length ? scalars : ["i32", "u32"]).map((t) => `${generator}<${t}>`);
  return text.startsWith("bool") ? [] : text.includes(",") ? scalars : [text];
}

function wgslFacts(spec: string): Record<string, Facts> {
  return {
    layouts: Object.fromEntries(
      tableAfter(spec, "{#alignment-and-size}")
        .filter(([, align]) => /^\d+$/.test(align!))
        .flatMap(([cell, align, size]) =>
          typesInRow(cell!).map((type) => [type, { size: Number(size), align: Number(align) }]),
        ),
    ),
    texelFormats: Object.fromEntries(
      tableAfter(spec, "<caption>Texel Formats for Storage Textures").map((row) => [
        plainText(row[0]!),
        plainText(row[3]!).split("(")[0],
      ]),
    ),
  };
}

/** One entry to a line, so that a refresh reads well as a diff. */
function write(name: string, path: string, groups: Record<string, Facts>): void {
  const commit = git("rev-parse", "--short=8", "HEAD").trim();
  const blocks = Object.entries(groups).map(([group, facts]) => {
    const lines = Object.entries(facts).map(
      ([key, value]) => `    "${key}": ${JSON.stringify(value)}`,
    );
    return `  "${group}": {\n${lines.join(",\n")}\n  }`;
  });
  const source = `  "source": "Facts from W3C's gpuweb/gpuweb, ${path} at ${commit}"`;
  writeFileSync(`test/spec/${name}.json`, `{\n${[source, ...blocks].join(",\n")}\n}\n`);
}

write("webgpu", "spec/index.bs", webgpuFacts(git("show", "HEAD:spec/index.bs")));
write("wgsl", "wgsl/index.bs", wgslFacts(git("show", "HEAD:wgsl/index.bs")));
