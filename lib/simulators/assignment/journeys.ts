import type { Edge } from "../../model/network.js";
import { journeyStarts } from "../../sumo/drive.js";
import type { Job, Traffic } from "../../sumo/job.js";
import { schedule, type Schedule } from "../../sumo/schedule.js";

/** A run, laid out for walking along each vehicle's route. */
export interface Journeys {
  job: Job;
  traffic: Traffic;
  vehicles: Schedule;
  /** The edges of each route. */
  paths: Edge[][];
  /** Where each vehicle's edges begin in `exits`. */
  starts: Int32Array;
  /** When it left each edge, or -1. */
  exits: Int32Array;
}

export function layOut(job: Job, traffic: Traffic): Journeys {
  const starts = journeyStarts(traffic);
  const exits = traffic.seconds.slice();
  traffic.depart.forEach((time, v) => {
    for (let k = starts[v]; k < starts[v + 1] && exits[k] >= 0; k++) exits[k] = time += exits[k];
  });
  const paths = traffic.routes.map((route) => route.split(" ").map((id) => job.network.edges.get(id)!));
  return { job, traffic, vehicles: schedule(job), paths, starts, exits };
}

/** When a vehicle arrived, or -1. */
export const arrival = ({ starts, exits }: Journeys, vehicle: number): number => exits[starts[vehicle + 1] - 1];
