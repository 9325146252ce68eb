import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadSamples, loadSurrogate, saveSamples, saveSurrogate } from "../../../lib/estimators/surrogates/index.js";
import { train } from "../../../lib/estimators/surrogates/train.js";
import { InputError } from "../../../lib/model/errors.js";
import { scratch } from "../../support/folders.js";
import { counts, draw, truth } from "./world.js";

const samples = await draw(20, { within: "totals" });

test("samples come back as they were", async () => {
  const file = join(scratch(), "new", "samples.json");
  await saveSamples(file, samples);
  expect(await loadSamples(file)).toEqual(samples);
});

test.each(["neural", "neighbours", "ridge", "mean"])("a %s model comes back exactly", async (kind) => {
  const file = join(scratch(), "model.json");
  const model = await train(samples, { kind, scaled: true });
  await saveSurrogate(file, model);
  const loaded = await loadSurrogate(file);
  expect(loaded).toEqual({ ...model, predict: expect.any(Function), gradient: expect.any(Function) });
  expect(loaded.predict(truth)).toEqual(model.predict(truth));
  expect(loaded.gradient(truth, counts.values)).toEqual(model.gradient(truth, counts.values));
});

test.each([
  ["cut short", (text) => text.slice(0, 500), /is damaged .* not whole JSON/],
  ["with a changed value", (text) => text.replace('"counts":[[', '"counts":[[1'), /does not match its checksum/],
  ["of a newer version", (text) => text.replace('"version":1', '"version":2'), /version 2 .* update dode-lab/],
  ["of a model", (text) => text.replace("dode-samples", "dode-surrogate"), /but dode-surrogate/],
  ["of other JSON", () => "null", /is not a dode-samples file/],
])("a file %s is refused by name", async (_, damage, message) => {
  const file = join(scratch(), "samples.json");
  await saveSamples(file, samples);
  writeFileSync(file, damage(readFileSync(file, "utf8")));
  const error = await loadSamples(file).catch((error) => error);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
  expect(error.message).toContain(file);
});
