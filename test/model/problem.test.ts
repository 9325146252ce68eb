import { expect, test } from "vitest";
import { createProblem, demandRmse, geh, nrmse, objective, rmse } from "../../lib/index.js";
import { finestIntervals } from "../../lib/model/tables.js";
import { linearWorld, smallGrid } from "../support/worlds.js";

test("the objective is the weighted sum of two relative errors", () => {
  const { problem } = linearWorld(
    [
      [1, 0],
      [0, 1],
    ],
    [6, 8],
    { prior: [3, 4], weights: { prior: 2, counts: 3 } },
  );
  expect(objective(problem, [3, 5], [6, 6])).toBeCloseTo(2 * (1 / 5) + 3 * (2 / 10), 12);
});

test("RMSE, NRMSE and GEH have their textbook values", () => {
  expect(rmse([1, 5], [4, 1])).toBeCloseTo(Math.sqrt(12.5), 12);
  expect(nrmse([1, 5], [4, 1])).toBeCloseTo(Math.sqrt(12.5) / 2.5, 12);
  const sensors = [3600, 900].map((end) => ({ edge: "e", begin: 0, end }));
  expect(geh([120, 30], { sensors, values: [80, 20] })).toEqual([4, 4]);
});

test("demands are compared by cell, whatever their order", () => {
  const cells = ["a", "b"].map((origin) => ({ origin, destination: "c", begin: 0, end: 1 }));
  expect(demandRmse({ cells: cells.toReversed(), values: [2, 1] }, { cells, values: [1, 2] })).toBe(0);
});

test("intervals are cut wherever one begins or ends, and gaps stay gaps", () => {
  const spans = (list) => list.map(([begin, end]) => ({ begin, end }));
  expect(
    finestIntervals(
      spans([
        [0, 60],
        [0, 20],
        [90, 100],
      ]),
    ),
  ).toEqual(
    spans([
      [0, 20],
      [20, 60],
      [90, 100],
    ]),
  );
});

test("the unknowns are the prior's cells, or the given pairs, or every pair with a route", async () => {
  const { network, zones, counts, truth } = await smallGrid();
  const cellsWith = (inputs) => createProblem({ network, zones, counts, ...inputs }).cells;
  expect(cellsWith({})).toEqual(truth.cells);
  expect(cellsWith({ pairs: { pairs: [{ origin: "z0", destination: "z3" }] } })).toHaveLength(2);
  expect(cellsWith({ prior: { cells: truth.cells.slice(0, 5), values: [1, 0, 1, 1, 1] } })).toEqual(
    truth.cells.slice(0, 5),
  );
});

test("a problem holds nothing of the true demand", async () => {
  const scenario = await smallGrid();
  expect(JSON.stringify({ ...scenario.problem({ prior: "LD" }), roads: undefined })).not.toContain(
    String(scenario.truth.values[0]),
  );
});
