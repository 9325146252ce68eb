import { moved } from "./figure.js";
import { formatNumber, label, shorten, textWidth } from "./style.js";

/** One item of a legend, 16 pixels high, drawn about y = 0 from x = 0. */
export interface Key {
  width: number;
  svg: string;
}

/** A name after a sample of its line, its marker or both. */
export function key(
  name: string,
  colour: string,
  { line = 0, dashed = false, marker = "" }: { line?: number; dashed?: boolean; marker?: string },
): Key {
  const text = shorten(name, 60);
  const dashes = dashed ? ' stroke-dasharray="5,3"' : "";
  const stroke = line ? `<path d="M0,0h22" stroke="${colour}" stroke-width="${line}"${dashes}/>` : "";
  const point = marker && `<path d="M11,0${marker}" fill="${colour}"/>`;
  return { width: 27 + textWidth(text), svg: stroke + point + label(27, 4, text) };
}

/** Plot's own colour ramp needs a canvas. This one is a row of steps between its two end values. */
export function ramp(name: string, steps: readonly string[], low: number, high: number): Key {
  const [before, after] = [formatNumber(low), formatNumber(high)];
  const start = textWidth(name) + 12 + textWidth(before);
  const end = start + 5 * steps.length;
  const boxes = steps.map(
    (fill, i) => `<path d="M${start + 5 * i},-5h${end - start - 5 * i}v10H${start + 5 * i}z" fill="${fill}"/>`,
  );
  return {
    width: end + 4 + textWidth(after),
    svg:
      label(0, 4, name) + label(start - 4, 4, before, 'text-anchor="end"') + boxes.join("") + label(end + 4, 4, after),
  };
}

/** Sets items from left to right, and starts a new row where one would pass `width`. */
function flow<T>(items: readonly T[], widthOf: (item: T) => number, gap: number, width: number): [T, number][][] {
  const rows: [T, number][][] = [];
  let x = Infinity;
  for (const item of items) {
    if (x + widthOf(item) > width) {
      rows.push([]);
      x = 0;
    }
    rows[rows.length - 1].push([item, x]);
    x += widthOf(item) + gap;
  }
  return rows;
}

/** The title with the legend below it. */
export function header(title: string, keys: readonly Key[], width: number): { height: number; svg: string } {
  const words = title.split(" ").filter(Boolean);
  const lines = flow(words, (word) => textWidth(word, 13.5), 6, width - 20).map((row) => row.map(([word]) => word));
  const top = 8 + 18 * lines.length;
  const rows = flow(keys, (item) => item.width, 12, width - 20);
  const parts = [
    ...lines.map((line, i) => label(10, 20 + 18 * i, line.join(" "), 'font-size="13" font-weight="bold"')),
    ...rows.flatMap((row, i) => row.map(([item, x]) => moved(10 + x, top + 10 + 16 * i, item.svg))),
  ];
  return { height: top + 2 + 16 * rows.length, svg: parts.join("\n") };
}
