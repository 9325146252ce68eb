import { quote, refuse } from "../faults.js";
import { afterDate, readDate, readOffset, type DateOrder } from "./dates.js";
import { plainNumber, plainText, splitUnit, type Field, type Notation } from "./numbers.js";
import { readQuantity, time } from "./units.js";

/** A time as it was written. */
export interface Moment {
  /** Since 1970 for a date, and else since midnight. */
  seconds: number;
  /** `number` has no unit, and is taken as seconds. */
  form: "number" | "measured" | "clock" | "date";
  /** Seconds ahead of UTC, if it says. */
  offset?: number;
}

export interface TimeNotation extends Notation {
  dateOrder?: DateOrder;
}

const clock = /^(?:(\d+):(?=\d+:\d+:))?(\d+):(\d\d?)(?::(\d\d?(?:[.,]\d+)?))?$/;
const halfDay = /^(\d\d?)((?::\d\d){0,2}) ?([ap])\.?m\.?$/i;
const zone = / ?(Z|UTC|[+-]\d\d(?::?\d\d)?)$/i;
/** Past this, in the year 2286, a Unix time is in milliseconds or is a date without its dashes. */
const mostSeconds = 1e10;

/** `7:30`, `07:30:15.5`, `7:30 PM` or SUMO's `1:07:30:00`, in seconds, or NaN. */
function clockSeconds(text: string): number {
  const [, hour, rest, half] = halfDay.exec(text) ?? [];
  if (half) return +hour > 12 ? NaN : clockSeconds(`${(+hour % 12) + (/p/i.test(half) ? 12 : 0)}${rest || ":00"}`);
  const [, days = "0", hours, minutes, seconds = "0"] = clock.exec(text) ?? [];
  const second = Number(seconds.replace(",", "."));
  return +minutes < 60 && second < 60 ? +days * 86_400 + +hours * 3600 + +minutes * 60 + second : NaN;
}

export function readMoment(field: Field, name: string, notation: TimeNotation, unit?: string): Moment {
  if (field === "") refuse(`the ${name} is blank`);
  const text = plainText(String(field));
  const bad = (): never =>
    refuse(`the ${name} ${quote(field)} is not a time: write seconds, 07:30, 07:30:00 or 2024-02-01 07:30`);
  const rest = afterDate(text);
  if (rest !== undefined) {
    const offset = zone.exec(rest)?.[1];
    const seconds = rest === "" ? 0 : clockSeconds(rest.replace(zone, ""));
    if (!(seconds <= 86_400)) bad();
    const ahead = offset === undefined ? undefined : readOffset(offset);
    return { seconds: readDate(text, notation.dateOrder) + seconds, form: "date", offset: ahead };
  }
  const seconds = clockSeconds(text);
  if (seconds < mostSeconds) return { seconds, form: "clock" };
  if (/^0\d\d[05]$/.test(text) || !/^[+-]?[\d.,][\d.,' ’]*(e[+-]?\d+| ?[a-z]+)?$/i.test(text)) bad();
  const { value } = readQuantity(field, { name, dimension: time }, notation, unit);
  if (value >= mostSeconds) refuse(`the ${name} ${quote(field)} is too large for a time in seconds`);
  return { seconds: value, form: unit === undefined && splitUnit(text).length === 1 ? "number" : "measured" };
}

/** Seconds, `h:m:s` or `d:h:m:s`, as SUMO's XML has them. */
export function readSumoTime(text: string | undefined, name: string): number {
  if (text === undefined) refuse(`the ${name} is missing`);
  const seconds = text.includes(":") ? clockSeconds(text.trim()) : plainNumber(text.trim());
  return seconds >= 0 && seconds < mostSeconds ? seconds : refuse(`the ${name} ${quote(text)} is not a time`);
}

export function looksLikeTime(text: string): boolean {
  const rest = afterDate(text);
  if (rest !== undefined) return rest === "" || clockSeconds(rest.replace(zone, "")) >= 0;
  return /^\d+([.,]\d+)?( ?(s|min|h))?$/.test(text) || clockSeconds(text) >= 0;
}

/** The two ends of `07:00-07:15`, `0 to 900` or the like, or undefined if the text is no such range. */
export function splitRange(field: Field): [string, string] | undefined {
  const text = plainText(String(field));
  // 07:00:00-05:00 after a date is one time with its offset.
  if (text.length > 80 || (/T\d|:\d\d:\d\d(\.\d+)?-\d\d:\d\d$/.test(text) && looksLikeTime(text))) return;
  for (const { index, 0: separator } of text.matchAll(/ ?(?:[-–—_/]|to|bis) ?/gi)) {
    const [begin, end] = [text.slice(0, index), text.slice(index + separator.length)];
    if (!looksLikeTime(begin) || !looksLikeTime(end)) continue;
    // In 1:00-1:15 PM and 7-8 h, what follows the end holds for the begin too.
    const shared = / ?([ap]\.?m\.?|s|min|h)$/i.exec(end)?.[0] ?? "";
    if (/[a-z.]$/i.test(begin) || shared === "") return [begin, end];
    const beforeNoon = clockSeconds(begin + shared) > clockSeconds(end);
    return [begin + (beforeNoon ? (/p/i.test(shared) ? " am" : " pm") : shared), end];
  }
}

/** A range of clock times within a title, such as "Morning peak 07:00-08:00". */
export function rangeIn(title: string): string | undefined {
  const years = /^(19|20)\d\d\D+(19|20)?\d\d$/.test(title);
  if (!years && splitRange(title)) return title;
  return /\d\d?:\d\d(:\d\d)?( ?[ap]m)? ?([-–—]|to) ?\d\d?:\d\d(:\d\d)?( ?[ap]m)?/i.exec(title.slice(0, 300))?.[0];
}
