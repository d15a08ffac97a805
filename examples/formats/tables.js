import * as std from "webgpu-std";

/** @typedef {Record<string, string | number>} Row Cells by their column's heading. */

/** @type {(format: std.TextureFormat, offered: string[]) => Row} */
function textureRow(format, offered) {
  const info = std.textureFormatInfo(format);
  const bits = Number(std.bitsPerTexel(format).toFixed(2));
  // A device has only the features that were requested, so tell apart what needs another.
  const needed = offered.filter((feature) => feature === info.requiredFeature);
  const basic = abilities(format, needed);
  const all = abilities(format, offered);
  const extras = offered.filter((feature) => {
    const withIt = abilities(format, [...needed, feature]);
    return Object.keys(withIt).some((heading) => withIt[heading] !== basic[heading]);
  });
  const ticks = Object.keys(all).map((heading) => {
    if (!all[heading]) return [heading, "–"];
    return [heading, basic[heading] ? "✓" : "✓*"];
  });
  const sampleType = std.supportedSampleType(format);
  const bestType = std.supportedSampleType(format, { features: offered });
  return {
    "Texture format": format,
    // The spec gives a range for each format that has stencil.
    "Bits per texel": info.hasStencil ? `at least ${bits}` : bits,
    Block: `${info.blockWidth}×${info.blockHeight}`,
    Channels: info.channelCount,
    Gamma: std.textureFormatGamma(format),
    "Sample type":
      bestType === sampleType
        ? sampleType
        : `${sampleType},\nor ${bestType} with\nfloat32-filterable`,
    Needs: info.requiredFeature ?? "",
    ...Object.fromEntries(ticks),
    ...(offered.length > 0 && { "Features for ✓*": extras.join(", ") }),
  };
}

/** @type {(format: std.TextureFormat, features: string[]) => Record<string, boolean>} */
function abilities(format, features) {
  const can = std.textureFormatCapabilities(format, { features });
  return {
    Usable: can.supported,
    Filter: can.filterable,
    Render: can.renderable,
    Blend: can.blendable,
    "Multi-sample": can.multisample,
    Resolve: can.resolve,
    "Storage write": can.storageWriteOnly,
    "Storage read": can.storageReadOnly,
    "Read-write": can.storageReadWrite,
    "3D": can.dimension3d,
  };
}

/** @type {(format: std.VertexFormat) => Row} */
function vertexRow(format) {
  const info = std.vertexFormatInfo(format);
  return {
    "Vertex format": format,
    Bytes: info.byteSize,
    Components: info.componentCount,
    "Stored as": info.componentType,
    "WGSL type": info.wgslType,
  };
}

/** @type {(table: HTMLElement, rows: Row[]) => void} */
function fill(table, rows) {
  /** @type {(parent: Element, tag: string, textContent?: string, className?: string) => Element} */
  const add = (parent, tag, textContent = "", className = "") =>
    parent.appendChild(Object.assign(document.createElement(tag), { textContent, className }));

  table.replaceChildren();
  const headings = add(add(table, "thead"), "tr");
  for (const heading of Object.keys(rows[0] ?? {})) add(headings, "th", heading);
  const body = add(table, "tbody");
  for (const row of rows) {
    const line = add(body, "tr", "", row.Usable === "–" ? "unsupported" : "");
    Object.values(row).forEach((value, column) => {
      const text = String(value);
      add(line, column ? "td" : "th", text, text.startsWith("✓") ? "good" : "");
    });
  }
}

/** @type {(textures: HTMLElement, vertices: HTMLElement, features: string[]) => void} */
export function fillTables(textures, vertices, features) {
  fill(
    textures,
    std.textureFormats.map((format) => textureRow(format, features)),
  );
  fill(vertices, std.vertexFormats.map(vertexRow));
}

/** @type {(text: string) => string} */
const asTyped = (text) => text.toLowerCase().replaceAll("×", "x");

/**
 * Shows the rows that hold every word of `query`. A name may be pasted from code, with its quotes.
 * @type {(query: string) => { shown: number, all: number }}
 */
export function filterRows(query) {
  const words = asTyped(query).split(/[\s"'`“”‘’,;]+/);
  const rows = [...document.querySelectorAll("tbody tr")];
  const shown = rows.filter((row) => {
    const text = asTyped([...row.children].map((cell) => cell.textContent).join(" "));
    return !row.toggleAttribute("hidden", !words.every((word) => text.includes(word)));
  });
  return { shown: shown.length, all: rows.length };
}
