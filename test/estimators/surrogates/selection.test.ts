import { expect, test } from "vitest";
// Worker threads run JavaScript, so this reads the build.
import { paperGrid } from "../../../dist/estimators/surrogates/index.js";
import { gridSearch, learningCurves } from "../../../dist/tasks/samples.js";
import { deviation, mean } from "../../../lib/numerics/vector.js";
import { draw } from "./world.js";

const samples = await draw(40);
const quiet = { jobs: 1, progress: false };
const learners = [{ kind: "ridge" }, { kind: "neighbours", k: 3 }, { kind: "neighbours", k: 20 }];

test("the grid is Table 2", () => {
  const grid = paperGrid();
  expect(grid.flatMap(({ k }) => k ?? [])).toEqual([4, 4, 5, 7, 8, 10, 13, 16, 19, 23, 28, 35, 43, 52, 64]);
  expect(new Set(grid.filter(({ kind }) => kind === "neural").map((learner) => JSON.stringify(learner))).size).toBe(12);
});

test("with a fold for each sample, the baseline's error is its closed form", async () => {
  const [baseline] = await gridSearch(samples, { ...quiet, learners: [], folds: 40 });
  const variance = mean(samples.sensors.map((_, j) => deviation(samples.counts.map((row) => row[j])) ** 2));
  expect(baseline.testMse).toBeCloseTo((variance * 40) / 39, 3);
});

test("scores rank the learners beside the mean, and no test sample is trained on", async () => {
  const scores = await gridSearch(samples, { ...quiet, learners: [...learners, { kind: "neighbours", k: 1 }] });
  const [baseline, ridge, near, far, nearest] = scores;
  expect(scores.map(({ baselineMse }) => baselineMse)).toEqual(Array(5).fill(baseline.testMse));
  expect(ridge.testMse).toBeLessThan(1e-3);
  expect(near.testMse).toBeLessThan(far.testMse);
  expect(nearest.trainMse).toBe(0);
  expect(nearest.testMse).toBeGreaterThan(1);
});

test("threads give the same scores", async () => {
  const options = { ...quiet, learners: [...learners, { kind: "neural", epochs: 5 }] };
  expect(await gridSearch(samples, { ...options, jobs: 2 })).toEqual(await gridSearch(samples, options));
});

test("learning curves keep the best of each kind that each size can train", async () => {
  const curves = await learningCurves(samples, { ...quiet, learners, sizes: [10, 40] });
  expect(curves.map(({ samples, learner }) => `${samples} ${learner.k ?? learner.kind}`)).toEqual(
    [10, 40].flatMap((size) => [`${size} mean`, `${size} ridge`, `${size} 3`]),
  );
  await expect(learningCurves(samples, { ...quiet, sizes: [50] })).rejects.toThrow(/from 4 to 40, not 50/);
});

test.each([1, 2])("an interrupt stops a search on %d threads", async (jobs) => {
  const stop = new AbortController();
  const progress = () => setTimeout(() => stop.abort(new Error("enough")), 100);
  const endless = [{ kind: "neural", epochs: 1e9 }];
  await expect(gridSearch(samples, { learners: endless, jobs, progress, signal: stop.signal })).rejects.toThrow(
    "enough",
  );
});
