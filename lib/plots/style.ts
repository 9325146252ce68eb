import { escapeMarkup } from "./escape.js";

export const ink = "#222";
export const grey = "#777";

/** Okabe and Ito's colours, which the colour-blind can tell apart, without the yellow that white would swallow. */
export const colours = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000"] as const;

/** Marker outlines about their centres. Six against seven colours, so that 42 series all differ. */
const markers = [
  "m-3,0a3,3 0 1 0 6,0a3,3 0 1 0-6,0",
  "m-2.7-2.7h5.4v5.4h-5.4z",
  "m0-4l3.6,6.4h-7.2z",
  "m0-4l4,4l-4,4l-4-4z",
  "m0,4l3.6-6.4h-7.2z",
  "m-1-4h2v3h3v2h-3v3h-2v-3h-3v-2h3z",
] as const;

export const colourOf = (series: number): string => colours[series % colours.length];
export const markerOf = (series: number): string => markers[series % markers.length];

/** A tenth of a pixel is finer than a screen, and hides the last digits that differ between machines. */
export const round = (pixels: number): number => Math.round(pixels * 10) / 10;

/** At least `digits` significant digits, and every digit before the point. */
export function formatNumber(value: number, digits = 3): string {
  if (!Number.isFinite(value)) return String(value);
  return String(Math.abs(value) >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits)));
}

/** There is no font to measure, so this errs on the wide side. */
export const textWidth = (text: string, size = 11): number => Math.ceil(text.length * size * 0.6);

export const shorten = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, most - 1)}…` : text;

export const label = (x: number, y: number, text: string, attributes = ""): string =>
  `<text x="${round(x)}" y="${round(y)}"${attributes && ` ${attributes}`}>${escapeMarkup(text)}</text>`;
