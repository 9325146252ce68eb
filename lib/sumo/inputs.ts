import { closeSync, openSync, writeFileSync } from "node:fs";
import { escapeXml } from "../formats/xml.js";
import type { Zone } from "../model/network.js";
import type { Job, Traffic } from "./job.js";
import { departureOrder, type Schedule } from "./schedule.js";

/** Without these SUMO may look for its schemas online. */
export const quiet = { "xml-validation": "never", "no-step-log": true, "no-warnings": true } as const;

/** The options that decide what `sumo` does with a set of routes. */
export function sumoOptions(
  { micro, seed }: Job["settings"],
  { begin, end }: Pick<Traffic, "begin" | "end">,
): Record<string, string | number | boolean> {
  return {
    ...quiet,
    "xml-validation.routes": "never",
    begin,
    end,
    seed,
    "default.speeddev": 0,
    // A jam has to show as a jam: a vehicle that jumped over one would be counted where it never drove.
    "time-to-teleport": -1,
    ...(micro ? { "collision.action": "none" } : { mesosim: true, "meso-junction-control": true, "meso-recheck": 0 }),
  };
}

/** Each route once, then the vehicles. `inside` gives what goes within a vehicle's element. */
export function* routesXml(
  vehicles: Schedule,
  { routes, route }: Pick<Traffic, "routes" | "route">,
  inside?: (vehicle: number) => string,
): Generator<string> {
  yield "<routes>\n";
  for (const r of new Set(route)) yield `<route id="r${r}" edges="${escapeXml(routes[r])}"/>\n`;
  for (const v of departureOrder(vehicles)) {
    const tag = `<vehicle id="${v}" route="r${route[v]}" depart="${vehicles.time[v]}" departLane="best" departSpeed="max"`;
    yield inside ? `${tag}>${inside(v)}</vehicle>\n` : `${tag}/>\n`;
  }
  yield "</routes>\n";
}

/** SUMO knows a zone by its position, so a zone's id may be any text. */
export function* zonesXml(zones: readonly Zone[]): Generator<string> {
  yield "<additional>\n";
  for (const [i, { sources, sinks }] of zones.entries()) {
    yield `<taz id="dode${i}">`;
    for (const id of sources) yield `<tazSource id="${escapeXml(id)}" weight="1"/>`;
    for (const id of sinks) yield `<tazSink id="${escapeXml(id)}" weight="1"/>`;
    yield "</taz>\n";
  }
  yield "</additional>\n";
}

/** For each cell, the attributes that name its two zones. */
export function zoneAttributes({ zones, cells }: Pick<Job, "zones" | "cells">): string[] {
  const rank = new Map(zones.map(({ id }, i) => [id, i]));
  return cells.map((cell) => `fromTaz="dode${rank.get(cell.origin)}" toTaz="dode${rank.get(cell.destination)}"`);
}

/** Writes in pieces, so that a city's vehicles never make one string. */
export function writePieces(file: string, pieces: Iterable<string>): void {
  const descriptor = openSync(file, "w");
  try {
    let text = "";
    for (const piece of pieces) {
      text += piece;
      if (text.length < 2 ** 16) continue;
      writeFileSync(descriptor, text);
      text = "";
    }
    writeFileSync(descriptor, text);
  } finally {
    closeSync(descriptor);
  }
}
