import { allOrNothing } from "../../model/all-or-nothing.js";
import { edgeSeconds } from "../../model/network.js";
import { intervalKey, type Interval, type Sensor } from "../../model/tables.js";
import { seededRandom } from "../../numerics/random.js";
import { buildRows, type SparseMatrix } from "../../numerics/sparse.js";
import { clamp, groupIndices, pick, range, sum } from "../../numerics/vector.js";
import type { Journeys } from "./journeys.js";

/** The standard deviation of the logarithm of an edge's travel time, as drivers judge it. */
const misjudgement = 0.25;
/** Caps on the edges searched and the entries stored, past which each draw takes only some origins. */
const [mostSearched, mostEntries] = [5e6, 1.5e5];

/**
 * Draws of how the counts would differ if drivers took the quickest routes on misjudged travel times. Such changes
 * conserve flow at every junction, so without this pattern an estimator would take them for errors of the demand.
 */
export function detourEffects({ job }: Journeys, sensors: readonly Sensor[]): SparseMatrix {
  const { edges, origins, load } = allOrNothing(job, { cells: job.cells, values: job.trips });
  const counted = new Set(sensors.map(({ edge }) => edge));
  const draws = Math.round(clamp(Math.min(3 * counted.size, mostEntries / sensors.length), 24, 400));
  const perDraw = Math.min(origins, Math.ceil(mostSearched / (2 * draws * edges.length)));
  const random = seededRandom(job.settings.seed, "detours");
  const costs = edges.map(edgeSeconds);
  const places = edges.flatMap(({ id }, e) => (counted.has(id) ? [e] : []));
  const usual = perDraw === origins ? load(costs, range(origins)) : undefined;
  const changes = range(draws).map(() => {
    const chosen = random.shuffle(range(origins)).slice(0, perDraw);
    const base = usual ?? load(costs, chosen);
    const other = load(
      costs.map((cost) => cost * Math.exp(misjudgement * random.normal())),
      chosen,
    );
    return places.map((e) => other[e] - base[e]);
  });

  const placeOf = new Map(places.map((e, place) => [edges[e].id, place]));
  const periods = [...groupIndices(job.cells, intervalKey).values()].map((rows) => ({
    ...job.cells[rows[0]],
    share: sum(pick(job.trips, rows)) / (sum(job.trips) || 1),
  }));
  const departing = (during: Interval): number =>
    sum(
      periods.map(
        ({ begin, end, share }) =>
          (share * Math.max(0, Math.min(end, during.end) - Math.max(begin, during.begin))) / (end - begin),
      ),
    );
  return buildRows(sensors.length, draws, (row, add) => {
    const place = placeOf.get(sensors[row].edge);
    if (place === undefined || sensors[row].to !== undefined || perDraw === 0) return;
    const factor = departing(sensors[row]) * Math.sqrt(origins / perDraw / draws);
    changes.forEach((change, draw) => add(draw, factor * change[place]));
  });
}
