import { writeAtomic } from "../formats/atomic.js";
import { packageVersion } from "../formats/version.js";
import { sumoVersion } from "../sumo/program.js";

export async function versions(): Promise<Record<string, string>> {
  return { "dode-lab": packageVersion(), sumo: await sumoVersion(), node: process.versions.node };
}

/** Written last, so that its presence says that the folder is whole. */
export async function writeSummary(file: string, kind: string, facts: object): Promise<void> {
  const summary = { format: `dode-${kind}`, version: 1, ...facts, versions: await versions() };
  await writeAtomic(file, `${JSON.stringify(summary, null, 2)}\n`);
}
