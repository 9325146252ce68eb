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

/** What the jams so far have shown the simulated roads to carry. It enters the solve as limits on flows. */
export class Capacities {
  private readonly most = new Map<string, Vector>();
  private readonly intervals: Interval[];

  constructor(cells: readonly Cell[]) {
    this.intervals = finestIntervals(cells);
  }

  get edges(): string[] {
    return [...this.most.keys()];
  }

  learn({ assignment, demand }: Evaluation): void {
    const found = assignment.bottlenecks?.() ?? [];
    const wanted = this.shares(
      assignment,
      found.map(({ edge }) => edge),
    ).times(demand);
    found.forEach(({ edge, capacity }, b) => {
      const flows = wanted.slice(b * this.intervals.length, (b + 1) * this.intervals.length);
      const peak = Math.max(...this.intervals.map(({ begin, end }, i) => flows[i] / (end - begin)));
      // A little under what got through, or the queue would stand. A head may also have been starved by another
      // queue, so no step back goes below half.
      const rate = Math.min(0.92 * peak, Math.max(0.92 * (capacity ?? peak), peak / 2));
      const known = this.most.get(edge);
      this.most.set(
        edge,
        this.intervals.map(({ begin, end }, i) => Math.min(known?.[i] ?? Infinity, rate * (end - begin))),
      );
    });
  }

  /** On the routes of this assignment. */
  limits(assignment: Assignment): Limits | undefined {
    return this.most.size > 0
      ? { rows: this.shares(assignment, this.edges), most: [...this.most.values()].flat() }
      : undefined;
  }

  private shares(assignment: Assignment, edges: readonly string[]): Limits["rows"] {
    const sensors = edges.flatMap((edge) => this.intervals.map((interval) => ({ edge, ...interval })));
    return assignment.smoothMatrix(sensors, { freeFlow: true });
  }
}
