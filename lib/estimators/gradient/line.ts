import type { Problem } from "../../model/problem.js";
import { checkChoice, checkNumber } from "../../model/settings.js";
import { clippedStep, largestRate } from "../../numerics/line-search.js";
import { project } from "../../numerics/projection.js";
import { addScaled, mean, norm, sum, type Vector } from "../../numerics/vector.js";
import type { Evaluation } from "../method.js";

export interface LineSettings {
  /** The most assignments. Default 201, as in the paper. */
  budget?: number;
  /** `stop`: a step ends at the first origin total that binds (Algorithm 1). `project`: it slides along them. */
  constraints?: "stop" | "project";
  /** n of section 4.1.3: the points tried along a direction. Default 2. */
  points?: number;
  /** The paper starts from `ones`, the default. */
  start?: "ones" | "prior";
}

export function lineSettings(given: LineSettings, fallback: "stop" | "project"): Required<LineSettings> {
  const { budget = 201, constraints = fallback, points = 2, start = "ones" } = given;
  return {
    budget,
    constraints: checkChoice("constraints", constraints, ["stop", "project"]),
    points: checkNumber("points", points, { least: 2, whole: true }),
    start: checkChoice("start", start, ["ones", "prior"]),
  };
}

export function startingPoint({ cells, prior, constraints }: Problem, start: "ones" | "prior"): number[] {
  return project(start === "prior" && prior ? prior : cells.map(() => 1), constraints);
}

/** The feasible demands along a direction (Eq. 8), for rates from 0 to `most`. */
export interface Line {
  most: number;
  at(rate: number): number[];
}

export function lineFrom(problem: Problem, from: Evaluation, direction: Vector, mode: "stop" | "project"): Line {
  const { constraints } = problem;
  const reach = norm(direction) > 0 ? soundDistance(problem, from) / norm(direction) : 0;
  if (mode === "project") {
    return { most: reach, at: (rate) => project(addScaled(from.demand, rate, direction), constraints) };
  }
  const capped = new Set(constraints.groups.flatMap(({ members }) => members));
  const bounded = constraints.upper.every((upper, i) => upper < Infinity || capped.has(i));
  return {
    most: reach === 0 ? 0 : largestRate(from.demand, direction, constraints, bounded ? undefined : reach),
    at: (rate) => clippedStep(from.demand, rate, direction, constraints),
  };
}

/**
 * How far to look where no constraint says. The counts tell the size of a typical cell, and the objective is a
 * relative error, so the answer lies about their product away in each cell. This is twice that.
 */
function soundDistance({ observed, prior }: Problem, { demand, counts, objective }: Evaluation): number {
  const fromCounts = sum(counts) > 0 ? (mean(demand) * sum(observed.values)) / sum(counts) : 0;
  const typical = fromCounts || (prior ? mean(prior) : sum(observed.values) / demand.length) || mean(demand);
  return 2 * Math.min(objective, 2) * typical * Math.sqrt(demand.length);
}

/** Whether a step changes any cell by a millionth of a trip. */
export const moves = (from: Vector, to: Vector): boolean => to.some((value, i) => Math.abs(value - from[i]) > 1e-6);
