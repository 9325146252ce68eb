import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";

/** A seeded stream of random numbers. */
export interface Random {
  /** Uniform on [low, high), by default [0, 1). */
  uniform(low?: number, high?: number): number;
  /** Standard normal. */
  normal(): number;
  /** A copy in random order. */
  shuffle<T>(items: readonly T[]): T[];
}

/** Streams of different names are independent, so drawing more from one never shifts another. */
export function seededRandom(seed: number, stream = ""): Random {
  let state = seed | 0;
  // The generator is linear in its seed: without mixing, near seeds give related streams.
  for (const letter of `${stream}#`) {
    state = Math.imul(state ^ letter.charCodeAt(0), 0x9e3779b1);
    state ^= state >>> 15;
  }
  const generator = xoroshiro128plus(state);
  generator.jump();
  const uniform = (low = 0, high = 1): number => low + (high - low) * uniformFloat64(generator);
  return {
    uniform,
    normal: () => Math.sqrt(-2 * Math.log(1 - uniform())) * Math.cos(2 * Math.PI * uniform()),
    shuffle: (items) =>
      items
        .map((item) => ({ item, order: uniform() }))
        .sort((a, b) => a.order - b.order)
        .map(({ item }) => item),
  };
}
