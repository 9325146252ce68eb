import type { Edge } from "../../model/network.js";
import { distinct, type Scale } from "../draw.js";
import { round } from "../style.js";

export type Pixel = readonly [number, number];

/** Where edges lie in one picture. */
export interface Layout {
  /** An edge, moved to its right, since the two directions of a road would else hide each other. */
  trace(edge: Edge): Pixel[];
  /** Many edges as one SVG path, without those that fall on the same pixels. */
  path(edges: readonly Edge[]): string;
}

export function layout(x: Scale, y: Scale, offset: number): Layout {
  const trace = ({ shape }: Edge): Pixel[] => {
    const points = shape.map(([east, north]): Pixel => [x(east), y(north)]);
    return points.map(([left, top], i) => {
      const [before, after] = [points[Math.max(0, i - 1)], points[Math.min(points.length - 1, i + 1)]];
      const [across, down] = [after[0] - before[0], after[1] - before[1]];
      const shift = offset / (Math.hypot(across, down) || 1);
      return [left - down * shift, top + across * shift];
    });
  };
  const path = (edges: readonly Edge[]): string => {
    const snap = offset > 0 ? round : (pixels: number): number => 2 * Math.round(pixels / 2);
    const lines = edges.map((edge) => {
      const points = trace(edge).map(([left, top]) => `${snap(left)},${snap(top)}`);
      const corners = points.filter((point, i) => i === 0 || point !== points[i - 1]);
      // A round cap shows even an edge shorter than a pixel.
      return corners.length === 1 ? `M${corners[0]}h0` : `M${corners.join(" ")}`;
    });
    return distinct(lines, String).join("");
  };
  return { trace, path };
}

/** The point halfway along a line. */
export function halfway(points: readonly Pixel[]): Pixel {
  const lengths = points.slice(1).map(([x, y], i) => Math.hypot(x - points[i][0], y - points[i][1]));
  let left = lengths.reduce((total, length) => total + length, 0) / 2;
  for (const [i, length] of lengths.entries()) {
    const [[x, y], [nextX, nextY]] = [points[i], points[i + 1]];
    if (length > 0 && left <= length) return [x + ((nextX - x) * left) / length, y + ((nextY - y) * left) / length];
    left -= length;
  }
  return points[0];
}
