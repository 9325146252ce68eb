import { inspect } from "node:util";
import { checkNumber } from "../model/settings.js";
import { max, sum } from "../numerics/vector.js";
import { escapeMarkup } from "./escape.js";
import { ink } from "./style.js";

/** A picture. Pass it to `show`, or write its `svg` to a file. */
export interface Figure {
  title: string;
  /** Pixels. */
  width: number;
  height: number;
  /** A whole SVG file with no script, style sheet or id, so any number of them can share a page. */
  svg: string;
}

export interface FigureOptions {
  title?: string;
  /** Pixels, without the title and legend above. */
  width?: number;
  height?: number;
}

/** Puts a drawing on its own white ground, on which a dark theme cannot hide it. */
export function figure(title: string, width: number, height: number, body: string): Figure {
  const svg =
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"` +
    ` role="img" aria-label="${escapeMarkup(title)}" style="max-width:100%;height:auto"` +
    ` font-family="system-ui,sans-serif" font-size="11" color="${ink}" fill="${ink}">\n` +
    `<rect width="${width}" height="${height}" fill="#fff"/>\n${body}\n</svg>\n`;
  // A cell prints its last value, which would be pages of SVG.
  const brief = { value: (): string => `Figure "${title}": pass it to show(), or write its svg to a file` };
  return Object.defineProperty({ title, width, height, svg }, inspect.custom, brief);
}

export const moved = (x: number, y: number, body: string): string =>
  `<g transform="translate(${x},${y})">\n${body}\n</g>`;

/** Several figures as one, in rows of `columns` (default 2). */
export function plotPanels(figures: readonly Figure[], { columns = 2 }: { columns?: number } = {}): Figure {
  checkNumber("columns", columns, { least: 1, whole: true });
  checkNumber("the number of figures", figures.length, { least: 1 });
  const parts: string[] = [];
  let [width, height] = [0, 0];
  for (let first = 0; first < figures.length; first += columns) {
    const row = figures.slice(first, first + columns);
    const widths = row.map((panel) => panel.width);
    row.forEach(({ svg }, i) => {
      const body = svg.slice(svg.indexOf("\n") + 1, svg.lastIndexOf("\n</svg>"));
      parts.push(moved(sum(widths.slice(0, i)), height, body));
    });
    width = Math.max(width, sum(widths));
    height += max(row.map((panel) => panel.height));
  }
  return figure(figures.map(({ title }) => title).join("; "), width, height, parts.join("\n"));
}
