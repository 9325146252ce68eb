import type { Assignment } from "../../model/assignment.js";
import { finestIntervals, type Cell, type Interval } from "../../model/tables.js";
import type { Vector } from "../../numerics/vector.js";
import type { Evaluation } from "../method.js";
import type { Limits } from "./posterior.js";

/** The share of the vehicles that never started or never arrived. */
export function unserved({ statistics: { vehicles, neverStarted, neverArrived } }: Assignment): number {
  return (neverStarted + neverArrived) / (vehicles || 1);
}

/** Queues that the end of the simulation did not clear, or that kept many waiting to start. */
export function isJammed(assignment: Assignment): boolean {
  const overloaded = unserved(assignment) > 0.005 || assignment.statistics.meanWait > 30;
  return overloaded && (assignment.bottlenecks?.().length ?? 1) > 0;
}

/** What the runs so far have shown the simulated roads to carry. It enters the solve as limits on flows. */
export class Capacities {
  /** In vehicles a second: a flow that should be safe, and one a little under the least that jammed. */
  private readonly rates = new Map<string, { safe: number; ceiling: number }>();
  private readonly intervals: Interval[];
  /** The latest demand that did not jam. */
  private flowed?: Vector;

  constructor(cells: readonly Cell[]) {
    this.intervals = finestIntervals(cells);
  }

  get edges(): string[] {
    return [...this.rates.keys()];
  }

  learn({ assignment, demand }: Evaluation): void {
    if (!isJammed(assignment)) {
      this.flowed = demand;
      return;
    }
    const found = assignment.bottlenecks?.() ?? [];
    const wanted = this.shares(
      assignment,
      found.map(({ edge }) => edge),
    ).times(demand);
    found.forEach(({ edge, capacity }, b) => {
      const flows = wanted.slice(b * this.intervals.length, (b + 1) * this.intervals.length);
      const peak = Math.max(...this.intervals.map(({ begin, end }, i) => flows[i] / (end - begin)));
      const known = this.rates.get(edge);
      const ceiling = Math.min(known?.ceiling ?? Infinity, 0.92 * peak);
      // A little under what got through, or the queue would stand. A head may also have been starved by another
      // queue, so no step back goes below half.
      const safe = Math.min(known?.safe ?? Infinity, ceiling, Math.max(0.92 * (capacity ?? peak), peak / 2));
      this.rates.set(edge, { safe, ceiling });
    });
  }

  /**
   * On the routes of this assignment. Near capacity a jam is partly chance, so no limit is under what has flowed, and
   * after a run that flowed, each goes halfway to its ceiling.
   */
  limits({ assignment, demand }: Evaluation): Limits | undefined {
    if (this.rates.size === 0) return;
    const rows = this.shares(assignment, this.edges);
    const carried = this.flowed && rows.times(this.flowed);
    const most = [...this.rates.values()].flatMap(({ safe, ceiling }, e) =>
      this.intervals.map(({ begin, end }, i) => {
        const least = Math.max(safe * (end - begin), carried?.[e * this.intervals.length + i] ?? 0);
        return demand === this.flowed ? Math.max(least, (least + ceiling * (end - begin)) / 2) : least;
      }),
    );
    return { rows, most };
  }

  private shares(assignment: Assignment, edges: readonly string[]): Limits["rows"] {
    const sensors = edges.flatMap((edge) => this.intervals.map((interval) => ({ edge, ...interval })));
    return assignment.smoothMatrix(sensors, { freeFlow: true });
  }
}
