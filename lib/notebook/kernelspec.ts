import { mkdir } from "node:fs/promises";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { writeAtomic } from "../formats/atomic.js";

/** Registers the tslab kernel inside a project, and returns the folder that Jupyter needs on `JUPYTER_PATH`. */
export async function registerKernel(project: string): Promise<string> {
  const jupyterPath = resolve(project, ".dode", "jupyter");
  const folder = join(jupyterPath, "kernels", "tslab");
  const starter = fileURLToPath(new URL("start-kernel.js", import.meta.url));
  const spec = {
    argv: [process.execPath, starter, resolve(project), "{connection_file}"],
    display_name: "TypeScript",
    language: "typescript",
  };
  await mkdir(folder, { recursive: true });
  await writeAtomic(join(folder, "kernel.json"), `${JSON.stringify(spec, undefined, 2)}\n`);
  return jupyterPath;
}
