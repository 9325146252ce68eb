import { InputError } from "../model/errors.js";
import type { Problem } from "../model/problem.js";
import { intervalKey, siteKey, type Sensor } from "../model/tables.js";
import { selectRows, SparseMatrix } from "../numerics/sparse.js";
import { sum, type Vector } from "../numerics/vector.js";
import type { Simulator } from "./simulator.js";

/**
 * A world without congestion or rounding, where counts are `matrix` times the demand: for lessons and tests.
 * The columns follow `problem.cells`. The rows follow `sensors`, or else the sensors that are asked for.
 */
export function linearSimulator(matrix: readonly Vector[], sensors?: Problem["observed"]["sensors"]): Simulator {
  const whole = SparseMatrix.fromDense(matrix);
  const keyOf = (sensor: Sensor): string => `${siteKey(sensor)}\0${intervalKey(sensor)}`;
  const rowOf = sensors && new Map(sensors.map((sensor, row) => [keyOf(sensor), row]));
  const at = (asked: readonly Sensor[]): SparseMatrix => {
    const rows = asked.map((sensor, row) => (rowOf ? (rowOf.get(keyOf(sensor)) ?? -1) : row));
    if (rowOf ? rows.includes(-1) : rows.length !== whole.rows) {
      throw new InputError(`the matrix has ${whole.rows} rows, which are not those of the ${rows.length} sensors`);
    }
    return selectRows(whole, rows);
  };
  const unknown = (): never => {
    throw new InputError("a linear simulator knows counts only, and no speeds or travel times");
  };
  return {
    async assign(demand) {
      if (demand.values.length !== whole.columns) {
        throw new InputError(`the matrix has ${whole.columns} columns, and the demand ${demand.values.length} cells`);
      }
      const vehicles = sum(demand.values);
      const means = { meanLength: 0, meanDuration: 0, meanDelay: 0, meanWait: 0 };
      return {
        demand,
        statistics: { vehicles, neverStarted: 0, neverArrived: 0, unroutable: 0, ...means },
        gaps: [],
        cached: false,
        counts: (asked) => at(asked).times(demand.values),
        matrix: at,
        smoothMatrix: at,
        speeds: unknown,
        travelTimes: unknown,
        trips: () => [],
      };
    },
  };
}
