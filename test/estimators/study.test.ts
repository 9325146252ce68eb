import { expect, test } from "vitest";
import {
  assignmentGradient,
  estimate,
  gls,
  InputError,
  neighbourSurrogate,
  neuralSurrogate,
  spsa,
} from "../../lib/index.js";
import { isFeasible } from "../../lib/numerics/projection.js";
import { linearWorld, randomWorld, silent } from "../support/worlds.js";

const { matrix, counts, prior } = randomWorld(2, 8, 12, 0.4);
const world = linearWorld(matrix, counts, { prior, upper: 35, totals: { zones: ["o0", "o1"], values: [120, 100] } });
const methods = [
  assignmentGradient(),
  spsa(),
  spsa({ points: 5 }),
  neuralSurrogate({ epochs: 2, hops: 1 }),
  neighbourSurrogate(),
  gls(),
];

test.each(methods.flatMap((method) => [3, 4, 9].map((budget) => [method.name, budget, method])))(
  "%s keeps to a budget of %d, and to the constraints",
  async (_, budget, method) => {
    let calls = 0;
    const simulator = { assign: (demand) => (calls++, world.simulator.assign(demand)) };
    const result = await world.run(method, { budget, simulator });
    expect(calls).toBeLessThanOrEqual(budget);
    expect([result.evaluations, result.history.length]).toEqual([calls, calls]);
    expect(isFeasible(result.demand.values, world.problem.constraints)).toBe(true);
  },
);

test("a plain function is a method, and its answer is the best feasible demand", async () => {
  const reports = [];
  async function shrink({ evaluate, project }) {
    for (let share = 2; ; share /= 2)
      await evaluate(share > 1 ? prior.map(() => 36) : project(prior.map((trips) => share * trips)));
  }
  const result = await world.run(shrink, { budget: 4, progress: ({ done }) => reports.push(done) });
  expect(result).toMatchObject({ method: "shrink", evaluations: 4, stopped: "the budget is spent" });
  expect(result.history.map(({ incumbent }) => incumbent)).toEqual([1, 2, 2, 2]);
  expect(reports).toEqual([0, 1, 2, 3, 4]);
});

test("the history follows the order asked, not the order in which simulations end", async () => {
  const simulator = {
    async assign(demand) {
      await new Promise((resolve) => setTimeout(resolve, 30 - 10 * demand.values[0]));
      return world.simulator.assign(demand);
    },
  };
  const method = async (study) => void (await study.evaluateAll([1, 2, 3].map((trips) => prior.map(() => trips))));
  expect((await world.run(method, { simulator })).history.map(({ demand }) => demand[0])).toEqual([1, 2, 3]);
});

test("an interrupt ends the method, and the error holds the estimate so far", async () => {
  const stop = new AbortController();
  const progress = ({ done }) => done === 5 && stop.abort(new Error("enough"));
  const error = await world.run(spsa(), { signal: stop.signal, progress }).catch((reason) => reason);
  expect(error.message).toBe("enough");
  expect(error.partial.evaluations).toBeLessThan(8);
  expect(error.partial.demand.values).toHaveLength(12);
});

test("held-out sensors cannot change the answer, and are scored", async () => {
  const first = await world.run(assignmentGradient({ budget: 5 }), { holdout: 0.25 });
  const held = first.holdout.observed.sensors.map(({ edge }) => edge);
  expect(held).toHaveLength(2);
  const values = counts.map((count, i) => (held.includes(`e${i}`) ? 3 * count : count));
  const changed = { ...world.problem, observed: { ...world.problem.observed, values } };
  const second = await estimate(changed, assignmentGradient({ budget: 5 }), {
    simulator: world.simulator,
    holdout: 0.25,
    ...silent,
  });
  expect(second.demand).toEqual(first.demand);
  expect(second.holdout.rmse).toBeGreaterThan(first.holdout.rmse);
});

test.each([{ budget: 0 }, { budget: 2.5 }, { holdout: 1 }, { simulation: { routeChoice: "fastest" } }])(
  "refuses %j",
  (options) => expect(world.run(spsa(), options)).rejects.toThrow(InputError),
);
