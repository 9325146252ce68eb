import { parse } from "csv-parse/sync";
import type { Source } from "../model/tables.js";
import { readBytes } from "./bytes.js";
import { decode } from "./text.js";
export async function readPlain(
  file: string,
  encoding?: string,
): Promise<{ rows: Record<string, string>[]; source: Source }> {
  const rows: Record<string, string>[] = parse(decode(await readBytes(file), file, encoding), {
    columns: true,
    skip_empty_lines: true,
  });
  return { rows, source: { file, lines: rows.map((_, i) => i + 2) } };
}
