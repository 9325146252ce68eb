import { createRequire } from "node:module";
import { mean, range, type Vector } from "../../numerics/vector.js";
import { rescale, scalingOf } from "./scaling.js";
import type { NeighbourLearner } from "./types.js";

/** ml-knn only classifies, but its tree finds the nearest points, each with its label as a last coordinate. */
type Classifier = new (
  points: readonly Vector[],
  labels: Vector,
) => { kdTree: { nearest(point: Vector, k: number): [point: Vector, distance: number][] } };

/** k-NN regression (Eq. 32): the mean counts of the k demands that are nearest in Euclidean distance. */
export function neighbourRegression(
  demands: readonly Vector[],
  counts: readonly Vector[],
  { k, scaled }: Required<NeighbourLearner>,
): (demand: Vector) => number[] {
  const Knn = createRequire(import.meta.url)("ml-knn") as Classifier;
  const scaling = scalingOf(demands, { centre: false, spread: scaled });
  const points = demands.map((demand) => rescale(demand, scaling));
  const { kdTree } = new Knn(points, range(points.length));
  return (demand) => {
    const nearest = kdTree.nearest(rescale(demand, scaling), k).map(([point]) => counts[point[point.length - 1]]);
    return counts[0].map((_, sensor) => mean(nearest.map((row) => row[sensor])));
  };
}
