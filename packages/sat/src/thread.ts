import { SolverError } from "./errors.js";

export interface WorkerSource {
  /** `import.meta.url` of a module beside `worker.js`. */
  readonly beside: string;
  /** Starts the same `worker.js` in a browser. Bundlers must see this expression in the package that owns it. */
  readonly inBrowser: () => unknown;
}

/** What a worker tells the pool. `idle` says that it has had no request for a while. */
export type Message =
  | { readonly kind: "done" | "interim"; readonly value: unknown }
  | { readonly kind: "failed"; readonly error: unknown }
  | { readonly kind: "idle" };

/** The few things that we need of a thread, in Node and in browsers. */
export interface Thread {
  readonly source: WorkerSource;
  post(request: unknown): void;
  /** Whether the thread keeps a Node process alive. */
  keepAlive(isKept: boolean): void;
  terminate(): Promise<unknown>;
}

/** A `SolverError` loses its class and kind on the way between threads, so its kind travels beside it. */
type Posted = Message & { readonly errorKind?: SolverError["kind"] };

const IDLE_MS = 1000;

const nodeThreads = () => globalThis.process?.getBuiltinModule?.("node:worker_threads");

export function startThread(source: WorkerSource, onMessage: (message: Message) => void): Thread {
  const fail = (error: unknown) => onMessage({ kind: "failed", error });
  const receive = (posted: Posted) =>
    posted.kind === "failed" && posted.errorKind
      ? fail(new SolverError(posted.errorKind, (posted.error as Error).message))
      : onMessage(posted);

  const threads = nodeThreads();
  if (!threads) {
    const worker = source.inBrowser() as Worker;
    worker.onmessage = (event) => receive(event.data);
    worker.onerror = (event) => fail(new Error(event.message ?? "A worker could not be started."));
    return {
      source,
      post: (request) => worker.postMessage(request),
      keepAlive() {},
      terminate: async () => worker.terminate(),
    };
  }
  // Node refuses a file as a worker's entry under --input-type, which NODE_OPTIONS may hold. An import works under any.
  const entry = `import(${JSON.stringify(new URL("worker.js", source.beside).href)})`;
  const worker = new threads.Worker(entry, { eval: true, execArgv: [] });
  worker.on("message", receive).on("error", fail);
  worker.on("exit", (status) => fail(new Error(`A worker ended with status ${status} before it answered.`)));
  return {
    source,
    post: (request) => worker.postMessage(request),
    keepAlive: (isKept) => (isKept ? worker.ref() : worker.unref()),
    terminate: () => worker.terminate(),
  };
}

/** The other side of `runInWorker`: the whole body of a `worker.js`. */
export function serve<Request>(answer: (request: Request, onInterim: (value: unknown) => void) => unknown): void {
  const port = (nodeThreads()?.parentPort ?? globalThis) as unknown as MessagePort;
  const post = (message: Posted) => port.postMessage(message);
  let idleTimer: ReturnType<typeof setTimeout> | undefined;
  port.addEventListener("message", async (event) => {
    clearTimeout(idleTimer);
    try {
      post({ kind: "done", value: await answer(event.data, (value) => post({ kind: "interim", value })) });
    } catch (error) {
      post({ kind: "failed", error, errorKind: error instanceof SolverError ? error.kind : undefined });
    }
    idleTimer = setTimeout(post, IDLE_MS, { kind: "idle" });
  });
}
