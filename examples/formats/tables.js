import * as std from "webgpu-std";

/** @typedef {Record<string, string | number | boolean>} Row Cells by their column's heading. */

/** @type {(format: std.TextureFormat, features: std.Features) => Row} */
function textureRow(format, features) {
  const info = std.textureFormatInfo(format);
  const can = std.textureFormatCapabilities(format, { features });
  return {
    "Texture format": format,
    "Bits per texel": Number(std.bitsPerTexel(format).toFixed(2)),
    Block: `${info.blockWidth}×${info.blockHeight}`,
    Channels: info.channelCount,
    "Sample type": std.supportedSampleType(format, { features }),
    Needs: info.requiredFeature ?? "",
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

  const headings = add(add(table, "thead"), "tr");
  for (const heading of Object.keys(rows[0] ?? {})) add(headings, "th", heading);
  const body = add(table, "tbody");
  for (const row of rows) {
    const line = add(body, "tr", "", row.Usable === false ? "unsupported" : "");
    Object.values(row).forEach((value, column) => {
      const text = value === true ? "✓" : value === false ? "–" : String(value);
      add(line, column ? "td" : "th", text, value === true ? "good" : "");
    });
  }
}

/** @type {(textures: HTMLElement, vertices: HTMLElement, features: std.Features) => void} */
export function fillTables(textures, vertices, features) {
  fill(
    textures,
    std.textureFormats.map((format) => textureRow(format, features)),
  );
  fill(vertices, std.vertexFormats.map(vertexRow));
}

/**
 * Shows the rows that hold every word of `query`.
 * @type {(query: string) => { shown: number, all: number }}
 */
export function filterRows(query) {
  const words = query.toLowerCase().split(/\s+/);
  const rows = [...document.querySelectorAll("tbody tr")];
  const shown = rows.filter((row) => {
    const text = [...row.children].map((cell) => cell.textContent).join(" ");
    return !row.toggleAttribute("hidden", !words.every((word) => text.includes(word)));
  });
  return { shown: shown.length, all: rows.length };
}
