import { createHash } from "node:crypto";
import type { SimulationSettings } from "../model/assignment.js";
import type { Network, Zone } from "../model/network.js";
import type { Cell } from "../model/tables.js";
import type { Vector } from "../numerics/vector.js";

/** Everything that decides one assignment, and nothing else. It is data only, so it can be hashed and sent. */
export interface Job {
  network: Network;
  /** Sorted by id, with usable edges only. */
  zones: readonly Zone[];
  cells: readonly Cell[];
  /** Whole vehicles in each cell. */
  trips: Vector;
  settings: Required<Pick<SimulationSettings, "routeChoice" | "micro" | "seed" | "rounding">> &
    Pick<SimulationSettings, "iterations" | "cooldown">;
  /** Where an equilibrium starts, if not on free-flow routes. */
  start?: Start;
}

/** The routes that each vehicle knows. Those of vehicle v lie from `starts[v]` up to `starts[v + 1]`. */
export interface Choices {
  starts: Int32Array;
  /** Positions in a table of routes. */
  route: Int32Array;
  cost: Float32Array;
  probability: Float32Array;
  /** For each vehicle, which of its own routes it takes. */
  taken: Int32Array;
}

/** The end of an earlier equilibrium on the same cells. */
export interface Start {
  trips: Vector;
  routes: readonly string[];
  choices: Choices;
}

/** What every vehicle did, in the order of `schedule`. All counts and matrices are read from it. */
export interface Traffic {
  /** Edge ids, with a space between them. */
  routes: readonly string[];
  /** For each cell its free-flow route, or -1 where it has none. */
  freeFlow: Int32Array;
  route: Int32Array;
  /** When it entered the network, or -1. */
  depart: Int32Array;
  /** Seconds on each edge of its route, vehicle after vehicle; -1 for an edge that it did not leave. */
  seconds: Int32Array;
  /** The simulated period. */
  begin: number;
  end: number;
  gaps: Vector;
  choices?: Choices;
}

const hashes = new WeakMap<Uint8Array, string>();

export const sha256 = (data: Uint8Array | string): string => createHash("sha256").update(data).digest("hex");

export function networkHash({ xml }: Network): string {
  if (!hashes.has(xml)) hashes.set(xml, sha256(xml));
  return hashes.get(xml)!;
}

/** Gives each distinct route a number. */
export class RouteTable {
  readonly routes: string[] = [];
  private readonly numbers = new Map<string, number>();

  add(route: string): number {
    let number = this.numbers.get(route);
    if (number === undefined) {
      // A copy, since a slice would keep the whole text that it was cut from in memory.
      const copy = Buffer.from(route).toString();
      this.numbers.set(copy, (number = this.routes.push(copy) - 1));
    }
    return number;
  }
}
