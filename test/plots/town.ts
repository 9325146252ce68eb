import { nrmse, rmse } from "../../lib/model/scores.js";
import { cellsOf, sensorsOn } from "../../lib/model/tables.js";
import { range, sum } from "../../lib/numerics/vector.js";

// Made-up results of any size, so that the pictures do not change with the estimators.

/** Spread over 0 to 1 without a pattern, and the same on every machine. */
const scatter = (i, salt = 0) => ((i * i * 31 + i * 617 + salt * 389) % 1009) / 1009;

function network(side, name) {
  const at = (i, j) => [200 * i + 60 * scatter(i * side + j), 200 * j + 60 * scatter(i * side + j, 1)];
  const edges = new Map();
  for (const i of range(side)) {
    for (const j of range(side)) {
      for (const [k, l] of [
        [i + 1, j],
        [i - 1, j],
        [i, j + 1],
        [i, j - 1],
      ]) {
        const id = name(`e${edges.size}`);
        if (Math.min(k, l) >= 0 && Math.max(k, l) < side) edges.set(id, { id, shape: [at(i, j), at(k, l)] });
      }
    }
  }
  return { edges };
}

export function town({ side = 3, zoneCount = 4, name = (id) => id } = {}) {
  const roads = { network: network(side, name), zones: [] };
  const ids = [...roads.network.edges.keys()];
  roads.zones = range(zoneCount).map((i) => {
    return { id: name(`z${i + 1}`), sources: [ids[Math.floor((i * ids.length) / zoneCount)]], sinks: [] };
  });
  const intervals = [0, 900].map((begin) => ({ begin, end: begin + 900 }));
  const pairs = roads.zones.flatMap((from) =>
    roads.zones.filter((to) => to !== from).map((to) => ({ origin: from.id, destination: to.id })),
  );
  const cells = cellsOf(pairs, intervals);
  const truth = { cells, values: cells.map((_, i) => 5 + 20 * scatter(i)) };
  const values = truth.values.map((value, i) => value + 6 * scatter(i, 2) ** 2 - 2);
  const read = (edges, error) => {
    const sensors = sensorsOn(edges, intervals);
    const observed = { sensors, values: sensors.map((_, i) => Math.round(20 + 200 * scatter(i, 3))) };
    const simulated = observed.values.map((value, i) => value + Math.round(error * scatter(i, 4) ** 8));
    return { observed, simulated, rmse: rmse(simulated, observed.values), nrmse: nrmse(simulated, observed.values) };
  };
  const fitted = read(ids.slice(4), 40);
  const assignment = {
    demand: { cells, values },
    statistics: { vehicles: 400, neverStarted: 0, neverArrived: 0, unroutable: 0 },
    gaps: [0.12, 0.05, 0.03, 0.021, 0.02],
    counts: (sensors) => sensors.map((_, i) => Math.round(400 * scatter(i, 5))),
    trips: () =>
      range(400).map((i) => ({
        length: 3000 * scatter(i),
        duration: 90 + 300 * scatter(i, 1),
        delay: 80 * scatter(i, 2) ** 3,
      })),
  };
  const history = [0.9, 0.5, 0.7, 0.2].map((objective, i) => {
    const demand = truth.values.map((value) => value + 10 * objective);
    return { evaluation: i + 1, demand, objective, countRmse: 40 * objective, incumbent: [1, 2, 2, 4][i] };
  });
  const estimate = {
    method: "gls",
    settings: { budget: 4 },
    problem: {
      roads,
      cells,
      observed: fitted.observed,
      prior: truth.values,
      weights: { prior: 1, counts: 1 },
      terms: [],
      simulation: {},
      warnings: [],
    },
    demand: assignment.demand,
    counts: { sensors: fitted.observed.sensors, values: fitted.simulated },
    assignment,
    countRmse: fitted.rmse,
    countNrmse: fitted.nrmse,
    history,
    evaluations: 4,
    simulationsRun: 3,
    stopped: "the budget is spent",
    warnings: [],
    holdout: read(ids.slice(0, 4), 20),
    uncertainty: {
      low: values.map((value) => 0.8 * value),
      high: values.map((value) => 1.2 * value),
      sum(choose) {
        const value = sum(values.filter((_, i) => choose(cells[i])));
        return { value, low: 0.9 * value, high: 1.1 * value };
      },
      pairs: pairs.map((pair, i) => ({ ...pair, fromCounts: scatter(i, 6), fromPrior: 1 - scatter(i, 6) })),
    },
  };
  return { roads, truth, estimate, assignment };
}
