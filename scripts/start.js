// npm start: runs the first notebook without a browser, and writes only under out/.
import { mkdirSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { findNotebooks, resultText, serialise } from "./notebooks/files.js";
import { execute, renderPage } from "./notebooks/jupyter.js";
import { setUp } from "./setup/project.js";
import { main, root, say } from "./setup/run.js";

await main(async () => {
  setUp(["sumo", "jupyter"]);
  const [file] = findNotebooks(root, ["01"]);
  say(`Running ${relative(root, file)}`);
  const notebook = await execute(root, file);
  const copy = join(root, "out", relative(root, file));
  mkdirSync(join(root, "out", "notebooks"), { recursive: true });
  writeFileSync(copy, serialise(notebook));
  const page = await renderPage(root, copy);
  console.log(
    `\n${resultText(notebook)}\n\nThe notebook with its figures: ${page}\nTo edit and run it: npm run notebooks`,
  );
});
