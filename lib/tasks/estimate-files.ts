import type { Method } from "../estimators/method.js";
import { writeDemand } from "../formats/index.js";
import { createProblem } from "../model/create-problem.js";
import type { Estimate } from "../model/estimate.js";
import type { ProblemInputs } from "../model/problem.js";
import { resolveSettings } from "../simulators/open.js";
import { estimate, type EstimateOptions } from "./estimate.js";
import { readInputs, type ProblemFiles } from "./load.js";
import { bestSoFar, claimForEstimate, writeEstimate } from "./save-estimate.js";

/** Files in, a folder of results out. While it runs, and if it fails, the folder holds the best demand so far. */
export async function estimateFiles(
  files: ProblemFiles,
  method: Method,
  options: EstimateOptions & Pick<ProblemInputs, "upper" | "weights"> & { out: string; command: string },
): Promise<Estimate> {
  const { upper, weights, simulation, command } = options;
  resolveSettings(simulation ?? {});
  const problem = createProblem({ ...(await readInputs(files)), upper, weights, simulation });
  const out = await claimForEstimate(
    options.out,
    Object.values(files).filter((file) => typeof file === "string"),
  );
  let saving = Promise.resolve();
  let kept = false;
  let result: Estimate;
  try {
    result = await estimate({ ...problem, warnings: [...out.warnings, ...problem.warnings] }, method, {
      ...options,
      onAnswer(demand) {
        const save = (): Promise<void> => writeDemand(out.path(bestSoFar), demand);
        // A disk that is full will be reported when the results are written.
        saving = saving.then(save).then(
          () => void (kept = true),
          () => {},
        );
      },
    });
  } catch (error) {
    await saving;
    if (!kept) throw error;
    const advice = `The best demand so far is in ${out.path(bestSoFar)}.`;
    const resume = options.cache === false ? "" : " The same command resumes from the cache.";
    throw new Error(advice + resume, { cause: error });
  }
  await saving;
  await writeEstimate(out, result, { command, inputs: { ...files, upper } });
  return result;
}
