import { copyFileSync, mkdirSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { execa } from "execa";
import { chromium } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { findNotebooks, readNotebook } from "../../scripts/notebooks/files.js";
import { findChromium } from "../../scripts/setup/programs.js";
import { root } from "../../scripts/setup/run.js";
import { scratch } from "../support/folders.js";
import { besidePackage, outputsOf } from "../support/notebooks.js";

const [first] = findNotebooks(root, ["01"]);
const patience = { timeout: 180_000, interval: 200 };

/** Starts Jupyter on loopback as `npm run notebooks` does, in a project with a copy of the first notebook. */
async function startJupyter(temporary) {
  const project = besidePackage();
  mkdirSync(join(project, "notebooks"));
  copyFileSync(first, join(project, "notebooks", basename(first)));
  const home = scratch();
  const env = { DODE_QUICK: "1", DODE_CACHE: join(home, "cache"), JUPYTER_DATA_DIR: home, JUPYTER_CONFIG_DIR: home, TMPDIR: temporary };
  const args = [join(root, "scripts/notebooks/main.js"), "open", "--no-browser", "--ip=127.0.0.1"];
  const server = execa(process.execPath, args, { cwd: project, env, detached: true, reject: false, stdin: "ignore" });
  onTestFinished(async () => {
    if (server.exitCode === null) process.kill(-server.pid, "SIGTERM");
    await server;
  });
  let log = "";
  server.stderr.on("data", (text) => (log += text));
  const address = /(http:\/\/127\.0\.0\.1:\d+)\S*(\?token=\w+)\s/;
  await expect.poll(() => log, patience).toMatch(address);
  const [, origin, token] = address.exec(log);
  return `${origin}/notebooks/${basename(first)}${token}`;
}

test("in Jupyter in Chromium: read, run, edit, interrupt and run again", { timeout: 900_000 }, async () => {
  const temporary = scratch();
  const url = await startJupyter(temporary);
  const browser = await chromium.launch({ executablePath: findChromium(), args: ["--disable-gpu", "--disable-quic"] });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(patience.timeout);
  await page.goto(url);

  const cells = page.locator(".code_cell");
  const figures = page.locator(".output_svg svg");
  const stored = outputsOf(readNotebook(first)).filter(({ type }) => type === "image/svg+xml").length;
  await expect.poll(() => figures.count(), patience).toBe(stored);
  await page.locator("#kernel_indicator_icon.kernel_idle_icon").waitFor();

  const menu = async (name, item) => {
    await page.locator("#menus").getByText(name, { exact: true }).first().click();
    await page.locator(item).click();
  };
  const finished = (cell) => expect.poll(() => cell.locator(".input_prompt").innerText(), patience).toMatch(/\[\d+\]/);
  await page.evaluate("Jupyter.notebook.clear_all_output()");
  expect(await figures.count()).toBe(0);
  await menu("Cell", "#run_all_cells");
  await cells.last().locator("table").or(page.locator(".output_stderr")).first().waitFor();
  expect(await page.locator(".output_stderr").allInnerTexts()).toEqual([]);
  expect(await figures.count()).toBe(stored);
  expect(await cells.last().locator("table").innerText()).toMatch(/gls\s+[12]\s/);

  const cell = cells.last();
  const type = async (code) => {
    await cell.locator(".CodeMirror").click();
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.insertText(code);
  };
  const run = async () => {
    await cell.locator(".CodeMirror").click();
    await page.keyboard.press("Control+Enter");
  };
  await type(`import { spsa } from "dode-lab"; await estimate(problem, spsa({ budget: 100000 }));`);
  // Twice, since a SIGINT listener that was added badly shows only at the second interrupt.
  for (let round = 0; round < 2; round++) {
    await run();
    await expect.poll(() => cell.locator(".output").innerText(), patience).toMatch(/\d+\/100000, about .* left/);
    await page.locator('[data-jupyter-action="jupyter-notebook:interrupt-kernel"]').click();
    await finished(cell);
    expect(await cell.locator(".output").innerText()).toMatch(/interrupted/i);
    // The bar goes only when the work has really ended.
    await cell.locator("progress").waitFor({ state: "detached" });
    await expect.poll(() => readdirSync(temporary).filter((name) => name.startsWith("dode")), patience).toEqual([]);
  }

  await type(`import { spsa } from "dode-lab"; show("Spent " + (await estimate(problem, spsa({ budget: 1 }))).evaluations);`);
  await run();
  await expect.poll(() => cell.locator(".output").innerText(), patience).toContain("Spent 1");
});
