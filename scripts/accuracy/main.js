// npm run accuracy [-- paper synthetic freeway] [--seeds N] [--first SEED]: gls with default settings, beside three baselines.
import { join } from "node:path";
import { parseArgs } from "node:util";
import {
  assignmentGradient,
  createProblem,
  estimate,
  formatTable,
  gls,
  loadScenario,
  nrmse,
  readInputs,
  rmse,
  simulate,
} from "../../dist/index.js";
import { max, mean, min, range } from "../../dist/numerics/vector.js";
import { reference } from "../bench/measure.js";
import { baselines } from "./baselines.js";
import { cases } from "./cases.js";

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { seeds: { type: "string", default: "30" }, first: { type: "string", default: "501" } },
});
const silent = { progress: false };

async function compare({ problem, truth }) {
  const [result, others] = [await estimate(problem, gls(), silent), await baselines(problem)];
  const error = (demand) => demand && rmse(demand, truth.values);
  const { low, high } = result.uncertainty;
  return {
    ...Object.fromEntries(Object.entries(others).map(([name, demand]) => [name, error(demand)])),
    gls: error(result.demand.values),
    simulations: result.evaluations,
    inside: mean(truth.values.map((trips, j) => Number(trips >= low[j] && trips <= high[j]))),
  };
}

async function* paper() {
  const folder = reference("paper-instance");
  for (const routes of folder ? ["fixed", "equilibrium"] : []) {
    const scenario = await loadScenario(folder, { simulation: { routeChoice: routes } });
    yield* await Promise.all(
      ["none", "LD", "HD"].map(async (name) => {
        const problem = scenario.problem({ prior: name });
        const [row, m1] = [
          await compare({ problem, truth: scenario.truth }),
          await estimate(problem, assignmentGradient(), silent),
        ];
        const bare = await estimate(
          scenario.problem({ prior: name, totals: undefined, upper: undefined }),
          gls(),
          silent,
        );
        const error = ({ demand }) => rmse(demand.values, scenario.truth.values);
        return { case: `${routes}, ${name}`, ...row, "gls, no bounds": error(bare), "M1 at 201": error(m1) };
      }),
    );
  }
}

async function* synthetic() {
  const spread = (list) => `${mean(list).toFixed(2)} (${min(list).toFixed(2)} to ${max(list).toFixed(2)})`;
  for (const [name, make] of Object.entries(cases)) {
    const rows = await Promise.all(
      range(Number(values.seeds)).map(async (k) => compare(await make(Number(values.first) + k))),
    );
    const averages = ["prior", "scaled prior", "routeSampler", "gls"].map((key) => [
      key,
      mean(rows.map((row) => row[key])),
    ]);
    yield {
      case: name,
      ...Object.fromEntries(averages),
      "gls / prior": spread(rows.map((row) => row.gls / row.prior)),
      "gls / scaled": spread(rows.map((row) => row.gls / row["scaled prior"])),
      "worse than scaled": rows.filter((row) => row.gls > row["scaled prior"]).length,
      inside: spread(rows.map((row) => row.inside)),
    };
  }
}

async function* freeway() {
  const folder = reference("freeway");
  for (const [name, budget] of folder
    ? [
        ["1ramp", 10],
        ["2corridor", 10],
        ["3junction", 30],
      ]
    : []) {
    const files = {
      net: "freeway.net.xml",
      zones: "freeway.taz.xml",
      counts: "counts-221014-08-09.csv",
      pairs: "pairs.csv",
    };
    const problem = createProblem(
      await readInputs(Object.fromEntries(Object.entries(files).map(([key, file]) => [key, join(folder, name, file)]))),
    );
    const [result, others] = [await estimate(problem, gls({ budget }), silent), await baselines(problem)];
    const score = async (values) => {
      const { observed } = await simulate(
        problem.roads,
        { cells: problem.cells, values },
        { at: problem.observed, ...silent },
      );
      return nrmse(observed.values, problem.observed.values);
    };
    const [even, sampled] = await Promise.all([others["scaled prior"], others.routeSampler].map(score));
    const { neverStarted, vehicles } = result.assignment.statistics;
    yield {
      network: name,
      "equal trips, scaled": even,
      routeSampler: sampled,
      gls: result.countNrmse,
      simulations: result.evaluations,
      "never started": neverStarted / vehicles,
    };
  }
}

const parts = { paper, synthetic, freeway };
for (const name of positionals.length > 0 ? positionals : Object.keys(parts)) {
  if (!parts[name]) throw new Error(`There is no part "${name}". The parts are ${Object.keys(parts).join(", ")}.`);
  const rows = [];
  for await (const row of parts[name]()) {
    rows.push(row);
    console.error(`Done: ${Object.values(row)[0]}`);
  }
  if (rows.length > 0) console.log(formatTable(rows, "markdown", { digits: name === "freeway" ? 3 : 2 }));
}
