#!/usr/bin/env node
// dode-notebooks: in a checkout, and in a project that "dode init" prepared.
import { renameSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { isCheckout, setUpNotebooks } from "../setup/project.js";
import { Failure, main, say } from "../setup/run.js";
import { findNotebooks, serialise } from "./files.js";
import { execute, serve } from "./jupyter.js";

const usage = `Usage: dode-notebooks open [JUPYTER'S OPTIONS]
       dode-notebooks run [--quick] [NAME...]`;

async function runAll(project, args) {
  const quick = args.includes("--quick");
  const failures = [];
  for (const file of findNotebooks(project, args.filter((arg) => arg !== "--quick"))) {
    const started = Date.now();
    say(`Running ${basename(file)}${quick ? " on small budgets, leaving the file as it is" : ""}`);
    try {
      const notebook = await execute(project, file, { quick });
      if (!quick) {
        writeFileSync(`${file}.part`, serialise(notebook));
        renameSync(`${file}.part`, file);
      }
      say(`  done in ${Math.round((Date.now() - started) / 1000)} s`);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      say(error.message);
      failures.push(basename(file));
    }
  }
  if (failures.length > 0) throw new Failure(`Failed, and left unchanged: ${failures.join(", ")}`);
}

async function check(project, names) {
  const { checkCells } = await import("./check.js");
  const errors = await checkCells(findNotebooks(project, names));
  if (errors.length > 0) throw new Failure(errors.join("\n"));
}

const commands = new Map(Object.entries({ open: serve, run: runAll, ...(isCheckout && { check }) }));

await main(async ([name, ...args]) => {
  if (name === "--help") console.log(usage);
  else if (commands.has(name)) await commands.get(name)(setUpNotebooks(), args);
  else throw new Failure(usage, 2);
});
