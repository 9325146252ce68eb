import { createRequire } from "node:module";

interface SobolPackage {
  SobolSequenceGenerator: new (dimensions: number) => { nextVector(): number[] };
}

/** The package has direction numbers for so many dimensions, and works with 20 bits. */
export const sobolLimits = { dimensions: 21_201, points: 2 ** 20 - 1 } as const;

/**
 * The first `count` points of the unscrambled Sobol sequence in the unit cube, with Joe and Kuo's direction numbers.
 * The sequence's opening point, all zeros, is left out. A longer run begins with the points of a shorter one.
 */
export function sobolPoints(count: number, dimensions: number): number[][] {
  const within = (value: number, least: number, most: number): boolean =>
    Number.isInteger(value) && value >= least && value <= most;
  if (!within(count, 0, sobolLimits.points) || !within(dimensions, 1, sobolLimits.dimensions)) {
    throw new RangeError(
      `Sobol's sequence gives up to ${sobolLimits.points} points in 1 to ${sobolLimits.dimensions} dimensions, ` +
        `not ${count} in ${dimensions}`,
    );
  }
  const { SobolSequenceGenerator } = createRequire(import.meta.url)("sobol") as SobolPackage;
  const sequence = new SobolSequenceGenerator(dimensions);
  sequence.nextVector();
  return Array.from({ length: count }, () => sequence.nextVector());
}
