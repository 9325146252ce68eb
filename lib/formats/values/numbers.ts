import { quote, refuse } from "../faults.js";

/** A table's cell. Only a workbook has numbers that are not text. */
export type Field = string | number;
export type Mark = "point" | "comma";

const plain = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const grouped = {
  point: /^[+-]?[1-9]\d{0,2}([, '’])\d{3}(\1\d{3})*(\.\d*)?$/,
  comma: /^[+-]?[1-9]\d{0,2}([. '’])\d{3}(\1\d{3})*(,\d*)?$/,
};

/** Full-width digits, fixed spaces and the typographic minus become their plain forms. */
export const plainText = (text: string): string =>
  /[^ -~]/.test(text) ? text.normalize("NFKC").replaceAll("−", "-") : text;

/** A number as programs write it, or NaN. Unlike `Number`, it takes no blank, no hexadecimal and no Infinity. */
export const plainNumber = (text: string): number => (plain.test(text) && Number.isFinite(+text) ? +text + 0 : NaN);

function withMark(text: string, mark: Mark): number {
  const digits = grouped[mark].test(text) ? text.replace(mark === "point" ? /[, '’]/g : /[. '’]/g, "") : text;
  if (mark === "point") return plainNumber(digits);
  return digits.includes(".") ? NaN : plainNumber(digits.replace(",", "."));
}

/** The decimal mark shown by the first of the fields that can be read in only one way. */
export function findMark(fields: Iterable<Field>): Mark | undefined {
  for (const field of fields) {
    if (typeof field === "number" || !/[.,]/.test(field)) continue;
    const text = splitUnit(field)[0];
    const [point, comma] = [withMark(text, "point"), withMark(text, "comma")];
    if (Number.isNaN(point) !== Number.isNaN(comma)) return Number.isNaN(comma) ? "point" : "comma";
  }
}

/** `50 km/h` as its number and its unit. */
export function splitUnit(field: string): [string, string?] {
  const text = plainText(field);
  const match = text.length > 60 ? null : /^([^a-z]*\d) ?([a-z]+(?:\/\w+)?)$/i.exec(text);
  return match ? [match[1], match[2].toLowerCase()] : [text];
}

/** How one table writes its numbers. */
export interface Notation {
  mark?: Mark;
  /** Where commas part the fields, 1.234 has a decimal point unless the table shows otherwise. */
  commaSeparated?: boolean;
}

/** NaN if the text is no number in this notation. Refuses one that could be either of two. */
export function parseNumber(text: string, { mark, commaSeparated }: Notation): number {
  if (mark) return withMark(text, mark);
  const [point, comma] = [withMark(text, "point"), withMark(text, "comma")];
  if (Number.isNaN(point) || point === comma) return comma;
  if (Number.isNaN(comma) || (commaSeparated && text.includes("."))) return point;
  return refuse(`${quote(text)} is ${point} with --decimal point and ${comma} with --decimal comma: say which`);
}

export function refuseNumber(name: string, field: Field, { mark }: Notation = {}): never {
  const other = mark && !Number.isNaN(withMark(String(field), mark === "point" ? "comma" : "point"));
  return refuse(`the ${name} ${quote(field)} is not a number${other ? ` with a decimal ${mark} (see --decimal)` : ""}`);
}

export function notNegative(name: string, value: number, field: Field): number {
  return value < 0 ? refuse(`the ${name} ${quote(field)} is negative`) : value;
}

/** A value of a format that fixes its notation, such as XML. */
export function readAmount(text: string | undefined, name: string): number {
  if (text === undefined) refuse(`the ${name} is missing`);
  const value = plainNumber(text.trim());
  return Number.isNaN(value) ? refuseNumber(name, text) : notNegative(name, value, text);
}
