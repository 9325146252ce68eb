import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root } from "../setup/run.js";

export const cli = join(root, "dist/cli/main.js");
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Reference data beside the checkout, if it is there. */
export function reference(name) {
  const path = join(root, "../shared", name);
  if (existsSync(path)) return path;
  console.error(`Skipping ../shared/${name}: it is absent.`);
}

export async function seconds(work) {
  const began = performance.now();
  await work();
  return (performance.now() - began) / 1000;
}

/** Times two pieces of work in turn, so that a drift in the machine's speed meets both. Medians. */
export async function paired(runs, ours, peer) {
  const times = [];
  for (let run = 0; run < runs; run++) times.push([await seconds(() => ours(run)), await seconds(() => peer(run))]);
  return {
    ours: median(times.map(([a]) => a)),
    peer: median(times.map(([, b]) => b)),
    ratio: median(times.map(([a, b]) => b / a)),
  };
}

export async function inScratch(work) {
  const folder = mkdtempSync(join(tmpdir(), "bench-dode-"));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
