import { existsSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { succeeds, which } from "./run.js";

const sumoProgram = (name) =>
  (process.env.SUMO_HOME && which(name, [join(process.env.SUMO_HOME, "bin")])) || which(name);

/** The folder that holds SUMO's `tools`. */
export function sumoHome() {
  const program = sumoProgram("sumo");
  const prefix = program && dirname(dirname(realpathSync(program)));
  const homes = [process.env.SUMO_HOME, prefix, prefix && join(prefix, "share", "sumo")];
  return homes.find((home) => home && existsSync(join(home, "tools", "routeSampler.py")));
}

export const findJupyter = () => which("jupyter-notebook") ?? which("jupyter-lab");

export const findChromium = () =>
  process.env.CHROMIUM ??
  which("chromium") ??
  which("chromium-browser") ??
  which("google-chrome") ??
  which("Google Chrome", ["/Applications/Google Chrome.app/Contents/MacOS"]);

const pip = (packages) => `${process.platform === "win32" ? "py" : "python3"} -m pip install ${packages}`;

/** What npm cannot bring: how to tell that it is there, Debian's packages, and the command where there is no apt. */
export const programs = {
  sumo: {
    name: "SUMO",
    present: () => ["sumo", "duarouter", "netconvert"].every(sumoProgram),
    apt: ["sumo", "sumo-tools"],
    elsewhere: { any: pip("eclipse-sumo") },
  },
  sumoTools: {
    name: "SUMO's Python tools",
    present: sumoHome,
    apt: ["sumo-tools"],
    elsewhere: { any: `${pip("eclipse-sumo")}   # then set SUMO_HOME to the folder that holds tools/` },
  },
  jupyter: {
    name: "Jupyter",
    present: () => which("jupyter-nbconvert") && findJupyter(),
    apt: ["jupyter-notebook", "jupyter-nbconvert", "jupyter-nbformat"],
    elsewhere: { any: pip("notebook nbconvert") },
  },
  chromium: {
    name: "Chromium",
    present: findChromium,
    apt: ["chromium", "fonts-dejavu-core"],
    elsewhere: {
      darwin: "brew install --cask google-chrome",
      win32: "winget install Google.Chrome   # then set CHROMIUM to the path of chrome.exe",
      any: "sudo dnf install chromium",
    },
  },
  redis: {
    name: "Redis",
    present: () => which("redis-server"),
    apt: ["redis-server"],
    elsewhere: {
      darwin: "brew install redis",
      win32: "wsl --install   # Redis needs Linux",
      any: "sudo dnf install redis",
    },
  },
  scipy: {
    name: "SciPy",
    present: () => ["/usr/bin/python3", "python3"].some((python) => succeeds(python, ["-c", "import scipy"])),
    apt: ["python3-scipy"],
    elsewhere: { any: pip("scipy") },
  },
  git: {
    name: "git",
    present: () => which("git"),
    apt: ["git"],
    elsewhere: { darwin: "brew install git", win32: "winget install Git.Git", any: "sudo dnf install git" },
  },
};
