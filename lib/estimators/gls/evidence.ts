import type { Assignment } from "../../model/assignment.js";
import type { Problem } from "../../model/problem.js";
import { siteKey, type Sensor } from "../../model/tables.js";
import { beside, blend } from "../../numerics/sparse-algebra.js";
import { stack, type SparseMatrix } from "../../numerics/sparse.js";
import { filled, type Vector } from "../../numerics/vector.js";
import { linearTerms } from "../linear-terms.js";

/** Everything measured that is linear in the demand: the counts, then the rows of each linear term. */
export interface Evidence {
  target: Vector;
  /** The sensors of the first rows. */
  sensors: readonly Sensor[];
  /** Equal for the rows of one counter. */
  sites: readonly string[];
  matrix: SparseMatrix;
  delays: SparseMatrix;
  detours?: SparseMatrix;
}

/** Each simulation counts this much less than the one after it. */
const fading = 0.8;

/** Pools the assignment matrices of the simulations so far, which averages out their noise. */
export class Pool {
  private weight = 0;
  private matrix?: SparseMatrix;
  private delays: SparseMatrix[] = [];
  private detours?: { matrix?: SparseMatrix; vehicles: number };

  constructor(private readonly problem: Problem) {}

  /** `trust`, up to 1, is how well this simulation stands for the traffic that was counted. */
  add(assignment: Assignment, trust: number): void {
    const { sensors } = this.problem.observed;
    const terms = linearTerms(this.problem).map(({ linear }) => linear.matrix(assignment, true));
    const recent = stack([assignment.smoothMatrix(sensors), ...terms]);
    this.weight = fading * this.weight + trust;
    this.matrix = this.matrix ? blend(this.matrix, recent, filled(recent.columns, trust / this.weight), 1e-4) : recent;
    if (assignment.delayEffects) this.delays = [...this.delays.slice(-2), assignment.delayEffects(sensors)];
    // Detours hardly change with small steps of the demand, and they are costly.
    const { vehicles } = assignment.statistics;
    if (!this.detours || Math.abs(Math.log(vehicles / this.detours.vehicles)) > 0.4) {
      this.detours = { matrix: assignment.detourEffects?.(sensors), vehicles };
    }
  }

  get evidence(): Evidence {
    const { observed } = this.problem;
    const terms = linearTerms(this.problem);
    const target = [...observed.values, ...terms.flatMap(({ linear }) => linear.target)];
    return {
      target,
      sensors: observed.sensors,
      sites: target.map((_, row) => (row < observed.sensors.length ? siteKey(observed.sensors[row]) : `\0${row}`)),
      matrix: this.matrix!,
      delays: beside(target.length, this.delays, filled(this.delays.length, 1 / Math.sqrt(this.delays.length))),
      detours: this.detours?.matrix && beside(target.length, [this.detours.matrix], [1]),
    };
  }
}
