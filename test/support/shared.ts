import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** A folder of reference data beside the checkout, or undefined, with a word on it, where that is absent. */
export function shared(name) {
  const path = fileURLToPath(new URL(`../../../shared/${name}`, import.meta.url));
  if (existsSync(path)) return path;
  console.warn(`Skipping the tests that read ../shared/${name}: it is absent.`);
}
