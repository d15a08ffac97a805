/** The files to copy, beside the same functions imported. */
import * as std from "../dist/index.js";
import { sizeLists } from "./formats";
import { each, ours, task, type Contender, type Task } from "./task";

const textures = std.textureFormats
  .filter((format) => !/depth|stencil/.test(format))
  .map((format) => ({ format, size: [600, 360] }));

const inputsByFunction = {
  maxMipLevelCount: sizeLists,
  textureFormatGamma: std.textureFormats,
  bitsPerTexel: std.textureFormats,
  channelCount: std.textureFormats,
  supportedSampleType: std.textureFormats,
  vertexFormatByteSize: std.vertexFormats,
  texelCopyLayout: textures,
};

export const copyTasks: Task[] = Object.entries(inputsByFunction).map(([name, inputs]) => {
  const from = (label: string, path: string): Contender => ({
    label,
    imports: [name, path],
    prepare: async () => ({ job: each<unknown>(inputs, (await import(path))[name]) }),
  });
  return task(`Imported or copied: \`${name}\``, {
    imported: from("imported", ours),
    copied: from("copied", `../standalone/${name}.js`),
  });
});
