import {
  readCounts,
  readDemand,
  readNetwork,
  readPairs,
  readTotals,
  readZones,
  type ReadOptions,
} from "../formats/index.js";
import type { ProblemInputs } from "../model/problem.js";
export interface ProblemFiles extends ReadOptions {
  net: string;
  zones: string;
  counts: string;
  prior?: string;
  pairs?: string;
  totals?: string;
  turns?: string;
  speeds?: string;
  travelTimes?: string;
  destinationTotals?: string;
}
export async function readInputs(files: ProblemFiles): Promise<ProblemInputs> {
  return {
    network: await readNetwork(files.net),
    zones: await readZones(files.zones),
    counts: await readCounts(files.counts, files),
    prior: files.prior ? await readDemand(files.prior, files) : undefined,
    pairs: files.pairs ? await readPairs(files.pairs, files) : undefined,
    totals: files.totals ? await readTotals(files.totals, files) : undefined,
  };
}
