import { createRequire } from "node:module";
import { expect, onTestFinished, test } from "vitest";
import { replyWhenReady } from "../../lib/notebook/mend-tslab.js";

const require = createRequire(createRequire(import.meta.url).resolve("tslab/package.json"));

test("a failure drops the cells that were waiting, but not one sent after its reply", async () => {
  // tslab takes over both streams.
  const [out, error] = [process.stdout.write, process.stderr.write];
  onTestFinished(() => void ([process.stdout.write, process.stderr.write] = [out, error]));
  replyWhenReady(require);
  const { JupyterHandlerImpl } = require("./dist/jupyter.js");
  const handler = new JupyterHandlerImpl({ execute: async (code) => code !== "bad" });
  const run = async (code) => (await handler.handleExecute({ code }, () => {})).status;

  expect(await Promise.all(["good", "bad", "good"].map(run))).toEqual(["ok", "error", "abort"]);
  expect(await run("good")).toBe("ok");
});
