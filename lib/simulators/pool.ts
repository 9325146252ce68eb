import { availableParallelism } from "node:os";
import pLimit, { type LimitFunction } from "p-limit";
import { checkNumber } from "../model/settings.js";
import { runJob, type RunOptions } from "../sumo/assign.js";
import type { Job, Traffic } from "../sumo/job.js";

export type Runner = (job: Job, options: RunOptions) => Promise<Traffic>;

/** Shared, so that estimates running side by side keep to `jobs` together. */
const pools = new Map<number, LimitFunction>();

/** Runs jobs on this machine, at most `jobs` at a time. */
export function localPool(jobs: number = availableParallelism()): Runner {
  const limit = pools.get(jobs) ?? pLimit(checkNumber("jobs", jobs, { least: 1, whole: true }));
  pools.set(jobs, limit);
  return (job, options) =>
    limit(() => {
      options.signal?.throwIfAborted();
      return runJob(job, options);
    });
}
