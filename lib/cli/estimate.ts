import type { Command } from "commander";
import type { ProblemFiles } from "../tasks/load.js";
import * as flags from "./flags.js";
import { commandLine, printFacts, printWarnings, trafficFacts } from "./print.js";

const methods = {
  gls: async () => (await import("../estimators/gls/index.js")).gls(),
  m1: async () => (await import("../estimators/gradient/m1.js")).assignmentGradient(),
  m2: async () => (await import("../estimators/gradient/m2.js")).spsa(),
  m3: async () => (await import("../estimators/surrogates/index.js")).neuralSurrogate(),
  m4: async () => (await import("../estimators/surrogates/index.js")).neighbourSurrogate(),
};

interface Flags extends ProblemFiles, flags.SimulationFlags {
  method: keyof typeof methods;
  upper?: number;
  budget?: number;
  holdout?: number;
  suggest?: number;
}

export function addEstimate(program: Command, signal: AbortSignal): void {
  const command = program.command("estimate").description("estimate a demand from counts");
  flags.roadFlags(command).requiredOption("--counts <file>", "the observed counts");
  flags
    .evidenceFlags(command)
    .option("--upper <trips>", "the most trips in one cell", flags.number)
    .addOption(flags.choice("--method <name>", "the estimator", Object.keys(methods)).default("gls"))
    .option("--budget <n>", "the most assignments (default: 10 for gls, else 201)", flags.number)
    .option("--holdout <share>", "the share of sensors to hide from the fit and score afterwards", flags.number)
    .option("--suggest <n>", "name the n edges where a new counter would tell most (gls only)", flags.number)
    .option("--seed <n>", "for the method and for SUMO (default: 1)", flags.number)
    .option(...flags.skipUnroutable)
    .requiredOption("--out <folder>", "where the results go");
  flags.readingFlags(flags.simulationFlags(command)).action(async (given: Flags) => {
    if (given.suggest !== undefined && given.method !== "gls") command.error("error: --suggest needs --method gls");
    const { estimateFiles } = await import("../tasks/estimate-files.js");
    const { suggestSensors } = await import("../tasks/suggest-sensors.js");
    const files = {
      ...flags.only(given, ["net", "zones", "counts", ...flags.evidenceNames]),
      ...flags.readingOf(given),
    };
    const result = await estimateFiles(files, await methods[given.method](), {
      ...flags.only(given, ["upper", "budget", "holdout", "seed", "out"]),
      ...flags.runSettingsOf(given),
      simulation: flags.simulationOf(given),
      command: commandLine(process.argv.slice(2)),
      signal,
    });
    const { holdout, uncertainty } = result;
    const total = uncertainty?.sum(() => true);
    const suggested = given.suggest !== undefined && suggestSensors(result, { count: given.suggest });
    printWarnings(result.warnings);
    printFacts({
      method: `${result.method}: ${result.stopped}`,
      simulations: `${result.evaluations} (${result.simulationsRun} not in the cache), in ${result.seconds.toFixed(1)} s`,
      counts: `RMSE ${result.countRmse.toFixed(2)}, NRMSE ${result.countNrmse.toFixed(4)}`,
      "held out": holdout && `RMSE ${holdout.rmse.toFixed(2)}, NRMSE ${holdout.nrmse.toFixed(4)}`,
      trips: total && `${total.value.toFixed(0)} (90% interval: ${total.low.toFixed(0)} to ${total.high.toFixed(0)})`,
      ...trafficFacts(result.assignment),
      "count next at":
        suggested && suggested.map(({ edge, gain }) => `${edge} (${(100 * gain).toFixed(1)}%)`).join(", "),
      results: `${given.out} (open report.html)`,
    });
  });
}
