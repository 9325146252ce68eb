import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { InputError } from "../../lib/model/errors.js";
import { scratch } from "../support/folders.js";

/** A file with this content. Its name says nothing of its format unless the test wants it to. */
export function fileOf(content, name = "input") {
  const file = join(scratch(), name);
  writeFileSync(file, content);
  return file;
}

/** Rows as text, which reads better in a test than two lists side by side. */
export const countRows = ({ sensors, values }) =>
  sensors.map(({ edge, via = [], to, begin, end }, i) => {
    return `${[edge, ...via, to].filter(Boolean).join(">")} ${begin}-${end} ${values[i]}`;
  });
export const demandRows = ({ cells, values }) =>
  cells.map(({ origin, destination, begin, end }, i) => `${origin}>${destination} ${begin}-${end} ${values[i]}`);

/** The `line: message` of each finding of the InputError that the work must end in. */
export async function refusal(work) {
  const error = await work.then(
    () => undefined,
    (error) => error,
  );
  expect(error).toBeInstanceOf(InputError);
  return error.findings.map(({ line, message }) => `${line ?? "-"}: ${message}`).join("\n");
}

/** A network from `{ id: "from to" }`, 100 m an edge. Every turn is allowed. A third word is what the lane allows. */
export function netXml(edges) {
  const all = Object.entries(edges).map(([id, text]) => [id, ...text.split(" ")]);
  const lane = (id, allow) =>
    `<lane id="${id}_0" index="0" speed="10" length="100" shape="0,0 100,0"${allow ? ` allow="${allow}"` : ""}/>`;
  return [
    "<net>",
    ...all.map(([id, from, to, allow]) => `<edge id="${id}" from="${from}" to="${to}">${lane(id, allow)}</edge>`),
    ...all.flatMap(([a, , end]) =>
      all
        .filter(([, start]) => start === end)
        .map(([b]) => `<connection from="${a}" to="${b}" fromLane="0" toLane="0"/>`),
    ),
    "</net>",
  ].join("\n");
}
