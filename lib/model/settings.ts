import { InputError } from "./errors.js";

/** Returns a setting if it is a number within the limits, and else names it in an error. */
export function checkNumber(
  name: string,
  value: number,
  { least = 0, most = Infinity, whole = false }: { least?: number; most?: number; whole?: boolean } = {},
): number {
  if (Number.isFinite(value) && value >= least && value <= most && (!whole || Number.isInteger(value))) return value;
  const limits = most === Infinity ? `of at least ${least}` : `from ${least} to ${most}`;
  throw new InputError(`${name} must be a ${whole ? "whole " : ""}number ${limits}, not ${String(value)}`);
}

/** Returns a setting if it is one of the choices, and else names it in an error. */
export function checkChoice<T extends string>(name: string, value: T, choices: readonly T[]): T {
  if (choices.includes(value)) return value;
  throw new InputError(`${name} must be one of ${choices.join(", ")}, not ${String(value)}`);
}

/** Without the undefined entries, which would hide a default when spread over it. */
export function defined<T extends object>(options: T): T {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) as T;
}
