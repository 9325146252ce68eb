import type { SimulationSettings } from "../model/assignment.js";
import { InputError } from "../model/errors.js";
import { limits } from "../model/limits.js";
import { connectivity, usableZones, type Roads } from "../model/network.js";
import { roundBalanced, roundNearest } from "../model/rounding.js";
import { checkChoice, checkNumber } from "../model/settings.js";
import { compareIds, type Demand } from "../model/tables.js";
import { sum } from "../numerics/vector.js";
import type { Job, Start } from "../sumo/job.js";
import { sumoVersion } from "../sumo/program.js";
import { runs, toAssignment } from "./assignment/index.js";
import { cacheFolder, jobKey, readEntry, writeEntry } from "./cache.js";
import { localPool, type Runner } from "./pool.js";
import { checkRedisUrl } from "./queue/url.js";
import type { AssignOptions, RunSettings, Simulator } from "./simulator.js";

/** SUMO as a simulator: through the cache, then the local pool or the queue. It holds nothing that needs closing. */
export function openSimulator(roads: Roads, options: SimulationSettings & RunSettings = {}): Simulator {
  const settings = resolveSettings(options);
  const { cache = true, timeout } = options;
  if (timeout !== undefined) checkNumber("timeout", timeout, { least: 0.1, most: 2e6 });
  const folder = cache !== false && cacheFolder(cache === true ? undefined : cache);
  const run = options.redis === undefined ? localPool(options.jobs) : throughQueue(options.redis);
  const connected = connectivity(roads);
  const zones = usableZones(roads)
    .map(({ id, sources, sinks }) => ({ id, sources: unique(sources), sinks: unique(sinks) }))
    .sort((a, b) => compareIds(a.id, b.id));

  return {
    async assign(demand, { signal, after } = {}) {
      const { cells } = demand;
      checkDemand(demand);
      const values = demand.values.map((value, i) => (connected(cells[i].origin, cells[i].destination) ? value : 0));
      const trips = (settings.rounding === "paper" ? roundNearest : roundBalanced)({ cells, values });
      const job: Job = { network: roads.network, zones, cells, trips, settings };
      job.start = startFrom(after, job);
      const key = jobKey(job, await sumoVersion({ signal, timeout }));
      const stored = folder ? readEntry(folder, key) : undefined;
      const traffic = stored ?? (await run(job, { signal, timeout }));
      if (folder && !stored) await writeEntry(folder, key, traffic);
      const facts = { cached: stored !== undefined, unroutable: sum(demand.values) - sum(values) };
      // Without its start, which would chain every earlier assignment to this one in memory.
      return toAssignment({ ...job, start: undefined }, traffic, facts);
    },
  };
}

/** BullMQ loads only when there is a job for it. */
function throughQueue(url: string): Runner {
  checkRedisUrl(url);
  return async (job, options) => (await import("./queue/caller.js")).sendJob(url, job, options);
}

const unique = (ids: readonly string[]): string[] => [...new Set(ids)].sort();

/** Checks the settings and fills in their defaults. */
export function resolveSettings(settings: SimulationSettings): Job["settings"] {
  const {
    routeChoice = "equilibrium",
    micro = false,
    seed = 1,
    rounding = "balanced",
    iterations,
    cooldown,
  } = settings;
  if (iterations !== undefined) checkNumber("iterations", iterations, { least: 1, most: 1000, whole: true });
  if (cooldown !== undefined) checkNumber("cooldown", cooldown, { most: limits.seconds });
  return {
    routeChoice: checkChoice("the route choice", routeChoice, ["equilibrium", "fixed"]),
    iterations: routeChoice === "fixed" ? undefined : iterations,
    micro: Boolean(micro),
    seed: checkNumber("seed", seed, { most: 2 ** 31 - 1, whole: true }),
    rounding: checkChoice("rounding", rounding, ["balanced", "paper"]),
    cooldown,
  };
}

/** A method's proposals come here without passing the checks on files. */
function checkDemand({ cells, values }: Demand): void {
  if (values.length !== cells.length) throw new InputError(`${values.length} values came for ${cells.length} cells`);
  const bad = values.findIndex((value) => !(value >= 0 && value < Infinity));
  if (bad >= 0) {
    throw new InputError(`cannot simulate ${values[bad]} trips from ${cells[bad].origin} to ${cells[bad].destination}`);
  }
  if (sum(values) > limits.trips) {
    throw new InputError(`${Math.round(sum(values))} trips are over the limit of ${limits.trips} in one simulation`);
  }
}

/** A set number of iterations always starts from free-flow routes, as SUMO's own driver does. */
function startFrom(after: AssignOptions["after"], { network, cells, settings }: Job): Start | undefined {
  const earlier = after && runs.get(after);
  if (!earlier?.traffic.choices || settings.routeChoice === "fixed" || settings.iterations !== undefined) return;
  if (earlier.job.cells !== cells || earlier.job.network !== network) return;
  return { trips: earlier.job.trips, routes: earlier.traffic.routes, choices: earlier.traffic.choices };
}
