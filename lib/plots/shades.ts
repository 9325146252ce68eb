import type { ColorScheme } from "@observablehq/plot";
import { clamp, max, min, range, type Vector } from "../numerics/vector.js";
import { loadPlot } from "./draw.js";
import { ramp, type Key } from "./legend.js";

const steps = 21;

/** A colour scale in steps, so that all that shares a colour can be one path. */
export interface Shades {
  colours: string[];
  stepOf(value: number): number;
  /** Whether text on this step has to be white. */
  isDark(step: number): boolean;
  key: Key;
}

/** From pale at zero to dark blue. Where some values are negative, from orange through white at zero to purple. */
export function shades(name: string, values: Vector, { palest = 0, include = [] as Vector } = {}): Shades {
  const finite = values.concat(include).filter(Number.isFinite);
  const signed = min(finite) < 0;
  const high = Math.max(0, max(finite.map(Math.abs))) || 1;
  const low = signed ? -high : 0;
  const scheme: ColorScheme = signed ? "puor" : "ylgnbu";
  const scale = loadPlot().scale({ color: { type: "linear", scheme, domain: [0, 1], reverse: signed } });
  const colours = range(steps).map((i) =>
    String(scale.apply(palest + ((1 - palest) * i) / (steps - 1))).replaceAll(" ", ""),
  );
  return {
    colours,
    stepOf: (value) => Math.round(clamp((value - low) / (high - low), 0, 1) * (steps - 1)),
    isDark: (step) => (signed ? Math.abs(step / (steps - 1) - 0.5) > 0.3 : step / (steps - 1) > 0.55),
    key: ramp(name, colours, low, high),
  };
}
