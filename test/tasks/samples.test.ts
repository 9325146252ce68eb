import { expect, test, vi } from "vitest";
import { drawSamples, estimate, gridScenario, neighbourSurrogate, neuralSurrogate } from "../../lib/index.js";
import { isFeasible } from "../../lib/numerics/projection.js";
import { draw, problem, run } from "../estimators/surrogates/world.js";
import { scratch } from "../support/folders.js";

test("samples fill the box, or are scaled into the origin totals", async () => {
  const { constraints } = problem();
  const [box, totals] = [await draw(31), await draw(31, { within: "totals" })];
  const feasible = (demand) => isFeasible(demand, constraints);
  expect(box.demands[0]).toEqual(Array(6).fill(10));
  expect(box.demands.every(feasible)).toBe(false);
  expect(totals.demands[0]).toEqual([9, 9, 6, 6, 10, 10]);
  expect(totals.demands.every(feasible)).toBe(true);
});

test("extending simulates only the new points, and gives what one draw gives", async () => {
  const assign = vi.fn(run.simulator.assign);
  const extend = await draw(10, { within: "totals" });
  expect(await draw(16, { extend, simulator: { assign } })).toEqual(await draw(16, { within: "totals" }));
  expect(assign).toHaveBeenCalledTimes(6);
});

test.each([
  [{ upper: 25 }, 20, /other bounds or totals/],
  [{ simulation: { routeChoice: "fixed" } }, 20, /they have equilibrium routes.*not fixed routes/],
  [{}, 5, /they are 10, more than count/],
])("samples are not extended with %j to %d", async (changes, count, message) => {
  await expect(drawSamples(problem(changes), { ...run, count, extend: await draw(10) })).rejects.toThrow(message);
});

test("a failed simulation cancels the others, and a problem without roads needs a simulator", async () => {
  const assign = vi.fn().mockRejectedValue(new Error("crashed"));
  await expect(draw(4, { simulator: { assign } })).rejects.toThrow("crashed");
  expect(assign.mock.lastCall[1].signal.aborted).toBe(true);
  await expect(drawSamples(problem(), { progress: false })).rejects.toThrow(/needs a simulator/);
});

test.each(["fixed", "equilibrium"])(
  "with SUMO and %s routes, M3 and M4 find drawn samples in the cache",
  async (routeChoice) => {
    const options = { cache: scratch(), progress: false, simulation: { routeChoice } };
    const scenario = await gridScenario({ seed: 1, size: 2 });
    const samples = await drawSamples(scenario.problem({ prior: "none" }), { ...options, count: 4 });
    expect(new Set(samples.counts.map(String)).size).toBe(4);
    for (const method of [neuralSurrogate, neighbourSurrogate]) {
      const fresh = await estimate(scenario.problem({ prior: "LD" }), method({ budget: 5 }), options);
      const stored = await estimate(scenario.problem({ prior: "LD" }), method({ samples }), options);
      expect(fresh.simulationsRun).toBeLessThanOrEqual(1);
      expect(stored.demand.values).toEqual(fresh.demand.values);
      expect(stored.warnings).toEqual(fresh.warnings);
    }
  },
);
