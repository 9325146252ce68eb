import { describe, expect, test } from "vitest";
import { probeGradient } from "../../lib/estimators/gradient/m2.js";
import { assignmentGradient, linearModel, objective, spsa } from "../../lib/index.js";
import { addScaled, dot, filled, norm, sum } from "../../lib/numerics/vector.js";
import { linearWorld, randomWorld } from "../support/worlds.js";

const { matrix, counts, prior } = randomWorld(1, 6, 8, 0.4);
const point = prior.map((trips, j) => trips + (j % 3) + 1);
const differences = (value) =>
  point.map((_, j) => {
    const unit = point.map((_, k) => Number(k === j));
    return (value(addScaled(point, 1e-5, unit)) - value(addScaled(point, -1e-5, unit))) / 2e-5;
  });

describe("the gradient", () => {
  const modelOf = async ({ problem, simulator }, options) =>
    linearModel(
      problem,
      { demand: point, assignment: await simulator.assign({ cells: problem.cells, values: point }) },
      options,
    );
  const exact = ({ problem }) =>
    differences((x) =>
      objective(
        problem,
        x,
        matrix.map((row) => dot(row, x)),
      ),
    );

  test.each([
    { prior: 1, counts: 0 },
    { prior: 0, counts: 1 },
    { prior: 0.5, counts: 2 },
  ])("of M1 equals finite differences at weights %j", async (weights) => {
    const world = linearWorld(matrix, counts, { prior, weights });
    expect((await modelOf(world)).gradient).toEqual(exact(world).map((slope) => expect.closeTo(slope, 8)));
  });

  test("with norms over entries is smaller by the non-zeros of a row", async () => {
    const world = linearWorld([filled(8, 1)], [500]);
    const [correct, published] = [await modelOf(world), await modelOf(world, { norms: "entries" })];
    expect(published.gradient[0]).toBeCloseTo(correct.gradient[0] / 8, 12);
  });

  test("of M2 equals finite differences on average", async () => {
    const world = linearWorld(matrix, counts, { prior });
    let average = filled(8, 0);
    const probe = async (study) => {
      const at = await study.evaluate(point);
      for (let k = 0; k < 4000; k++) average = addScaled(average, 1 / 4000, await probeGradient(study, at, 1e-4));
    };
    await world.run(probe, { budget: 4001 });
    expect(norm(addScaled(average, -1, exact(world))) / norm(exact(world))).toBeLessThan(0.1);
  });
});

describe("on three pairs and three counts", () => {
  const ramp = [
    [1, 1, 0],
    [1, 0, 0],
    [1, 0, 1],
  ];
  const observed = [2700, 2100, 2500];

  test.each([
    ["M1", assignmentGradient({ budget: 150 })],
    ["M2", spsa({ budget: 1500 })],
  ])("%s finds the answer with no prior and no bounds", async (_, method) => {
    const { demand } = await linearWorld(ramp, observed).run(method);
    [2100, 600, 400].forEach((trips, j) => expect(Math.abs(demand.values[j] - trips)).toBeLessThan(20));
  });

  test("M1 as worded stalls at a total and says so, where projected steps go on", async () => {
    const world = linearWorld(ramp, observed, { upper: 4000, totals: { zones: ["o0", "o1"], values: [2700, 100] } });
    const [worded, projected] = [
      await world.run(assignmentGradient({ constraints: "stop" })),
      await world.run(assignmentGradient()),
    ];
    expect(worded.stopped).toMatch(/stalled: an origin total binds/);
    expect(worded.evaluations).toBeLessThan(5);
    expect(projected.objective).toBeLessThan(worded.objective / 5);
    expect(sum(projected.demand.values.slice(0, 2))).toBeLessThanOrEqual(2700);
  });
});

describe("further terms", () => {
  const destinationTotals = { zones: ["d0"], values: [70] };
  const wish = { name: "wish", value: ({ values }) => Math.abs(values[0] - 70) / 70 };

  test("M1 fits a linear one, and names the others", async () => {
    const result = await linearWorld([[1, 1]], [100], { destinationTotals, terms: [{ ...wish, weight: 0 }] }).run(
      assignmentGradient(),
    );
    expect(result.demand.values[0]).toBeCloseTo(70, 0);
    expect(result.warnings.join()).toMatch(/M1 does not fit the term "wish"/);
  });

  test("M2 fits any", async () => {
    const result = await linearWorld([[1, 1]], [100], { terms: [wish] }).run(spsa({ budget: 600 }));
    expect(Math.abs(result.demand.values[0] - 70)).toBeLessThan(3);
  });
});
