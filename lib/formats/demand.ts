import { sortDemand, type Demand } from "../model/tables.js";
import type { Vector } from "../numerics/vector.js";
import { writeAtomic } from "./atomic.js";
import { formatCsv } from "./csv.js";
import type { ReadOptions } from "./options.js";
import { readPlain } from "./plain.js";
export async function readDemand(file: string, options: ReadOptions = {}): Promise<Demand> {
  const { rows, source } = await readPlain(file, options.encoding);
  const cells = rows.map((r) => ({ origin: r.origin, destination: r.destination, begin: +r.begin, end: +r.end }));
  return sortDemand({ cells, values: rows.map((r) => +(r.count ?? r.seconds)), source });
}
export const readTravelTimes = readDemand;
export async function writeDemand(
  file: string,
  { cells, values }: Demand,
  { low, high }: { format?: string; low?: Vector; high?: Vector } = {},
): Promise<void> {
  const rows = cells.map((c, i) => [
    c.origin,
    c.destination,
    c.begin,
    c.end,
    values[i],
    ...(low && high ? [low[i], high[i]] : []),
  ]);
  await writeAtomic(
    file,
    formatCsv(["origin", "destination", "begin", "end", "count", ...(low && high ? ["low", "high"] : [])], rows),
  );
}
