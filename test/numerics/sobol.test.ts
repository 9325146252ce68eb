import { expect, test } from "vitest";
import { sobolLimits, sobolPoints } from "../../lib/numerics/sobol.js";
import { hasScipy, scipy } from "./scipy.js";

test("with the zero left out, 63 points fill all other 64ths of each of 528 axes", () => {
  const points = sobolPoints(63, 528);
  const slots = Array.from({ length: 63 }, (_, i) => i + 1);
  for (let axis = 0; axis < 528; axis++) expect(points.map((p) => 64 * p[axis]).sort((a, b) => a - b)).toEqual(slots);
});

test("a longer run begins with a shorter one", () => {
  expect(sobolPoints(30, 200).slice(0, 11)).toEqual(sobolPoints(11, 200));
});

test.skipIf(!hasScipy)("the points are SciPy's, in 528 dimensions and in the last of all", () => {
  const [paper, widest] = scipy(`
from scipy.stats import qmc
answer = [qmc.Sobol(528, scramble=False).random(256)[1:].tolist(), qmc.Sobol(21201, scramble=False).random(32)[1:, -1].tolist()]`);
  expect(sobolPoints(255, 528)).toEqual(paper);
  expect(sobolPoints(31, sobolLimits.dimensions).map((point) => point.at(-1))).toEqual(widest);
});

test.each([
  [1, 21_202],
  [2 ** 20, 1],
  [1.5, 2],
  [3, 0],
])("%d points in %d dimensions are refused", (count, dimensions) => {
  expect(() => sobolPoints(count, dimensions)).toThrow(/Sobol's sequence gives up to/);
});
