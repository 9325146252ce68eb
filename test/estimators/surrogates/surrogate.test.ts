import { expect, test, vi } from "vitest";
import { surrogateObjective } from "../../../lib/estimators/surrogates/objective.js";
import { estimate, neighbourSurrogate, neuralSurrogate, surrogate, trainSurrogate } from "../../../lib/index.js";
import { rmse } from "../../../lib/model/scores.js";
import { pickSensors } from "../../../lib/model/tables.js";
import { isFeasible, project } from "../../../lib/numerics/projection.js";
import { range } from "../../../lib/numerics/vector.js";
import { cells, counts, draw, problem, run, truth } from "./world.js";

const ridge = { kind: "ridge" };
const samples = await draw(30);
const model = await trainSurrogate(samples, ridge);
const prior = { cells, values: [5, 10, 6, 4, 13, 11] };

test("a linear learner recovers the demand of a linear world", async () => {
  const result = await estimate(problem(), surrogate(ridge, { budget: 31 }), run);
  expect(rmse(result.demand.values, truth)).toBeLessThan(0.01);
  expect(result.history.map(({ demand }) => demand)).toEqual([...samples.demands, result.demand.values]);
  expect(result.surrogateHistory).toHaveLength(11);
});

test("M3 comes close on scaled data, and repeats exactly", async () => {
  const method = () => neuralSurrogate({ layers: [4], scaled: true, rate: 0.01, epochs: 500 });
  const result = await estimate(problem(), method(), run);
  expect(result).toMatchObject({ method: "m3", evaluations: 201 });
  expect(rmse(result.demand.values, truth)).toBeLessThan(0.5);
  expect((await estimate(problem(), method(), run)).demand.values).toEqual(result.demand.values);
});

test("M4 has the paper's defaults, and a prior is all that gives it a slope", async () => {
  const result = await estimate(problem({ prior, weights: { prior: 10 } }), neighbourSurrogate(), run);
  expect(result).toMatchObject({ method: "m4", settings: { k: 43, hops: 10, within: "box", start: "last-sample" } });
  expect(rmse(result.demand.values, prior.values)).toBeLessThan(0.05);
});

test.each([3, 4, 10])("a budget of %d is spent exactly, on a feasible answer", async (budget) => {
  for (const method of [neuralSurrogate({ budget }), neighbourSurrogate({ budget }), surrogate(ridge, { budget })]) {
    const result = await estimate(problem(), method, run);
    expect(result.evaluations).toBe(budget);
    expect(isFeasible(result.demand.values, problem().constraints)).toBe(true);
  }
});

test("the budget given to estimate decides the samples, and the default k follows it", async () => {
  const result = await estimate(problem(), neighbourSurrogate(), { ...run, budget: 21 });
  expect(result).toMatchObject({ evaluations: 21, warnings: ["k is 5, not 43, since the budget allows 20 samples"] });
});

test.each([
  ["last-sample", samples.demands.at(-1)],
  ["prior", prior.values],
  ["centre", Array(6).fill(10)],
  ["ones", Array(6).fill(1)],
])("with no steps and no hops the answer is the start %s, projected", async (start, point) => {
  const result = await estimate(problem({ prior }), surrogate(ridge, { samples, start, steps: 0, hops: 0 }), run);
  expect(rmse(result.demand.values, project(point, problem().constraints))).toBeLessThan(1e-9);
  expect(result.evaluations).toBe(1);
});

test("failed sensors are left out of a trained model's objective", async () => {
  const result = await estimate(
    problem({ counts: pickSensors(counts, [1, 2, 4, 5, 6, 7, 8]) }),
    surrogate(ridge, { model }),
    run,
  );
  expect(result).toMatchObject({ evaluations: 1, warnings: [] });
  expect(rmse(result.demand.values, truth)).toBeLessThan(0.05);
});

test("the objective's gradient agrees with finite differences", () => {
  const changes = { prior, counts: pickSensors(counts, [0, 3, 8]), weights: { prior: 0.3, counts: 2 } };
  const { value, gradient } = surrogateObjective(problem(changes), model);
  const x = [1, 2, 3, 4, 5, 6];
  const slopes = x.map((at, i) => (value(x.with(i, at + 1e-5)) - value(x.with(i, at - 1e-5))) / 2e-5);
  expect(gradient(x)).toEqual(slopes.map((slope) => expect.closeTo(slope, 7)));
});

test.each([
  [{ upper: undefined, totals: undefined }, /held to its share of the busiest count/],
  [{ upper: undefined, prior, weights: { prior: 0 } }, /held to twice its prior \(at most 26 trips\)/],
  [{ terms: [{ name: "tolls", value: () => 0 }] }, /its search ignores tolls/],
])("it warns of what it makes up or leaves out, and still fits: %#", async (changes, message) => {
  const result = await estimate(problem(changes), surrogate(ridge, { budget: 20 }), run);
  expect(result.warnings).toEqual([expect.stringMatching(message)]);
  expect(rmse(result.demand.values, truth)).toBeLessThan(0.05);
});

test("it warns of samples with fewer sensors or other simulation settings", async () => {
  const fewer = { ...samples, sensors: samples.sensors.slice(2), counts: samples.counts.map((row) => row.slice(2)) };
  const result = await estimate(problem({ simulation: { micro: true } }), surrogate(ridge, { samples: fewer }), run);
  expect(result.warnings.join()).toMatch(
    /2 of 9 counts were not sampled.*mesoscopic.*but the problem has.*microscopic/,
  );
});

const wide = (size) => ({
  pairs: { pairs: range(size).map((i) => ({ origin: "a", destination: `z${i}` })) },
  totals: undefined,
});

test.each([
  [{}, () => neuralSurrogate({ budget: 2 }), /budget of at least 3/],
  [{}, () => neighbourSurrogate({ budget: 20, k: 43 }), /k = 43 neighbours need/],
  [{}, () => neuralSurrogate({ start: "prior" }), /the problem has none/],
  [{}, () => neuralSurrogate({ model }), /of kind ridge/],
  [{}, () => surrogate(ridge, { model, samples }), /not both/],
  [wide(7), () => surrogate(ridge, { model }), /have 6 cells, but the problem has 7/],
  [wide(6), () => surrogate(ridge, { samples }), /first at a to z0/],
  [wide(5000), () => neuralSurrogate(), /weights, over the limit/],
  [wide(21_202), () => neighbourSurrogate(), /21201 dimensions, too few for 21202 cells/],
])("what cannot work is refused before any simulation: %#", async (changes, method, message) => {
  const assign = vi.fn();
  await expect(async () => estimate(problem(changes), method(), { ...run, simulator: { assign } })).rejects.toThrow(
    message,
  );
  expect(assign).not.toHaveBeenCalled();
});

test.each([
  ["training", () => neuralSurrogate({ samples, epochs: 1e9 })],
  ["hopping", () => surrogate(ridge, { model, hops: 1e9 })],
])("a timer can interrupt %s", async (_, method) => {
  await expect(estimate(problem(), method(), { ...run, signal: AbortSignal.timeout(200) })).rejects.toThrow(/abort/i);
});
