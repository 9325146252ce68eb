import { parseNetwork } from "../formats/network.js";
import type { Roads, Zone } from "../model/network.js";
import { seededRandom } from "../numerics/random.js";
import { netconvert } from "../sumo/netconvert.js";

const spacing = 1250;
const speedLimit = 13.89;
/** Connectors are as long as the paper's, and so quick that they add almost no time. */
const connector = { length: 480, speed: 55.56 };

/**
 * The irregular grid of section 5: `size` × `size` priority junctions, each moved by up to one spacing east and north.
 * Every junction on the rim has a zone, joined to it by one connector each way.
 */
export async function gridRoads(size: number, lanes: number, seed: number, signal?: AbortSignal): Promise<Roads> {
  const random = seededRandom(seed, "grid");
  const nodes: string[] = [];
  const edges: string[] = [];
  const zones: Zone[] = [];
  const node = (id: string, x: number, y: number): void =>
    void nodes.push(`<node id="${id}" x="${x.toFixed(0)}" y="${y.toFixed(0)}" type="priority"/>`);
  const road = (a: string, b: string, speed: number): void => {
    for (const [from, to] of [
      [a, b],
      [b, a],
    ]) {
      edges.push(`<edge id="${from}_${to}" from="${from}" to="${to}" numLanes="${lanes}" speed="${speed}"/>`);
    }
  };
  const junction = (column: number, row: number): string => `n${column * size + row}`;
  const outward = (place: number): number => (place === 0 ? -1 : place === size - 1 ? 1 : 0);

  for (let column = 0; column < size; column++) {
    for (let row = 0; row < size; row++) {
      const id = junction(column, row);
      const [x, y] = [spacing * (column + random.uniform()), spacing * (row + random.uniform())];
      node(id, x, y);
      if (column > 0) road(junction(column - 1, row), id, speedLimit);
      if (row > 0) road(junction(column, row - 1), id, speedLimit);
      const [east, north] = [outward(column), outward(row)];
      if (east === 0 && north === 0) continue;
      const zone = `z${zones.length}`;
      const reach = connector.length / Math.hypot(east, north);
      node(zone, x + east * reach, y + north * reach);
      road(zone, id, connector.speed);
      zones.push({ id: zone, sources: [`${zone}_${id}`], sinks: [`${id}_${zone}`] });
    }
  }
  const xml = await netconvert(`<nodes>${nodes.join("\n")}</nodes>`, `<edges>${edges.join("\n")}</edges>`, signal);
  return { network: parseNetwork(xml), zones };
}
