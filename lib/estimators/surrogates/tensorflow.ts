import { createRequire } from "node:module";
import type * as Core from "@tensorflow/tfjs-core";

export type TensorFlow = typeof Core;

const require = createRequire(import.meta.url);
let loading: Promise<TensorFlow> | undefined;

async function native(): Promise<TensorFlow | undefined> {
  try {
    // The override that danfojs needs installs the plain JavaScript package under this name.
    const { name } = require("@tensorflow/tfjs-node/package.json") as { name: string };
    if (name !== "@tensorflow/tfjs-node") return;
    const tf = require("@tensorflow/tfjs-node") as TensorFlow;
    if (!(await tf.setBackend("tensorflow"))) return;
    // A binding can load and still fail on a newer Node, so it has to compute something first.
    tf.tidy(() => tf.sum(tf.concat([tf.ones([1]), tf.ones([1])])).dataSync());
    return tf;
  } catch {
    // Absent, without its binary, or broken.
  }
}

async function webAssembly(): Promise<TensorFlow> {
  const tf = require("@tensorflow/tfjs-core") as TensorFlow;
  // Emscripten's loader adds handlers that would rethrow every stray error of the host program.
  const events = ["uncaughtException", "unhandledRejection"];
  const host: NodeJS.EventEmitter = process;
  const before = new Set(events.flatMap((event) => host.listeners(event)));
  require("@tensorflow/tfjs-backend-wasm");
  const started = await tf.setBackend("wasm");
  for (const event of events) {
    for (const listener of host.listeners(event)) if (!before.has(listener)) host.off(event, listener as () => void);
  }
  if (!started) throw new Error("TensorFlow.js could not start its WebAssembly back end");
  return tf;
}

/** Loads TensorFlow.js on first use. */
export function loadTensorFlow(): Promise<TensorFlow> {
  return (loading ??= native().then((tf) => tf ?? webAssembly()));
}

/** Which back end trains the FNN: `native` where `@tensorflow/tfjs-node` loads, and else `wasm`. */
export async function neuralBackend(): Promise<"native" | "wasm"> {
  return (await loadTensorFlow()).getBackend() === "tensorflow" ? "native" : "wasm";
}
