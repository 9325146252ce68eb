import { checkChoice } from "../../model/settings.js";
import { parabolaMinimum, trialRates } from "../../numerics/line-search.js";
import { min, scale } from "../../numerics/vector.js";
import { warnOfOtherTerms } from "../linear-terms.js";
import type { Method } from "../method.js";
import { lineFrom, lineSettings, moves, startingPoint, type Line, type LineSettings } from "./line.js";
import { linearModel, type LinearModel, type Norms } from "./linear-model.js";

export interface AssignmentGradientOptions extends LineSettings {
  /** Whether the norms of Eq. 12 run over the `counts` (the default, and correct) or the matrix's `entries`. */
  norms?: Norms;
}

/**
 * M1 (section 4.1.1): steepest descent, with the gradient and the line search taken from the assignment matrix, so that
 * an iteration costs one assignment. By default the gradient is the correct one and steps are projected.
 * `{ constraints: "stop" }` is the method as worded, and with `norms: "entries"` too, as published.
 */
export function assignmentGradient(options: AssignmentGradientOptions = {}): Method {
  const { budget, ...line } = lineSettings(options, "project");
  const norms = checkChoice("norms", options.norms ?? "counts", ["counts", "entries"]);
  return {
    name: "m1",
    budget,
    settings: { ...line, norms },
    async search(study) {
      const { problem } = study;
      warnOfOtherTerms(problem, "M1", study.warn);
      let current = await study.evaluate(startingPoint(problem, line.start));
      for (;;) {
        const model = linearModel(problem, current, { norms });
        const path = lineFrom(problem, current, scale(model.gradient, -1), line.constraints);
        if (path.most > 0 && !moves(current.demand, path.at(path.most)) && line.constraints === "stop") return blocked;
        const next = path.at(bestRate(model, path, line.points, line.constraints === "project" ? 12 : 1));
        if (!moves(current.demand, next)) return path.most === 0 && model.gradient.some(Boolean) ? blocked : settled;
        current = await study.evaluate(next);
      }
    },
  };
}

const blocked = { stopped: "stalled: an origin total binds, so Algorithm 1 allows no step" };
const settled = { stopped: "stalled: no step along the gradient lowers the objective" };

/** The best of the trial points and the parabola's minimum. Where none is a gain, a shorter stretch is tried. */
function bestRate(model: LinearModel, line: Line, points: number, tries: number): number {
  for (let most = line.most; most > 0 && tries-- > 0; most /= 3) {
    const rates = [0, ...trialRates(most, points)];
    const values = rates.map((rate) => model.value(line.at(rate)));
    rates.push(parabolaMinimum(rates, values));
    values.push(model.value(line.at(rates[rates.length - 1])));
    if (min(values) < values[0]) return rates[values.indexOf(min(values))];
  }
  return 0;
}
