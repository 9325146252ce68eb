import { InputError } from "../model/errors.js";
import type { Zone } from "../model/network.js";
import { compareIds } from "../model/tables.js";
import { writeAtomic } from "./atomic.js";
import { readBytes } from "./bytes.js";
import { decode } from "./text.js";
import { openTag, walkXml, xmlDocument } from "./xml.js";

/** Reads SUMO's traffic zones (`.taz.xml`). */
export async function readZones(file: string): Promise<Zone[]> {
  const zones: (Zone & { sources: string[]; sinks: string[] })[] = [];
  walkXml(decode(await readBytes(file), file), file, ({ name, attributes: { id = "", edges = "" }, line }) => {
    const both = edges.split(/\s+/).filter(Boolean);
    if (name === "taz") zones.push({ id, sources: both, sinks: [...both], file, line });
    if (name === "tazSource") zones.at(-1)?.sources.push(id);
    if (name === "tazSink") zones.at(-1)?.sinks.push(id);
  });
  if (zones.length === 0) throw new InputError("there is no <taz> element", { file });
  return zones.sort((a, b) => compareIds(a.id, b.id));
}

export async function writeZones(file: string, zones: readonly Zone[]): Promise<void> {
  const lines = zones.flatMap(({ id, sources, sinks }) => [
    `${openTag("taz", { id })}>`,
    ...sources.map((edge) => `  ${openTag("tazSource", { id: edge, weight: 1 })}/>`),
    ...sinks.map((edge) => `  ${openTag("tazSink", { id: edge, weight: 1 })}/>`),
    "</taz>",
  ]);
  await writeAtomic(file, xmlDocument("additional", lines));
}
