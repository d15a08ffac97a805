/** Reads the tables in a Bikeshed source file, where `<tr>` and `<td>` are never closed. */

/** The text from the first `marker` on. */
export function after(source: string, marker: string): string {
  const start = source.indexOf(marker);
  if (start < 0) throw new Error(`The spec no longer has "${marker}"`);
  return source.slice(start);
}

/** The body of the first table after `marker`, with spanning cells repeated to make a grid. */
export function tableAfter(source: string, marker: string): string[][] {
  const table = after(after(source, marker), "</thead>").split("</table>")[0]!;
  const rows = table
    .replace(/<!--.*?-->/gs, "")
    .split(/<tr\b[^>]*>/)
    .slice(1);
  const grid: string[][] = rows.map(() => []);
  rows.forEach((row, y) => {
    let x = 0;
    for (const [, attributes, text] of row.matchAll(/<t[dh]\b([^>]*)>(.*?)(?=<t[dh]\b|$)/gs)) {
      const span = (name: string): number =>
        Number(new RegExp(`${name}=(\\d+)`).exec(attributes!)?.[1] ?? 1);
      while (grid[y]![x] !== undefined) x++;
      for (let dy = 0; dy < span("rowspan"); dy++) {
        for (let dx = 0; dx < span("colspan"); dx++) grid[y + dy]![x + dx] = text!.trim();
      }
    }
  });
  return grid;
}

/** The first group of every match. */
export function captures(text: string, pattern: RegExp): string[] {
  return [...text.matchAll(pattern)].map((match) => match[1]!);
}

/** A cell without its tags, links and entities. */
export function plainText(cell: string): string {
  return cell
    .replace(/<\/?[a-z][^>]*>|\[=(?:[^=|]*\|)?|=\]|["`]/g, "")
    .replaceAll("&lt;", "<")
    .replaceAll("&gt;", ">")
    .trim();
}
