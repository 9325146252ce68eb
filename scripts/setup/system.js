import { programs, sumoHome } from "./programs.js";
import { Failure, run, say, succeeds, which } from "./run.js";

/** What has to stand before apt-get, or undefined if we cannot get the rights. */
function rights() {
  if (process.getuid?.() === 0) return [];
  if (which("sudo") && (process.stdin.isTTY || succeeds("sudo", ["-n", "true"]))) return ["sudo"];
}

function install(missing) {
  const names = missing.map(({ name }) => name).join(", ");
  const byHand = (why, commands) =>
    new Failure(
      `Missing: ${names}. ${why} Run this, then try again:\n\n${commands.map((line) => `    ${line}\n`).join("")}`,
    );
  if (!which("apt-get")) {
    const commands = missing.map(({ elsewhere }) => elsewhere[process.platform] ?? elsewhere.any);
    throw byHand("There is no apt-get here to install with.", commands);
  }
  const command = [
    "apt-get",
    "install",
    "-y",
    "--no-install-recommends",
    ...new Set(missing.flatMap(({ apt }) => apt)),
  ];
  const asRoot = ["sudo apt-get update", `sudo ${command.join(" ")}`];
  const prefix = rights();
  if (!prefix) throw byHand("Installing takes root's rights.", asRoot);
  say(`Installing ${names}: ${[...prefix, ...command].join(" ")}`);
  const apt = (words) => {
    const [program, ...args] = [...prefix, ...words];
    run(program, args, { env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } });
  };
  try {
    apt(["apt-get", "update"]);
  } catch (error) {
    // One dead source fails the update, though the others may hold all we need.
    say(error.message);
  }
  try {
    apt(command);
  } catch (error) {
    throw byHand(`${error.message}.`, asRoot);
  }
}

/** Installs those of the named programs that are not there yet. */
export function ensurePrograms(names) {
  const absent = () => names.map((name) => programs[name]).filter(({ present }) => !present());
  const missing = absent();
  if (missing.length > 0) {
    install(missing);
    const [lost] = absent();
    if (lost) throw new Failure(`${lost.name} was installed, but cannot be found. Is /usr/bin on PATH?`);
  }
  const home = sumoHome();
  if (home) process.env.SUMO_HOME ??= home;
}
