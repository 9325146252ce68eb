import { parentPort, workerData } from "node:worker_threads";
import { InputError } from "../../model/errors.js";
import { scoreFold, type Fold, type Reply } from "./folds.js";
import type { Samples } from "./types.js";

parentPort?.on("message", async (fold: Fold) => {
  const reply = await scoreFold(workerData as Samples, fold).catch((error: unknown): Reply => {
    if (error instanceof InputError) return { refused: error.message };
    throw error;
  });
  parentPort?.postMessage(reply);
});
