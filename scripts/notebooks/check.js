import { basename, join } from "node:path";
import js from "@eslint/js";
import { ESLint } from "eslint";
import ts from "typescript";
import tseslint from "typescript-eslint";
import { root } from "../setup/run.js";
import { readNotebook, textOf } from "./files.js";

/** A notebook's cells as one module, and for each of its lines where that came from. */
function moduleOf(file) {
  const cells = readNotebook(file).cells.filter(({ cell_type }) => cell_type === "code");
  const lines = cells.map(({ source }) => textOf(source).split("\n"));
  return {
    path: join(root, "notebooks", `${basename(file, ".ipynb")}.ts`).replaceAll("\\", "/"),
    text: `${lines.flat().join("\n")}\nexport {};\n`,
    places: lines.flatMap((cell, i) => cell.map((_, line) => `${basename(file)}, code cell ${i + 1}, line ${line + 1}`)),
  };
}

function typeErrors(modules) {
  // The library of tslab's own compiler, but strict, which the kernel is not.
  const settings = { strict: true, noEmit: true, skipLibCheck: true, target: "ES2022", lib: ["ES2022"], module: "NodeNext" };
  const { options } = ts.convertCompilerOptionsFromJson({ ...settings, types: ["node"], typeRoots: ["node_modules/@types"] }, root);
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => modules.find(({ path }) => path === name)?.text ?? readFile(name);
  const program = ts.createProgram(modules.map(({ path }) => path), options, host);
  return modules.flatMap(({ path, places }) => {
    const source = program.getSourceFile(path);
    return ts.getPreEmitDiagnostics(program, source).map(({ start = 0, messageText }) => {
      return `${places[source.getLineAndCharacterOfPosition(start).line]}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`;
    });
  });
}

async function lintErrors({ path, text, places }) {
  // A cell shows the value of its last expression.
  const rules = { "@typescript-eslint/no-unused-expressions": "off" };
  const overrideConfig = [js.configs.recommended, ...tseslint.configs.recommended, { rules }];
  const [{ messages }] = await new ESLint({ cwd: root, overrideConfigFile: true, overrideConfig }).lintText(text, { filePath: path });
  return messages.map(({ line, message }) => `${places[line - 1]}: ${message}`);
}

/** What the strict compiler and the linter find in the cells of these notebooks, a line each. */
export async function checkCells(files) {
  const modules = files.map(moduleOf);
  return [...typeErrors(modules), ...(await Promise.all(modules.map(lintErrors))).flat()];
}
