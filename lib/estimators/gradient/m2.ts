import { priorGradient } from "../../model/objective.js";
import { checkNumber } from "../../model/settings.js";
import { clippedStep, parabolaMinimum, trialRates } from "../../numerics/line-search.js";
import { addScaled, scale } from "../../numerics/vector.js";
import type { Evaluation, Method, Study } from "../method.js";
import { lineFrom, lineSettings, moves, startingPoint, type LineSettings } from "./line.js";

export interface SpsaOptions extends LineSettings {
  /** b of Eq. 14, in trips. Default 1. */
  perturbation?: number;
}

/**
 * M2 (section 4.1.2): simultaneous perturbation. One assignment probes the gradient, two more try points along it, and
 * a fourth tries the parabola's minimum. It needs no assignment matrix, so it takes any term. By default it is the
 * method as worded, whose steps stop at the origin totals.
 */
export function spsa(options: SpsaOptions = {}): Method {
  const { budget, ...line } = lineSettings(options, "stop");
  const perturbation = checkNumber("perturbation", options.perturbation ?? 1, { least: 1e-9 });
  return {
    name: "m2",
    budget,
    settings: { ...line, perturbation },
    async search(study) {
      let current = await study.evaluate(startingPoint(study.problem, line.start));
      study.accept(current);
      for (let blocked = 0; blocked < patience;) {
        if (current.objective === 0) return { stopped: "the objective is zero" };
        const direction = scale(await probeGradient(study, current, perturbation), -1);
        const path = lineFrom(study.problem, current, direction, line.constraints);
        blocked = moves(current.demand, path.at(path.most)) ? 0 : blocked + 1;
        if (blocked > 0) continue;
        const keepBest = (tried: Evaluation): void => {
          if (tried.objective < current.objective) study.accept((current = tried));
        };
        const rates = [0, ...trialRates(path.most, line.points)];
        const values = [current.objective];
        await study.evaluateAll(rates.slice(1).map(path.at), (tried) => {
          values.push(tried.objective);
          keepBest(tried);
        });
        const rate = parabolaMinimum(rates, values);
        if (!rates.includes(rate)) keepBest(await study.evaluate(path.at(rate)));
      }
      return { stopped: `stalled: ${patience} random directions in a row allowed no step` };
    },
  };
}

const patience = 50;

/** The prior's exact gradient (Eq. 11) plus a one-sided difference of the other terms along random signs (Eq. 14). */
export async function probeGradient(study: Study, at: Evaluation, perturbation: number): Promise<number[]> {
  const signs = at.demand.map(() => (study.random.uniform() < 0.5 ? -1 : 1));
  const probe = await study.evaluate(clippedStep(at.demand, -perturbation, signs, study.problem.constraints));
  return addScaled(priorGradient(study.problem, at.demand), (at.misfit - probe.misfit) / perturbation, signs);
}
