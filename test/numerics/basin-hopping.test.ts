import { expect, test } from "vitest";
import { basinHopping } from "../../lib/numerics/basin-hopping.js";
import { seededRandom } from "../../lib/numerics/random.js";
import { minimiseSqp } from "../../lib/numerics/sqp.js";
import { hasScipy, scipy } from "./scipy.js";

test("leaves a local minimum for the global one", async () => {
  const ripples = {
    value: ([x]) => (x * x) / 10 - Math.cos(2 * x),
    gradient: ([x]) => [x / 5 + 2 * Math.sin(2 * x)],
  };
  const descend = (start) => minimiseSqp(ripples, start, { lower: [-20], upper: [20], groups: [] });
  const { x, value, history } = await basinHopping(descend, [9.2], { hops: 60, stepSize: 3, random: seededRandom(1) });
  expect(history).toHaveLength(61);
  expect(history[0]).toBeGreaterThan(5);
  expect(history).toEqual(history.toSorted((a, b) => b - a));
  expect(value).toBeCloseTo(-1, 6);
  expect(x[0]).toBeCloseTo(0, 3);
});

test.skipIf(!hasScipy).each([1, 0.01, 0])("makes SciPy's hops from its random numbers at temperature %d", async (T) => {
  const theirs = scipy(
    `
from scipy.optimize import basinhopping, OptimizeResult
visited = []
def stay(f, x, **options):
    visited.append(x.tolist())
    return OptimizeResult(x=x, fun=f(x), success=True)
found = basinhopping(lambda x: x @ x, [3.0, -2.0], niter=160, T=given, seed=7, minimizer_kwargs={"method": stay})
answer = {"visited": visited, "value": found.fun, "draws": np.random.RandomState(7).uniform(size=480).tolist()}`,
    T,
  );
  const random = { uniform: (low = 0, high = 1) => low + (high - low) * theirs.draws.shift() };
  const visited = [];
  const stay = async (x) => (visited.push(...x), { x, value: x[0] ** 2 + x[1] ** 2 });
  const { value } = await basinHopping(stay, [3, -2], { hops: 160, temperature: T, random });
  expect(visited).toEqual(theirs.visited.flat().map((x) => expect.closeTo(x, 9)));
  expect(value).toBeCloseTo(theirs.value, 9);
});
