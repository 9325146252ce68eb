import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { execa } from "execa";
import { expect, test } from "vitest";
import { root } from "../../scripts/setup/run.js";
import { scratch } from "../support/folders.js";

const sumo = ["sumo", "duarouter", "netconvert"];

/** Asks for SUMO on a machine whose PATH holds only these stand-ins, each a line of shell that also logs its call. */
async function ensureSumo(standIns, { user = 0, platform = "linux" } = {}) {
  const folder = scratch();
  const log = join(folder, "log");
  for (const [name, line] of Object.entries(standIns)) {
    writeFileSync(join(folder, name), `#!/bin/sh\necho ${name} "$@" >> '${log}'\n${line}\n`, { mode: 0o755 });
  }
  const url = (name) => JSON.stringify(pathToFileURL(join(root, "scripts/setup", name)));
  const code = `
    import { main } from ${url("run.js")};
    import { ensurePrograms } from ${url("system.js")};
    process.getuid = () => ${user};
    Object.defineProperty(process, "platform", { value: "${platform}" });
    await main(() => ensurePrograms(["sumo"]));`;
  const options = { cwd: folder, env: { PATH: folder }, extendEnv: false, reject: false, stdin: "ignore" };
  const { exitCode, stderr } = await execa(process.execPath, ["--input-type=module", "-e", code], options);
  return { exitCode, stderr, calls: existsSync(log) ? readFileSync(log, "utf8").trim().split("\n") : [] };
}

const installs = `if [ "$1" = install ]; then for name in ${sumo.join(" ")}; do /bin/cp apt-get $name; done; fi`;
const command = "apt-get install -y --no-install-recommends sumo sumo-tools";

test("what is there is used in silence", async () => {
  const standIns = Object.fromEntries(["apt-get", ...sumo].map((name) => [name, ""]));
  expect(await ensureSumo(standIns)).toEqual({ exitCode: 0, stderr: "", calls: [] });
});

test("what is missing is named, then installed after an update", async () => {
  expect(await ensureSumo({ "apt-get": installs })).toEqual({
    exitCode: 0,
    stderr: `Installing SUMO: ${command}`,
    calls: ["apt-get update", command],
  });
});

test("a user goes through sudo", async () => {
  const { exitCode, calls } = await ensureSumo({ "apt-get": installs, sudo: '[ "$1" = -n ] || "$@"' }, { user: 1000 });
  expect([exitCode, calls]).toEqual([0, expect.arrayContaining([`sudo ${command}`])]);
});

test.each([
  ["no rights", { "apt-get": installs }, { user: 1000 }, `    sudo ${command}`],
  ["a failing apt-get", { "apt-get": "exit 100" }, {}, `    sudo ${command}`],
  ["macOS", {}, { platform: "darwin" }, "    python3 -m pip install eclipse-sumo"],
])("with %s it gives the command", async (_, standIns, machine, advice) => {
  expect(await ensureSumo(standIns, machine)).toMatchObject({ exitCode: 1, stderr: expect.stringContaining(advice) });
});

test("a program's arguments, output and exit status pass through the set-up", async () => {
  const args = ["scripts/with-sumo.js", "-e", "console.log(process.argv[1]); process.exit(2)", "E1 E2"];
  const result = await execa(process.execPath, args, { cwd: root, env: { DODE_NO_BUILD: "1" }, reject: false });
  expect(result).toMatchObject({ exitCode: 2, stdout: "E1 E2", stderr: "" });
});

test("the lock file names no registry", () => {
  const { packages } = JSON.parse(readFileSync(join(root, "package-lock.json"), "utf8"));
  expect(Object.keys(packages).filter((name) => packages[name].resolved)).toEqual([]);
});
