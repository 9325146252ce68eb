import { groupIndices, pick, sum, type Vector } from "../numerics/vector.js";
import { intervalKey, pairKey, type Demand } from "./tables.js";

/** Each cell to its nearest whole number, as in the paper. Many cells of 0.3 trips then give no trips at all. */
export const roundNearest = ({ values }: Demand): number[] => values.map((value) => Math.round(value));

/**
 * Rounds each cell up or down so that the total, and each interval's, stays within one trip.
 * An interval's spare trips go to the origins, and then the pairs, that rounding has so far cost the most.
 */
export function roundBalanced({ cells, values }: Demand): number[] {
  const trips = values.map((value) => Math.floor(value + 1e-9));
  const parts = values.map((value, i) => Math.max(0, value - trips[i]));
  const [toOrigin, toPair, toDestination] = [new Ledger(), new Ledger(), new Ledger()];
  let owed = 0;
  for (const inInterval of groupIndices(cells, intervalKey).values()) {
    const fractional = inInterval.filter((i) => parts[i] > 1e-9);
    const origins = [...groupIndices(fractional, (i) => cells[i].origin)].map(([origin, at]) => {
      const members = pick(fractional, at);
      return { origin, members, due: sum(pick(parts, members)) };
    });
    owed += sum(origins.map(({ due }) => due));
    const whole = origins.map(({ due }) => Math.floor(due));
    const extras = largest(
      origins.map(({ origin, due }, k) => due - whole[k] + toOrigin.owed(origin)),
      Math.round(owed) - sum(whole),
    );
    origins.forEach(({ origin, members, due }, k) => {
      const given = whole[k] + extras[k];
      // Destinations weigh little: they only settle near-ties, so that equal cells do not all favour the first.
      const claims = members.map(
        (i) => parts[i] + toPair.owed(pairKey(cells[i])) + 0.05 * toDestination.owed(cells[i].destination),
      );
      largest(claims, given).forEach((extra, m) => {
        const i = members[m];
        trips[i] += extra;
        toPair.add(pairKey(cells[i]), parts[i] - extra);
        toDestination.add(cells[i].destination, parts[i] - extra);
      });
      toOrigin.add(origin, due - given);
      owed -= given;
    });
  }
  return trips;
}

class Ledger extends Map<string, number> {
  owed(key: string): number {
    return this.get(key) ?? 0;
  }

  add(key: string, trips: number): void {
    this.set(key, this.owed(key) + trips);
  }
}

/** 1 at the `count` largest claims, and 0 elsewhere. */
function largest(claims: Vector, count: number): number[] {
  const chosen = claims.map(() => 0);
  const order = claims.map((_, i) => i).sort((i, j) => claims[j] - claims[i]);
  for (const i of order.slice(0, Math.max(0, count))) chosen[i] = 1;
  return chosen;
}
