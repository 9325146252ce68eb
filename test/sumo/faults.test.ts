import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { afterEach, expect, test, vi } from "vitest";
import { simulate, SumoError } from "../../lib/index.js";
import { inWorkspace } from "../../lib/sumo/workspace.js";
import { scratch } from "../support/folders.js";
import { eventually, isAlive, wrappedSumo } from "../support/programs.js";
import { fixed, silent, smallGrid } from "../support/worlds.js";

const scenario = await smallGrid();
const run = (options = {}) =>
  simulate(scenario, scenario.truth, { ...fixed, ...silent, cache: false, at: scenario.counts, ...options });
afterEach(() => vi.unstubAllEnvs());

function withSumo(script) {
  const [sumo, temporary] = [wrappedSumo(script), scratch()];
  for (const [name, value] of Object.entries({ ...sumo.env, TMPDIR: temporary })) vi.stubEnv(name, value);
  return { ...sumo, leftovers: () => [...readdirSync(temporary), ...sumo.pids().filter(isAlive)] };
}

const faults = [
  ["crashes", "echo 'Error: out of luck' >&2; exit 3", /exited with 3.*Command: .*--mesosim.*out of luck/s],
  ["is killed", "kill -9 $$", /was ended by SIGKILL/],
  [
    "writes half a file",
    '"$REAL" "$@"; head -c 9000 journeys.xml > half; mv half journeys.xml; exit',
    /journeys.xml unfinished/,
  ],
  ["writes nothing", '"$REAL" "$@"; rm journeys.xml; exit', /did not write journeys.xml/],
  [
    "ends early with whole files",
    `exec "$REAL" $(echo "$@" | sed 's/--end [0-9]*/--end 500/')`,
    /stopped before the simulation's end/,
  ],
];

test.each(faults)("SUMO that %s once is tried again", async (_, fault) => {
  const sumo = withSumo(`if [ $N = 1 ]; then ${fault}; fi; exec "$REAL" "$@"`);
  expect((await run()).observed.values).toEqual(scenario.counts.values);
  expect([sumo.pids().length, sumo.leftovers()]).toEqual([2, []]);
});

test.each(faults)("SUMO that %s twice is an error with the cause", async (_, fault, message) => {
  const sumo = withSumo(fault);
  const error = await run().catch((reason) => reason);
  expect(error).toBeInstanceOf(SumoError);
  expect(error.message).toMatch(message);
  expect([sumo.pids().length, sumo.leftovers()]).toEqual([2, []]);
});

test("SUMO that hangs meets the time limit", async () => {
  const sumo = withSumo("exec sleep 1000");
  await expect(run({ timeout: 3 })).rejects.toThrow(/sumo did not finish within 3 s/);
  expect([sumo.pids().length, sumo.leftovers()]).toEqual([2, []]);
});

test("an interrupt ends SUMO and removes its files", async () => {
  const sumo = withSumo("exec sleep 1000");
  const stop = new AbortController();
  const running = run({ signal: stop.signal });
  await eventually(() => sumo.pids().length === 1);
  stop.abort(new Error("enough"));
  await expect(running).rejects.toThrow("enough");
  expect([sumo.pids().length, sumo.leftovers()]).toEqual([1, []]);
});

test.runIf(existsSync("/dev/full"))("a full disk for temporary files is named", async () => {
  const sumo = withSumo("");
  await expect(inWorkspace(async () => writeFileSync("/dev/full", "x"))).rejects.toThrow(/disk is full.*TMPDIR/);
  expect(sumo.leftovers()).toEqual([]);
});

test("a missing SUMO says how to get one", async () => {
  vi.stubEnv("PATH", scratch());
  vi.stubEnv("SUMO_HOME", scratch());
  await expect(run()).rejects.toThrow(/not found in SUMO_HOME\/bin or on PATH. Install SUMO/);
});

test("no more simulations run at once than `jobs`", async () => {
  const folder = scratch();
  const sumo = withSumo(`mkdir '${folder}/busy' || exit 9; "$REAL" "$@"; rmdir '${folder}/busy'`);
  await Promise.all([1, 2, 3].map((seed) => run({ seed, jobs: 1 })));
  expect(sumo.pids()).toHaveLength(3);
});
