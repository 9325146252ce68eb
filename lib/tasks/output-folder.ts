import { existsSync, readFileSync, realpathSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { writeAtomic } from "../formats/atomic.js";
import { InputError } from "../model/errors.js";
import { sha256 } from "../sumo/job.js";

/** For each file that a command wrote here, the command and a hash of what it wrote. */
interface Manifest {
  version: 1;
  files: Record<string, string>;
}

export interface Claim {
  command: string;
  /** Every file that the command may write. */
  names: readonly string[];
  /** Those of them that change by themselves, and whose names are ours alone. */
  transient?: readonly string[];
  inputs?: readonly (string | undefined)[];
}

export interface OutputFolder {
  path(name: string): string;
  /** Says which files were moved out of the way. */
  warnings: string[];
  /** Records the files now in place as this command's. */
  seal(): Promise<void>;
}

/**
 * Readies a folder for a command's results. The command's earlier results go at once, so that a run that fails leaves
 * nothing stale. Anyone else's file of the same name is kept as a `.bak`, and an input is never touched.
 */
export async function claimFolder(folder: string, claim: Claim): Promise<OutputFolder> {
  const { command, names, transient = [], inputs = [] } = claim;
  const path = (name: string): string => join(folder, name);
  const manifest = readManifest(path(".dode.json"));
  const save = (): Promise<void> => writeAtomic(path(".dode.json"), `${JSON.stringify(manifest, null, 2)}\n`);
  const stamp = (name: string): string => `${command} ${sha256(readFileSync(path(name)))}`;
  const present = (): string[] => names.filter((name) => existsSync(path(name)));

  const read = new Set(inputs.flatMap((file) => (file && existsSync(file) ? [realpathSync(file)] : [])));
  const clash = present().find((name) => read.has(realpathSync(path(name))));
  if (clash) throw new InputError("this input would be overwritten: choose another --out", { file: path(clash) });
  // Before any long work, this also shows that the folder can be written to.
  await save();

  const warnings: string[] = [];
  for (const name of present()) {
    if (transient.includes(name) || manifest.files[name] === stamp(name)) {
      rmSync(path(name));
      continue;
    }
    let backup = `${name}.bak`;
    for (let n = 2; existsSync(path(backup)); n++) backup = `${name}.${n}.bak`;
    renameSync(path(name), path(backup));
    warnings.push(`${path(name)} was not as dode ${command} left it, so it is kept as ${backup}`);
  }
  return {
    path,
    warnings,
    seal() {
      for (const name of present()) manifest.files[name] = stamp(name);
      return save();
    },
  };
}

function readManifest(file: string): Manifest {
  try {
    const { version, files } = JSON.parse(readFileSync(file, "utf8")) as Manifest;
    if (version === 1) return { version, files: { ...files } };
  } catch {
    // With no manifest no file counts as ours, which is the safe side.
  }
  return { version: 1, files: {} };
}
