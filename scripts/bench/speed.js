import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { asPublished, drawSamples, estimate, loadScenario, readCounts, rmse } from "../../dist/index.js";
import { mean } from "../../dist/numerics/vector.js";
import { runs } from "../../dist/simulators/assignment/index.js";
import { routesXml, sumoOptions, writePieces } from "../../dist/sumo/inputs.js";
import { flags } from "../../dist/sumo/program.js";
import { schedule } from "../../dist/sumo/schedule.js";
import { root } from "../setup/run.js";
import { cli, inScratch, median, paired, seconds } from "./measure.js";
import { duaIterate } from "./peers.js";

const row = (work, against, { ours, peer }, result) => ({ work, "ours (s)": ours, against, "peer (s)": peer, result });

async function countsAt(file, wanted) {
  const { sensors, values } = await readCounts(file);
  return wanted.map(({ edge, begin }) => values[sensors.findIndex((own) => own.edge === edge && own.begin === begin)]);
}

/** Whole processes, with no cache. */
export function equilibrium(name, source) {
  return inScratch(async (folder) => {
    const { truth, counts } = await loadScenario(source, { simulation: asPublished });
    const files = flags({
      net: join(source, "grid.net.xml"),
      zones: join(source, "grid.taz.xml"),
      demand: join(source, "truth.csv"),
    });
    const sensors = counts.sensors;
    const out = (run) => join(folder, `ours${run}`);
    const theirs = [];
    const times = await paired(
      5,
      (run) => {
        const options = flags({ rounding: "paper", seed: run + 1, out: out(run) });
        return execa(process.execPath, [cli, "simulate", ...files, ...options, "--no-cache"]);
      },
      async (run) => theirs.push(await duaIterate(source, truth, join(folder, `dua${run}`), run + 1)),
    );
    const peer = theirs.map((read) => read(sensors));
    const ours = await Promise.all(peer.map((_, run) => countsAt(join(out(run), "counts.csv"), sensors)));
    // The noise floor is how far the peer is from itself with another seed.
    const apart = (series) =>
      mean(series.flatMap((a, i) => peer.filter((_, j) => j !== i).map((b) => rmse(a, b)))).toFixed(1);
    return row(
      `${name}: one equilibrium`,
      "duaIterate.py",
      times,
      `${times.ratio.toFixed(2)} times as fast; counts ${apart(ours)} RMSE apart, floor ${apart(peer)}`,
    );
  });
}

/** Rounding, routes, SUMO, reading its output, the cache and the objective, against SUMO alone. */
export function evaluation(name, source) {
  return inScratch(async (folder) => {
    const scenario = await loadScenario(source, { simulation: asPublished });
    writeFileSync(join(folder, "net.xml"), scenario.network.xml);
    const times = [];
    async function probe(study) {
      for (let k = 0; ; k++) {
        let assignment;
        const demand = scenario.truth.values.with(k, 0);
        const ours = await seconds(async () => ({ assignment } = await study.evaluate(demand)));
        const { job, traffic } = runs.get(assignment);
        writePieces(join(folder, "routes.xml"), routesXml(schedule(job), traffic));
        const outputs = {
          "vehroute-output": "out.xml",
          "vehroute-output.exit-times": true,
          "vehroute-output.write-unfinished": true,
        };
        const args = flags({
          ...sumoOptions(job.settings, traffic),
          "net-file": "net.xml",
          "route-files": "routes.xml",
          ...outputs,
        });
        times.push([ours, await seconds(() => execa("sumo", args, { cwd: folder, stdio: "ignore" }))]);
      }
    }
    await estimate(scenario.problem({ prior: "LD" }), probe, {
      budget: 41,
      cache: join(folder, "cache"),
      progress: false,
    });
    const [ours, peer] = [0, 1].map((side) => median(times.map((pair) => pair[side])));
    const over = median(times.map(([a, b]) => a / b)) - 1;
    return row(`${name}: one fixed-route evaluation`, "bare sumo", { ours, peer }, `${(100 * over).toFixed(1)}% over`);
  });
}

export async function samples(name, source) {
  const problem = (await loadScenario(source, { simulation: asPublished })).problem();
  const draw = (jobs) => () => drawSamples(problem, { count: 200, jobs, cache: false, progress: false });
  const times = await paired(3, draw(2), draw(1));
  return row(`${name}: 200 samples on two cores`, "one core", times, `${times.ratio.toFixed(2)} times as fast`);
}

/** A cell loads the package with `require`. */
export async function startUp() {
  const node =
    (...args) =>
    () =>
      execa(process.execPath, args, { cwd: root });
  return [
    row("dode --help", "node alone", await paired(9, node(cli, "--help"), node("-e", ""))),
    row(
      "importing the library",
      "node alone",
      await paired(9, node("-e", "require('./dist/index.js')"), node("-e", "")),
    ),
  ];
}
