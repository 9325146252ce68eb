import type { Zone } from "../model/network.js";
import { compareIds } from "../model/tables.js";
import { writeAtomic } from "./atomic.js";
import { quote, refuse } from "./faults.js";
import { readWith, type Input } from "./input.js";
import { readElements } from "./sumo/elements.js";
import { readId, readIds } from "./values/ids.js";
import { readAmount } from "./values/numbers.js";
import { openTag, xmlDocument, type XmlElement } from "./xml.js";

type Draft = { sources: Set<string>; sinks: Set<string>; line: number };

export function parseZones(input: Input): Zone[] {
  const expected = "SUMO's zones, with <taz> elements";
  if (input.kind !== "xml") input.faults.stop(`expected ${expected}, but this is not XML`);
  const zones = new Map<string, Draft>();
  const drafts = new WeakMap<XmlElement, Draft>();
  const end =
    (role: "sources" | "sinks") =>
    ({ name, attributes: { id, weight = "1" }, parent }: XmlElement): void => {
      if (parent?.name !== "taz") refuse(`<${name}> stands outside any <taz>`);
      const edge = readId(id, "edge");
      // `od2trips` never draws an edge of weight 0.
      if (readAmount(weight, "weight") > 0) drafts.get(parent)?.[role].add(edge);
    };
  readElements(input, expected, {
    taz(element) {
      const [id, edges] = [readId(element.attributes.id, "zone's id"), readIds(element.attributes.edges, "edge")];
      if (zones.has(id)) refuse(`the zone ${quote(id)} is defined twice, also on line ${zones.get(id)!.line}`);
      zones.set(id, { sources: new Set(edges), sinks: new Set(edges), line: element.line });
      drafts.set(element, zones.get(id)!);
    },
    tazSource: end("sources"),
    tazSink: end("sinks"),
  });
  const sorted = (ids: Iterable<string>): string[] => [...ids].sort(compareIds);
  return sorted(zones.keys()).map((id) => {
    const { sources, sinks, line } = zones.get(id)!;
    return { id, sources: sorted(sources), sinks: sorted(sinks), file: input.file, line };
  });
}

/** Reads SUMO's traffic zones (`.taz.xml`). An edge of weight 0 is left out, and other weights are not used. */
export const readZones = (file: string): Promise<Zone[]> => readWith(parseZones, file, {});

export async function writeZones(file: string, zones: readonly Zone[]): Promise<void> {
  const lines = zones.flatMap(({ id, sources, sinks }) => [
    `${openTag("taz", { id })}>`,
    ...sources.map((edge) => `  ${openTag("tazSource", { id: edge, weight: 1 })}/>`),
    ...sinks.map((edge) => `  ${openTag("tazSink", { id: edge, weight: 1 })}/>`),
    "</taz>",
  ]);
  await writeAtomic(file, xmlDocument("additional", lines));
}
