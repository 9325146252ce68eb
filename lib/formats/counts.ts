import { sortCounts, type Counts } from "../model/tables.js";
import { writeAtomic } from "./atomic.js";
import { formatCsv } from "./csv.js";
import type { ReadOptions } from "./options.js";
import { readPlain } from "./plain.js";
export async function readCounts(file: string, options: ReadOptions = {}): Promise<Counts> {
  const { rows, source } = await readPlain(file, options.encoding);
  const sensors = rows.map((r) => ({ edge: r.edge, begin: +r.begin, end: +r.end, ...(r.to ? { to: r.to } : {}) }));
  return sortCounts({ sensors, values: rows.map((r) => +(r.count ?? r.speed)), source });
}
export const readSpeeds = readCounts;
export async function readSensors(
  file: string,
  options: ReadOptions = {},
): Promise<Pick<Counts, "sensors" | "source">> {
  const { sensors, source } = await readCounts(file, options);
  return { sensors, source };
}
export async function writeCounts(
  file: string,
  { sensors, values }: Counts,
  options: { format?: string } = {},
): Promise<void> {
  void options;
  await writeAtomic(
    file,
    formatCsv(
      ["edge", "begin", "end", "count"],
      sensors.map((s, i) => [s.edge, s.begin, s.end, values[i]]),
    ),
  );
}
