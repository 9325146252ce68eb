import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { InputError } from "../model/errors.js";
import { tableOf } from "../plots/table.js";

/** The most used part of danfo's `Series`. */
export interface Column {
  readonly values: unknown[];
  mean(): number;
  std(): number;
  sum(): number;
  min(): number;
  max(): number;
  /** Each gives a column of booleans, for `query`. */
  eq(value: number | string): Column;
  gt(value: number): Column;
  lt(value: number): Column;
}

/** The most used part of danfo's `DataFrame`, written out so that a program compiles where danfo is not installed. */
export interface DataFrame {
  readonly columns: string[];
  readonly index: (string | number)[];
  readonly values: unknown[][];
  /** Rows, then columns. */
  readonly shape: number[];
  column(name: string): Column;
  head(rows?: number): DataFrame;
  tail(rows?: number): DataFrame;
  loc(choice: { columns: string[] }): DataFrame;
  query(condition: Column | boolean[]): DataFrame;
  sortValues(column: string, options?: { ascending?: boolean }): DataFrame;
  addColumn(name: string, values: unknown[]): DataFrame;
  groupby(columns: string[]): { agg(operations: Record<string, string | string[]>): DataFrame };
  describe(): DataFrame;
}

interface Danfo {
  DataFrame: new (rows: unknown, options: { columns: readonly string[] }) => DataFrame;
}

function loadDanfo(): Danfo {
  const require = createRequire(import.meta.url);
  let path: string;
  try {
    // Where this package is only linked into a project, danfo is in the project and not beside us.
    path = require.resolve("danfojs-node", { paths: [process.cwd(), fileURLToPath(new URL(".", import.meta.url))] });
  } catch (cause) {
    const advice = 'Run "npx dode init", which installs it with the overrides that it needs.';
    throw new Error(`Data frames need the package danfojs-node, which is not installed. ${advice}`, { cause });
  }
  return require(path) as Danfo;
}

/** A danfo data frame with a column for every key that any row has. danfo loads on the first call. */
export function dataFrame(rows: readonly object[]): DataFrame {
  const table = tableOf(rows);
  if (table.columns.length === 0) throw new InputError("a data frame needs at least one row with a value");
  // Given objects, danfo takes their values by position and not by key.
  const values = table.rows.map((row) => row.map((value) => value ?? NaN));
  return new (loadDanfo().DataFrame)(values, { columns: table.columns });
}
