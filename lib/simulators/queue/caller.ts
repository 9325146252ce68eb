import { randomUUID } from "node:crypto";
import { gzipSync } from "node:zlib";
import type { RunOptions } from "../../sumo/assign.js";
import { networkHash, sha256, type Job, type Traffic } from "../../sumo/job.js";
import { sumoVersion } from "../../sumo/program.js";
import { trafficVersion } from "../cache.js";
import { pack, unpack } from "../packing.js";
import { withLink, type Link } from "./link.js";
import { inputKey, keepFor, resultKey, within, type Message } from "./protocol.js";

/** Has a worker run a job, and waits for its traffic. */
export async function sendJob(url: string, job: Job, { signal, timeout }: RunOptions): Promise<Traffic> {
  const { network, zones, cells, trips, settings, start } = job;
  const layout = pack({
    zones,
    cells: cells.map(({ origin, destination, begin, end }) => ({ origin, destination, begin, end })),
  });
  const message: Message = {
    version: trafficVersion,
    sumo: await sumoVersion({ signal }),
    network: networkHash(network),
    layout: sha256(layout),
    run: pack({ trips, settings, start }).toString("base64"),
    timeout,
  };
  return withLink(url, async (link) => {
    const { redis, queue, events } = link;
    const jobId = randomUUID();
    const ended = AbortSignal.any([link.lost, ...(signal ? [signal] : [])]);
    const exchange = async (): Promise<Traffic> => {
      await events.waitUntilReady();
      await upload(link, message.network, () => gzipSync(network.xml));
      await upload(link, message.layout, () => layout);
      ended.throwIfAborted();
      const expiry = { age: keepFor };
      const queued = await queue.add("assign", message, { jobId, removeOnComplete: expiry, removeOnFail: expiry });
      await queued.waitUntilFinished(events).catch((error: Error) => {
        throw new Error(`a worker failed: ${error.message}`);
      });
      const result = await redis.getBuffer(resultKey(jobId));
      if (!result) throw new Error("Redis lost a worker's result: has it enough memory?");
      return unpack(result) as Traffic;
    };
    try {
      return await until(ended, exchange());
    } finally {
      // A job that a worker has begun cannot be removed. It runs to its end, and its result expires.
      await within(2, Promise.all([queue.remove(jobId), redis.del(resultKey(jobId))])).catch(() => {});
    }
  });
}

/** Sends an input unless Redis has it, in which case it only renews its time. */
function upload({ redis, sent }: Link, hash: string, bytes: () => Buffer): Promise<unknown> {
  const send = async (): Promise<unknown> =>
    (await redis.expire(inputKey(hash), keepFor)) || redis.set(inputKey(hash), bytes(), "EX", keepFor);
  if (!sent.has(hash))
    sent.set(
      hash,
      send().finally(() => sent.delete(hash)),
    );
  return sent.get(hash)!;
}

function until<T>(signal: AbortSignal, work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const stop = (): void => reject(signal.reason as Error);
    if (signal.aborted) stop();
    signal.addEventListener("abort", stop);
    work.then(resolve, reject).finally(() => signal.removeEventListener("abort", stop));
  });
}
