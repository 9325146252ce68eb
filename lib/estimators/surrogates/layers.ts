import { filled, type Vector } from "../../numerics/vector.js";
import type { Scaling } from "./scaling.js";

/** Wᵀa + b of Eq. 31. `weights` has a row for each input. A linear model is one layer. */
export interface Layer {
  weights: Float32Array;
  biases: Float32Array;
}

/** The input, then what leaves each layer: ReLU in all but the last. Doubles keep it smooth enough for a line search. */
export function activations(layers: readonly Layer[], input: Vector): Float64Array[] {
  const all = [Float64Array.from(input)];
  layers.forEach(({ weights, biases }, depth) => {
    const [from, to] = [all[depth], Float64Array.from(biases)];
    for (let i = 0; i < from.length; i++) {
      const [value, row] = [from[i], i * to.length];
      if (value !== 0) for (let j = 0; j < to.length; j++) to[j] += value * weights[row + j];
    }
    all.push(depth < layers.length - 1 ? to.map((value) => Math.max(0, value)) : to);
  });
  return all;
}

/** The gradient in the input of Σ outputWeightsⱼ · outputⱼ, by back-propagation. */
export function inputGradient(layers: readonly Layer[], input: Vector, outputWeights: Vector): number[] {
  const inputs = activations(layers.slice(0, -1), input);
  let above = outputWeights as number[];
  for (let depth = layers.length - 1; depth >= 0; depth--) {
    const [{ weights }, from] = [layers[depth], inputs[depth]];
    const below = filled(from.length, 0);
    for (let i = 0; i < from.length; i++) {
      if (depth > 0 && from[i] <= 0) continue;
      let total = 0;
      for (let j = 0, row = i * above.length; j < above.length; j++) total += weights[row + j] * above[j];
      below[i] = total;
    }
    above = below;
  }
  return above;
}

/** Folds the scalings into the outer layers, in place, so that layers fitted to scaled data take and give raw data. */
export function absorbScaling(layers: Layer[], input: Scaling, output: Scaling): Layer[] {
  const [first, last] = [layers[0], layers[layers.length - 1]];
  const shifts = Float64Array.from(first.biases);
  first.weights.forEach((weight, at) => {
    const i = Math.floor(at / shifts.length);
    first.weights[at] = weight / input.spreads[i];
    shifts[at % shifts.length] -= first.weights[at] * input.centres[i];
  });
  first.biases.set(shifts);
  last.weights.forEach((weight, at) => (last.weights[at] = weight * output.spreads[at % last.biases.length]));
  last.biases.forEach((bias, j) => (last.biases[j] = bias * output.spreads[j] + output.centres[j]));
  return layers;
}
