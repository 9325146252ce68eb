import { readDemand, writeDemand, type ReadOptions } from "../formats/index.js";
export interface ConvertOptions extends ReadOptions {
  to?: string;
}
export async function convert(input: string, output: string, options: ConvertOptions = {}): Promise<void> {
  await writeDemand(output, await readDemand(input, options), { format: options.to });
}
