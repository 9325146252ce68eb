import type { Totals } from "../model/tables.js";
import { writeAtomic } from "./atomic.js";
import { formatCsv } from "./csv.js";
import type { ReadOptions } from "./options.js";
import { readPlain } from "./plain.js";
export async function readTotals(file: string, options: ReadOptions = {}): Promise<Totals> {
  const { rows, source } = await readPlain(file, options.encoding);
  return { zones: rows.map((r) => r.origin ?? r.destination), values: rows.map((r) => +r.count), source };
}
export async function writeTotals(file: string, { zones, values }: Totals): Promise<void> {
  await writeAtomic(
    file,
    formatCsv(
      ["origin", "count"],
      zones.map((zone, i) => [zone, values[i]]),
    ),
  );
}
