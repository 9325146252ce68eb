import fc from "fast-check";
import { expect, test } from "vitest";
import { roundBalanced, roundNearest } from "../../lib/model/rounding.js";
import { cellsOf } from "../../lib/model/tables.js";
import { groupIndices, pick, range, sum } from "../../lib/numerics/vector.js";

const pairs = range(8).flatMap((o) => range(8).map((d) => ({ origin: `z${o}`, destination: `z${d}` })));
const cells = cellsOf(
  pairs,
  range(4).map((i) => ({ begin: 900 * i, end: 900 * (i + 1) })),
);
const drift = (values, trips, keyOf) =>
  Math.max(
    ...[...groupIndices(cells, keyOf).values()].map((rows) =>
      Math.abs(sum(pick(values, rows)) - sum(pick(trips, rows))),
    ),
  );

test.each([0.3, 0.25, 0.02])("many cells of %d trips keep their totals, which the paper's rounding loses", (size) => {
  const values = cells.map(() => size);
  const trips = roundBalanced({ cells, values });
  expect(sum(roundNearest({ cells, values }))).toBe(0);
  expect(sum(trips)).toBe(Math.round(sum(values)));
  for (const key of ["begin", "origin"]) expect(drift(values, trips, (cell) => cell[key])).toBeLessThanOrEqual(1);
  expect(drift(values, trips, (cell) => cell.destination)).toBeLessThanOrEqual(1.5);
});

test("every cell goes to a neighbouring whole number, and the total stays within a trip", () => {
  const value = fc.oneof(fc.nat(5), fc.double({ min: 0, max: 30, noNaN: true }));
  const property = fc.property(fc.array(value, { minLength: cells.length, maxLength: cells.length }), (values) => {
    const trips = roundBalanced({ cells, values });
    expect(trips.every((whole, i) => Number.isInteger(whole) && Math.abs(whole - values[i]) < 1)).toBe(true);
    expect(Math.abs(sum(trips) - sum(values))).toBeLessThanOrEqual(1);
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});
