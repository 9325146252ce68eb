import { InputError } from "../model/errors.js";
import type { Estimate } from "../model/estimate.js";
import { rmse } from "../model/scores.js";
import { intervalKey, siteKey, valuesAt, type Counts, type Demand, type Sensor } from "../model/tables.js";
import { plotPoints } from "./chart.js";
import type { Figure, FigureOptions } from "./figure.js";
import type { Series } from "./series.js";
import { formatNumber } from "./style.js";

const scored = (name: string, x: readonly number[], y: readonly number[]): Series => ({
  name: `${name}, RMSE ${formatNumber(rmse(y, x))}`,
  x,
  y,
});

/** An estimate, or any demand, against the true one: a point a cell, with its 90% interval where there is one. */
export function plotFit(source: Estimate | Demand, truth: Demand, options: FigureOptions = {}): Figure {
  const [demand, uncertainty] = "demand" in source ? [source.demand, source.uncertainty] : [source];
  const aligned = (values: readonly number[]): number[] => valuesAt({ cells: demand.cells, values }, truth.cells);
  const series = scored(uncertainty ? "cells with 90% intervals" : "cells", truth.values, aligned(demand.values));
  return plotPoints(
    uncertainty ? { ...series, low: aligned(uncertainty.low), high: aligned(uncertainty.high) } : series,
    {
      title: "Demand against the truth",
      xLabel: "True demand (trips)",
      yLabel: "Estimated demand (trips)",
      xInclude: [0],
      diagonal: true,
      ...options,
    },
  );
}

function matched(simulated: Counts, observed: Counts): Series {
  const keyOf = (sensor: Sensor): string => `${siteKey(sensor)}\0${intervalKey(sensor)}`;
  const known = new Map(simulated.sensors.map((sensor, i) => [keyOf(sensor), simulated.values[i]]));
  const values = observed.sensors.map((sensor) => {
    const value = known.get(keyOf(sensor));
    if (value !== undefined) return value;
    throw new InputError(`no simulated count for edge ${sensor.edge} from ${sensor.begin} to ${sensor.end} s`);
  });
  return scored("counts", observed.values, values);
}

/** Simulated against observed counts, a point a reading. Those of an estimate include the sensors that were held out. */
export function plotCounts(
  source: Estimate | { simulated: Counts; observed: Counts },
  options: FigureOptions = {},
): Figure {
  const series = [
    "problem" in source
      ? scored("fitted", source.problem.observed.values, source.counts.values)
      : matched(source.simulated, source.observed),
  ];
  if ("problem" in source && source.holdout) {
    series.push(scored("held out", source.holdout.observed.values, source.holdout.simulated));
  }
  return plotPoints(series, {
    title: "Simulated against observed counts",
    xLabel: "Observed count (vehicles)",
    yLabel: "Simulated count (vehicles)",
    xInclude: [0],
    diagonal: true,
    ...options,
  });
}
