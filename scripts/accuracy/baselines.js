import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { walkXml } from "../../dist/formats/xml.js";
import { simulate } from "../../dist/index.js";
import { filled, scale, sum } from "../../dist/numerics/vector.js";
import { runs } from "../../dist/simulators/assignment/index.js";
import { inScratch } from "../bench/measure.js";
import { sumoTool } from "../bench/peers.js";

/** Demands that cost at most one simulation. With no prior, they start from one trip in every cell. */
export async function baselines(problem) {
  const { cells, observed, roads, simulation, prior = filled(cells.length, 1) } = problem;
  const traffic = await simulate(roads, { cells, values: prior }, { ...simulation, at: observed, progress: false });
  // Free-flow shares, or a prior that jams would be scaled up, and be too easy to beat.
  const predicted = traffic
    .smoothMatrix(observed.sensors, { freeFlow: traffic.warnings.some((text) => /vehicles/.test(text)) })
    .times(prior);
  return {
    prior: problem.prior,
    "scaled prior": scale(prior, sum(observed.values) / sum(predicted)),
    routeSampler: await routeSampler(problem, runs.get(traffic).traffic),
  };
}

/** SUMO's routeSampler.py draws from the prior's routes, each as often as the prior has it, until the counts are met. */
function routeSampler({ cells, observed, roads }, { routes, route }) {
  return inScratch(async (folder) => {
    const listed = Array.from(route, (r, v) => `<route id="${v}" edges="${routes[r]}"/>`);
    writeFileSync(join(folder, "routes.xml"), `<routes>\n${listed.join("\n")}\n</routes>`);
    const intervals = Object.values(
      groupBy(
        observed.sensors.map((sensor, i) => ({ ...sensor, count: observed.values[i] })),
        "begin",
      ),
    ).map(
      (rows) =>
        `<interval begin="${rows[0].begin}" end="${rows[0].end}">${rows.map(({ edge, count }) => `<edge id="${edge}" entered="${count}"/>`).join("")}</interval>`,
    );
    writeFileSync(join(folder, "counts.xml"), `<data>\n${intervals.join("\n")}\n</data>`);
    await sumoTool("routeSampler.py", ["-r", "routes.xml", "-d", "counts.xml", "-o", "out.xml"], folder);

    const zoneOf = (side, edge) => roads.zones.find((zone) => zone[side].includes(edge)).id;
    const ofPair = groupBy(
      cells.map((cell, i) => ({ ...cell, i, pair: `${cell.origin} ${cell.destination}` })),
      "pair",
    );
    const trips = filled(cells.length, 0);
    walkXml(readFileSync(join(folder, "out.xml"), "utf8"), undefined, ({ name, attributes, parent }) => {
      if (name !== "route") return;
      const edges = attributes.edges.split(" ");
      const own = ofPair[`${zoneOf("sources", edges[0])} ${zoneOf("sinks", edges.at(-1))}`];
      trips[own.findLast(({ begin }) => begin <= Number(parent.attributes.depart)).i]++;
    });
    return trips;
  });
}

const groupBy = (rows, key) => rows.reduce((groups, row) => ((groups[row[key]] ??= []).push(row), groups), {});
