// npm start: runs the first notebook without a browser, and writes only under out/.
import { basename, join, relative } from "node:path";
import { findNotebooks, resultText } from "./notebooks/files.js";
import { execute, renderPage } from "./notebooks/jupyter.js";
import { setUp } from "./setup/project.js";
import { main, root, say } from "./setup/run.js";

await main(async () => {
  setUp(["sumo", "jupyter"]);
  const [file] = findNotebooks(root, ["01"]);
  say(`Running ${relative(root, file)}`);
  const notebook = await execute(root, file);
  const page = join(root, "out", "notebooks", `${basename(file, ".ipynb")}.html`);
  await renderPage(root, notebook, page);
  console.log(
    `\n${resultText(notebook)}\n\nThe notebook with its figures: ${page}\nTo edit and run it: npm run notebooks`,
  );
});
