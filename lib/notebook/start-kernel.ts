// The program that Jupyter starts: tslab's kernel, with two of its faults mended.
import { createRequire } from "node:module";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";

type Write = (stream: string, text: string) => void;
interface Handler {
  handleExecute(request: unknown, write: Write, display: unknown): Promise<{ status: string }>;
}
interface Publisher {
  sendTimeout: number;
}

const [project, configPath] = process.argv.slice(2);
const require = createRequire(createRequire(join(project, "package.json")).resolve("tslab/package.json"));

// zeromq defers every 513th message and throws if another follows at once, and tslab never waits between two.
// With no timeout it defers none.
const zeromq = require("zeromq") as { Publisher: new () => Publisher };
const Unhurried = class extends zeromq.Publisher {
  constructor() {
    super();
    this.sendTimeout = 0;
  }
};
Object.defineProperty(zeromq, "Publisher", { value: Unhurried });

// tslab prints why a cell failed but leaves that out of its reply, which is all that nbconvert reports.
const { prototype } = (require("./dist/jupyter.js") as { JupyterHandlerImpl: { prototype: Handler } })
  .JupyterHandlerImpl;
const { handleExecute } = prototype;
prototype.handleExecute = async function (request, write, display) {
  let printed = "";
  const recording: Write = (stream, text) => {
    if (stream === "stderr") printed = (printed + text).slice(-8000);
    write(stream, text);
  };
  const reply = await handleExecute.call(this, request, recording, display);
  if (reply.status !== "error") return reply;
  return { ...reply, ename: "The cell failed", evalue: stripVTControlCharacters(printed), traceback: [] };
};

(require("./dist/main.js") as { startKernel(options: object): void }).startKernel({
  configPath,
  enableFindLocal: false,
});
