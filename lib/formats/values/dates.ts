import { quote, refuse } from "../faults.js";

export type DateOrder = "dmy" | "mdy";

const months = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
const yearFirst = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?!\d)/;
const yearLast = /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)(?![\d:])/;
const dayAndName = /^(\d\d?)\.?[ -]([a-z]{3})[a-z]*\.?[ -](\d{4}|\d\d)(?![\d:])/i;
const nameAndDay = /^([a-z]{3})[a-z]*\.? (\d\d?),? (\d{4})(?!\d)/i;

/** The text after a date at its start, or undefined if there is no date. */
export function afterDate(text: string): string | undefined {
  const match = yearFirst.exec(text) ?? yearLast.exec(text) ?? dayAndName.exec(text) ?? nameAndDay.exec(text);
  return match ? text.slice(match[0].length).replace(/^(T|,? +)/i, "") : undefined;
}

/** The order shown by a date such as 14/10/2022. Nobody puts the month first with dots. */
export function orderShown(text: string): DateOrder | undefined {
  const [, first, separator, second] = yearLast.exec(text) ?? [];
  return separator === "." || Number(first) > 12 ? "dmy" : Number(second) > 12 ? "mdy" : undefined;
}

function yearMonthDay(text: string, order?: DateOrder): (string | number)[] {
  const month = (name: string): number => months.indexOf(name.toLowerCase()) + 1;
  let match: RegExpExecArray | null;
  if ((match = yearFirst.exec(text))) return match.slice(1);
  if ((match = dayAndName.exec(text))) return [match[3], month(match[2]), match[1]];
  if ((match = nameAndDay.exec(text))) return [match[3], month(match[1]), match[2]];
  const [, first, , second, year] = yearLast.exec(text) ?? refuse(`${quote(text)} is not a date`);
  if (!order && Number(first) !== Number(second)) {
    refuse(`${quote(text)} may have the day or the month first: say which with --date-order dmy or --date-order mdy`);
  }
  return order === "mdy" ? [year, first, second] : [year, second, first];
}

/** Seconds from 1970 to the midnight of the date at the start of the text, on a calendar with no time zone. */
export function readDate(text: string, order?: DateOrder): number {
  const [year, month, day] = yearMonthDay(text, order).map(Number);
  const date = new Date(Date.UTC(year < 100 ? 2000 + year : year, month - 1, day));
  if (date.getUTCMonth() !== month - 1 || date.getUTCDate() !== day) refuse(`${quote(text)} is not in the calendar`);
  return date.getTime() / 1000;
}

/** `Z`, `+01:00` or `-0500` in seconds ahead of UTC. */
export function readOffset(text: string): number {
  const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d):?(\d\d)?/.exec(text) ?? [];
  return (sign === "-" ? -1 : 1) * (Number(hours) * 3600 + Number(minutes) * 60);
}

/** `2024-02-01`, with its offset if it has one. */
export function formatDay(midnight: number, offset?: number): string {
  const iso = (seconds: number): string => new Date(seconds * 1000).toISOString();
  const zone = offset === undefined ? "" : (offset < 0 ? "-" : "+") + iso(Math.abs(offset)).slice(11, 16);
  return iso(midnight).slice(0, 10) + zone;
}
