import type { Command } from "commander";
import { number } from "./flags.js";
import { printFacts } from "./print.js";

export function addCache(program: Command): void {
  const cache = program.command("cache").description("show or clear the cache of simulations");
  const print = ({ folder, entries, bytes }: { folder: string; entries: number; bytes: number }, verb: string): void =>
    printFacts({ folder, [verb]: `${entries} simulations, ${(bytes / 1e6).toFixed(1)} MB` });
  cache
    .command("show", { isDefault: true })
    .description("tell where the cache is, and its size")
    .action(async () => print((await import("../simulators/cache.js")).cacheSize(), "holds"));
  cache
    .command("clear")
    .description("empty the cache")
    .action(async () => print((await import("../simulators/cache.js")).clearCache(), "removed"));
}

export function addInit(program: Command): void {
  program
    .command("init")
    .description("copy the notebooks and data into a project, and register the kernel")
    .argument("[folder]", "the project", ".")
    .option("--no-install", "leave `npm install` to you")
    .action(async (folder: string, { install }: { install: boolean }) => {
      const { init } = await import("../tasks/init.js");
      console.log((await init(folder, { install })).message);
    });
}

export function addWorker(program: Command, signal: AbortSignal): void {
  program
    .command("worker")
    .description("run the simulations that others send with --redis, until interrupted")
    .requiredOption("--redis <url>", "such as redis://host:6379")
    .option("--jobs <n>", "simulations side by side (default: one for each core)", number)
    .action(async ({ redis, jobs }: { redis: string; jobs?: number }) => {
      const { serve } = await import("../simulators/queue/worker.js");
      await serve(redis, { jobs, signal, log: (line) => console.error(line) });
      // BullMQ goes on trying to reach a Redis that has gone, which would keep the process alive.
      process.exit();
    });
}
