import { once } from "node:events";
import { availableParallelism } from "node:os";
import { gunzipSync } from "node:zlib";
import { Worker, type Job as Queued } from "bullmq";
import { limits } from "../../model/limits.js";
import type { Network } from "../../model/network.js";
import { checkNumber } from "../../model/settings.js";
import { runJob } from "../../sumo/assign.js";
import { sha256 } from "../../sumo/job.js";
import { sumoVersion } from "../../sumo/program.js";
import { trafficVersion } from "../cache.js";
import { pack, unpack } from "../packing.js";
import { connect, inputKey, keepFor, queueName, resultKey, within } from "./protocol.js";
import { checkRedisUrl, redisAddress } from "./url.js";
import { messageSchema, validJob, validNetwork } from "./validate.js";

/** Runs jobs from the queue until `signal` aborts. The jobs under way then go back to the queue. */
export async function serve(
  url: string,
  { jobs = availableParallelism(), signal, log }: { jobs?: number; signal: AbortSignal; log(line: string): void },
): Promise<void> {
  checkRedisUrl(url);
  const concurrency = checkNumber("jobs", jobs, { least: 1, whole: true });
  const sumo = await sumoVersion({ signal });
  const redis = await connect(url);
  let last: { hash: string; network: Network } | undefined;

  async function fetch(hash: string, decode = (bytes: Buffer): Buffer => bytes): Promise<Buffer> {
    const stored = await redis.getBuffer(inputKey(hash));
    const bytes = stored && decode(stored);
    if (!bytes || sha256(bytes) !== hash) throw new Error(`the job is refused: Redis has no whole input ${hash}`);
    return bytes;
  }

  async function run({ id, data }: Queued): Promise<void> {
    const message = messageSchema.parse(data);
    if (message.version !== trafficVersion) throw new Error("the job is refused: the caller has another dode-lab");
    if (message.sumo !== sumo) {
      throw new Error(
        `the job is refused: this worker has SUMO ${sumo} and the caller ${message.sumo}, whose results differ`,
      );
    }
    const unzip = (bytes: Buffer): Buffer => gunzipSync(bytes, { maxOutputLength: limits.fileBytes });
    const network = last?.hash === message.network ? last.network : validNetwork(await fetch(message.network, unzip));
    last = { hash: message.network, network };
    const job = validJob(network, unpack(await fetch(message.layout)), unpack(Buffer.from(message.run, "base64")));
    const traffic = await runJob(job, { signal, timeout: message.timeout });
    await redis.set(resultKey(id!), pack(traffic), "EX", keepFor);
  }

  // Failing a job would fail its caller. One that is left hanging loses its lock, and another worker takes it.
  const abandon = new Promise<never>(() => {});
  const worker = new Worker(
    queueName,
    (queued) => run(queued).catch((error: unknown) => (signal.aborted ? abandon : Promise.reject(error as Error))),
    { connection: redis, concurrency, lockDuration: 10_000, stalledInterval: 2000, maxStalledCount: 5 },
  );
  worker.on("active", ({ id }) => log(`started ${id}`));
  worker.on("completed", ({ id }) => log(`finished ${id}`));
  worker.on("failed", (queued, error) => log(`failed ${queued?.id}: ${error.message}`));
  worker.on("error", (error) => signal.aborted || log(`Redis: ${error.message}`));
  await worker.waitUntilReady();
  log(`Waiting for simulations at ${redisAddress(url)}: SUMO ${sumo}, ${concurrency} at a time.`);
  if (!signal.aborted) await once(signal, "abort");
  await within(2, worker.close(true)).catch(() => {});
  redis.disconnect();
}
