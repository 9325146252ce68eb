import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { checkCells } from "../../scripts/notebooks/check.js";
import { findNotebooks, readNotebook, serialise, stable } from "../../scripts/notebooks/files.js";
import { execute } from "../../scripts/notebooks/jupyter.js";
import { root } from "../../scripts/setup/run.js";
import { outputsOf } from "../support/notebooks.js";

const files = findNotebooks(root);
const cache = mkdtempSync(join(tmpdir(), "test-dode-"));
afterAll(() => rmSync(cache, { recursive: true, force: true }));

test("every cell passes the strict compiler and the linter", async () => {
  expect(await checkCells(files)).toEqual([]);
});

test("the README's figure is one that notebook 10 drew", () => {
  const figures = outputsOf(readNotebook(findNotebooks(root, ["10"])[0])).map(({ text }) => text.trim());
  expect(figures).toContain(readFileSync(join(root, "docs", "methods.svg"), "utf8").trim());
});

describe.each(files.map((file) => [basename(file), file]))("%s", (_, file) => {
  test("is stored as notebooks:run writes it, with its figures and no path of a machine", () => {
    const notebook = readNotebook(file);
    expect(readFileSync(file, "utf8") === serialise(stable(notebook, root)), "run: npm run notebooks:run").toBe(true);
    const outputs = outputsOf(notebook);
    expect(outputs.map(({ type }) => type)).toContain("image/svg+xml");
    expect(outputs.filter(({ text }) => /(^|[\s"'>])\/(home|Users|root|tmp|work)\//.test(text))).toEqual([]);
  });

  test("runs in the real kernel on small budgets", { timeout: 900_000 }, async () => {
    const outputs = outputsOf(await execute(root, file, { quick: true, env: { DODE_CACHE: cache } }));
    expect(outputs.map(({ type }) => type)).toContain("image/svg+xml");
    // The kernel prints these, and goes on.
    expect(outputs.filter(({ text }) => /UnhandledPromiseRejection|UncaughtException/.test(text))).toEqual([]);
  });
});
