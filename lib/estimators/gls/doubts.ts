import { geh } from "../../model/scores.js";
import type { Vector } from "../../numerics/vector.js";
import { listSome, siteName } from "../diagnose.js";
import type { Evaluation, Study } from "../method.js";
import type { Evidence } from "./evidence.js";
import type { Capacities } from "./jams.js";
import type { Fit } from "./model.js";

/** Tells the user what the fit set aside, held back or could not explain. */
export function warnOfDoubts(
  { problem, warn }: Study,
  { standstill }: Evidence,
  { outliers, deviations }: Fit,
  { edges }: Capacities,
  { counts }: Evaluation,
): void {
  const { sensors } = problem.observed;
  const named = (rows: Vector): string => listSome([...new Set(rows.map((row) => siteName(sensors[row])))]);
  if (standstill) {
    warn(
      `the real traffic seems to have stood still, so ${standstill.rows.size} of ${sensors.length} counts were set aside, and the estimate for that time is the scaled prior; the counts fall to almost nothing at: ${named(standstill.stalled)}`,
    );
  }
  // A reading that is odd only beside very exact neighbours is not worth the user's time.
  const misses = geh(counts, problem.observed);
  const odd = outliers.filter((row) => misses[row] > 5);
  if (odd.length > 0) warn(`these sensors have counts that the others contradict, which were set aside: ${named(odd)}`);
  if (edges.length > 0) {
    warn(
      `the simulation jammed at these edges, so the demand over them was held to what they carry: ${listSome(edges)}`,
    );
  }
  const size = (...names: string[]): number => Math.hypot(...names.map((name) => deviations.get(name) ?? 0));
  if (problem.prior && size("cell", "pair", "origin", "destination") > 0.5) {
    warn(
      "the counts put the prior's cells off by more than half, beyond its level: either the prior is poor, or real queues held traffic back and the estimate is too low there; counts cannot tell which, but speeds can",
    );
  }
  if (size("large count", "sensor") > 0.25) {
    warn(
      "no demand explains these counts to within a quarter, so trust neither the estimate nor its intervals: was the real traffic jammed, or is the network wrong?",
    );
  }
}
