import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, delimiter, dirname, join } from "node:path";
import { promisify, stripVTControlCharacters } from "node:util";
import { findJupyter } from "../setup/programs.js";
import { Failure, root, run, succeeds } from "../setup/run.js";
import { findNotebooks, readNotebook, stable, textOf } from "./files.js";

/** The environment in which Jupyter finds the project's kernel, which this registers. */
async function environment(project, extra = {}) {
  const { registerKernel } = await import("../../dist/notebook/kernelspec.js");
  const JUPYTER_PATH = [await registerKernel(project), process.env.JUPYTER_PATH].filter(Boolean).join(delimiter);
  return { ...process.env, ...extra, JUPYTER_PATH };
}

async function nbconvert(project, file, args, extra) {
  const env = await environment(project, extra);
  try {
    await promisify(execFile)("jupyter-nbconvert", [...args, file], { env, maxBuffer: 2 ** 28 });
  } catch (error) {
    const printed = stripVTControlCharacters(error.stderr || error.message);
    // Python's own stack comes first, and says nothing of the cell.
    throw new Failure(`${basename(file)}: ${printed.replace(/^.*CellExecutionError: /s, "").trim()}`);
  }
}

/** Runs a notebook in a new kernel, and returns it with stable outputs. The file stays as it is. */
export async function execute(project, file, { quick = false, env = {} } = {}) {
  const folder = mkdtempSync(join(tmpdir(), "dode-notebook-"));
  try {
    const args = ["--to", "notebook", "--execute", "--output-dir", folder, "--output", "run"];
    const settings = ["kernel_name=tslab", "timeout=-1", "startup_timeout=300"].map((s) => `--ExecutePreprocessor.${s}`);
    await nbconvert(project, file, [...args, ...settings], { ...env, ...(quick && { DODE_QUICK: "1" }) });
    return stable(readNotebook(join(folder, "run.ipynb")), project);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Writes a notebook as a web page. */
export async function renderPage(project, notebook, page) {
  // nbconvert's sanitiser empties an SVG, but leaves an image alone.
  const asImage = (key, value) => {
    const svg = key === "data" && value["image/svg+xml"];
    if (!svg) return value;
    return { "text/html": `<img alt="Figure" src="data:image/svg+xml;base64,${Buffer.from(textOf(svg)).toString("base64")}">` };
  };
  const source = page.replace(/\.html$/, ".ipynb");
  mkdirSync(dirname(page), { recursive: true });
  writeFileSync(source, JSON.stringify(notebook, asImage));
  try {
    await nbconvert(project, source, ["--to", "html"]);
  } finally {
    rmSync(source);
  }
}

/** Serves the notebooks until Ctrl-C. */
export async function serve(project, args) {
  const env = await environment(project);
  // Jupyter hides the stored figures of a notebook that it does not trust. Only those that we ship are vouched for.
  const shipped = new Set(findNotebooks(root).map((file) => basename(file)));
  succeeds("jupyter-trust", findNotebooks(project).filter((file) => shipped.has(basename(file))));
  const asRoot = process.getuid?.() === 0 ? ["--allow-root"] : [];
  run(findJupyter(), [...asRoot, ...args], { cwd: join(project, "notebooks"), env });
}
