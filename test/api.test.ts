import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import * as library from "../lib/index.js";
import { root } from "../scripts/setup/run.js";
import { dode } from "./support/programs.js";

/** The declarations of the public names, and of every type of ours that they mention, without comments. */
function publicDeclarations() {
  const entry = join(root, "dist/index.d.ts");
  const program = ts.createProgram([entry], { module: ts.ModuleKind.NodeNext, types: [], noLib: true });
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)));
  const found = new Set();
  const follow = (symbol) => {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const node of target.declarations ?? []) {
      const topLevel = ts.isVariableDeclaration(node) || (node.parent && ts.isSourceFile(node.parent));
      if (!topLevel || found.has(node) || node.getSourceFile().fileName.includes("node_modules")) continue;
      found.add(node);
      visit(node);
    }
  };
  const visit = (node) => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) follow(symbol);
    ts.forEachChild(node, visit);
  };
  exported.forEach(follow);
  const texts = [...found].map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()));
  return [
    exported
      .map(({ name }) => name)
      .sort()
      .join("\n"),
    ...texts.map((text) => text.replace(/^export (declare )?/, "")).sort(),
  ].join("\n\n");
}

test("no public name or signature has changed", () =>
  expect(`${publicDeclarations()}\n`).toMatchFileSnapshot("api/library.txt"));

test("no command or flag has changed", async () => {
  const terms = async (words) => (await dode(words)).stdout.match(/^ {2}\S+( \S+)*/gm).map((term) => term.trim());
  const commands = (await terms("--help")).filter((term) => !/^(-|help)/.test(term)).map((term) => term.split(" ")[0]);
  const lines = await Promise.all(
    commands.map(async (name) => (await terms(`${name} --help`)).map((term) => `${name} ${term}\n`)),
  );
  await expect(lines.flat().join("")).toMatchFileSnapshot("api/command.txt");
});

test("the API page names every function", () => {
  const page = readFileSync(join(root, "docs/api.md"), "utf8");
  expect(Object.keys(library).filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
});
