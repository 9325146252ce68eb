import { escapeMarkup } from "./escape.js";
import { formatNumber } from "./style.js";

export interface Table {
  columns: readonly string[];
  rows: readonly (readonly unknown[])[];
}

/** A column for every key that any row has. */
export function tableOf(records: readonly object[]): Table {
  const columns = [...new Set(records.flatMap((record) => Object.keys(record)))];
  return { columns, rows: records.map((record) => columns.map((name) => (record as Record<string, unknown>)[name])) };
}

export function formatValue(value: unknown): string {
  if (value === undefined || value === null || Number.isNaN(value)) return "";
  if (typeof value === "number") return formatNumber(value, 5);
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}

export function htmlTable({ columns, rows }: Table): string {
  const line = (tag: string, values: readonly unknown[]): string =>
    `<tr>${values.map((value) => `<${tag}>${escapeMarkup(formatValue(value))}</${tag}>`).join("")}</tr>\n`;
  return `<table>\n<thead>${line("th", columns)}</thead>\n<tbody>\n${rows.map((row) => line("td", row)).join("")}</tbody>\n</table>`;
}

export function textTable({ columns, rows }: Table): string {
  const lines = [columns, ...rows].map((row) => row.map(formatValue));
  const widths = columns.map((_, j) => Math.max(...lines.map((line) => line[j].length)));
  return lines.map((line) => line.map((text, j) => text.padStart(widths[j])).join("  ")).join("\n");
}
