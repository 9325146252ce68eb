import { InputError } from "../model/errors.js";
import type { Watch } from "../model/progress.js";
import { deviation, groupIndices, mean, pick } from "../numerics/vector.js";
import { dataFrame } from "../notebook/index.js";
import { plotLines, plotPanels, type Figure } from "../plots/index.js";
import { sideBySide } from "./side-by-side.js";

type Value = string | number | boolean;
type Scores = Record<string, number>;

export interface Sweep {
  /** One for each combination: its settings, then its scores. */
  rows: Record<string, Value>[];
  /** The rows as a data frame. */
  readonly frame: ReturnType<typeof dataFrame>;
  /** Each score against the first setting, a line for each combination of the others. Seeds are averaged, in a band. */
  readonly plot: Figure;
}

/**
 * Calls `run` for every combination of the settings, side by side, and gathers the scores that it returns.
 * Whatever `run` simulates shares this one progress bar, the pool and the cache.
 */
export async function sweep<const Settings extends Record<string, readonly Value[]>>(
  settings: Settings,
  run: (chosen: { [Name in keyof Settings]: Settings[Name][number] }) => Scores | Promise<Scores>,
  watch: Watch = {},
): Promise<Sweep> {
  const names = Object.keys(settings);
  const empty = names.find((name) => !Array.isArray(settings[name]) || settings[name].length === 0);
  if (names.length === 0 || empty)
    throw new InputError(`a sweep needs a list of values for ${empty ?? "some setting"}`);
  const combinations = names.reduce<Record<string, Value>[]>(
    (so, name) => so.flatMap((chosen) => settings[name].map((value) => ({ ...chosen, [name]: value }))),
    [{}],
  );
  const scores = await sideBySide(
    "sweep",
    combinations.map((chosen) => async () => run(chosen as Parameters<typeof run>[0])),
    watch,
  );
  const rows = combinations.map((chosen, i) => ({ ...chosen, ...scores[i] }));
  return {
    rows,
    get frame() {
      return dataFrame(rows);
    },
    get plot() {
      return plotSweep(rows, names, Object.keys(scores[0]));
    },
  };
}

function plotSweep(rows: Sweep["rows"], [across, ...others]: string[], scores: string[]): Figure {
  const levels = [...new Set(rows.map((row) => row[across]))];
  const numeric = levels.every((level) => typeof level === "number");
  const label = (row: Sweep["rows"][number]): string =>
    others
      .filter((name) => name !== "seed")
      .map((name) => `${name} ${row[name]}`)
      .join(", ");
  const panels = scores.map((score) => {
    const series = [...groupIndices(rows, label)].map(([name, members]) => {
      const values = levels.map((level) =>
        pick(rows, members)
          .filter((row) => row[across] === level)
          .map((row) => Number(row[score])),
      );
      const [y, spread] = [values.map(mean), values.map(deviation)];
      const band = others.includes("seed") && {
        low: y.map((v, i) => v - spread[i]),
        high: y.map((v, i) => v + spread[i]),
      };
      return { name: name || score, x: numeric ? levels : levels.map(String), y, ...band };
    });
    return plotLines(series, { xLabel: across, yLabel: score, width: scores.length > 1 ? 440 : undefined });
  });
  return plotPanels(panels);
}
