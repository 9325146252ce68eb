import type { Problem } from "../../model/problem.js";
import { siteKey, type Sensor } from "../../model/tables.js";
import { beside, blend, column } from "../../numerics/sparse-algebra.js";
import { buildRows, stack, type SparseMatrix } from "../../numerics/sparse.js";
import { addScaled, filled, subtract, sum, type Vector } from "../../numerics/vector.js";
import { linearTerms } from "../linear-terms.js";
import type { Evaluation } from "../method.js";
import { findStandstill, type Standstill } from "./standstill.js";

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
  /** What the counts would gain if none of the simulated queues were there. */
  relief?: SparseMatrix;
  /** Its rows of `matrix` are empty. */
  standstill?: Standstill;
}

/** Each simulation counts this much less than the one after it. */
const fading = 0.8;

/** Pools the assignment matrices of the simulations so far, which averages out their noise. */
export class Pool {
  private weight = 0;
  private matrix?: SparseMatrix;
  private delays: SparseMatrix[] = [];
  private detours?: { matrix?: SparseMatrix; vehicles: number };
  private relief?: Vector;
  private standstill?: Standstill;

  constructor(private readonly problem: Problem) {}

  /**
   * A simulation counts for less the further its traffic is from what was counted. Of a jam only the routes are used:
   * its matrix has lost the vehicles that are stuck, and would ask for more trips to make up for them.
   */
  add({ assignment, counts, demand }: Evaluation, jammed: boolean): void {
    const { observed, prior } = this.problem;
    const { sensors, values } = observed;
    const shares = (at: readonly Sensor[]): SparseMatrix => assignment.smoothMatrix(at, { freeFlow: jammed });
    const recent = stack([shares(sensors), ...linearTerms(this.problem).map(({ linear }) => linear.matrix(shares))]);
    if (!this.matrix && prior) this.standstill = findStandstill(observed, recent, prior);
    const ratio = (sum(counts) + 1) / (sum(values) + 1);
    const trust = Math.max(1e-3, Math.min(ratio, 1 / ratio) ** 8 * (jammed ? 0.3 : 1));
    this.weight = fading * this.weight + trust;
    this.matrix = this.matrix ? blend(this.matrix, recent, trust / this.weight) : recent;
    // With no prior, nothing could tell false queues from more trips.
    if (prior) {
      const queued = recent.times(demand).slice(0, sensors.length);
      const free = jammed ? queued : assignment.smoothMatrix(sensors, { freeFlow: true }).times(demand);
      const old = this.relief ?? filled(sensors.length, 0);
      this.relief = addScaled(old, trust / this.weight, subtract(subtract(free, queued), old));
    }
    if (assignment.delayEffects && !(jammed && this.delays.length > 0)) {
      this.delays = [...this.delays.slice(-2), assignment.delayEffects(sensors)];
    }
    // Detours hardly change with small steps of the demand, and they are costly.
    const { vehicles } = assignment.statistics;
    if (!this.detours || Math.abs(Math.log(vehicles / this.detours.vehicles)) > 0.4) {
      this.detours = { matrix: assignment.detourEffects?.(sensors), vehicles };
    }
  }

  get evidence(): Evidence {
    const { observed } = this.problem;
    const [matrix, standstill] = [this.matrix!, this.standstill];
    const terms = linearTerms(this.problem);
    const target = [...observed.values, ...terms.flatMap(({ linear }) => linear.target)];
    return {
      target,
      sensors: observed.sensors,
      sites: target.map((_, row) => (row < observed.sensors.length ? siteKey(observed.sensors[row]) : `\0${row}`)),
      matrix: standstill
        ? buildRows(matrix.rows, matrix.columns, (row, add) => standstill.rows.has(row) || matrix.eachInRow(row, add))
        : matrix,
      standstill,
      relief: this.relief && beside(target.length, [column(this.relief)], [1]),
      delays: beside(target.length, this.delays, filled(this.delays.length, 1 / Math.sqrt(this.delays.length))),
      detours: this.detours?.matrix && beside(target.length, [this.detours.matrix], [1]),
    };
  }
}
