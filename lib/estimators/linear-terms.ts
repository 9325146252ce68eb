import type { Problem, Term } from "../model/problem.js";

export type LinearTerm = Term & Required<Pick<Term, "linear" | "weight">>;

/** The terms that are linear in the demand, and that have any weight. */
export function linearTerms({ terms }: Problem): LinearTerm[] {
  return terms.flatMap(({ linear, weight = 1, ...term }) =>
    linear && weight > 0 ? [{ ...term, linear, weight }] : [],
  );
}

export function warnOfOtherTerms({ terms }: Problem, method: string, warn: (message: string) => void): void {
  for (const { name } of terms.filter(({ linear }) => !linear)) {
    warn(`${method} does not fit the term "${name}", which is not linear in the demand. M2 (spsa) takes any term.`);
  }
}
