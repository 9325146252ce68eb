import type { Pairs } from "../model/tables.js";
import type { ReadOptions } from "./options.js";
import { readPlain } from "./plain.js";
export async function readPairs(file: string, options: ReadOptions = {}): Promise<Pairs> {
  const { rows, source } = await readPlain(file, options.encoding);
  return { pairs: rows.map(({ origin, destination }) => ({ origin, destination })), source };
}
