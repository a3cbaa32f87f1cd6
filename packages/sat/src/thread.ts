import { SolverError } from "./errors.js";

/** Use one object for all calls, so that they can share a worker. */
export interface WorkerSource {
  /** A script that calls `serve`, and imports nothing. No bundler can break it, or swap it for another file. */
  code(): Promise<string>;
  /** Starts the same from a file, for a page whose policy forbids `blob:` workers. `code` is the fallback. */
  inBrowser?(): unknown;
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
type Posted = (Message & { readonly errorKind?: SolverError["kind"] }) | { readonly kind: "ready" };

interface Started {
  postMessage(request: unknown): void;
  terminate(): unknown;
  ref?(): void;
  unref?(): void;
}

const IDLE_MS = 1000;

const nodeThreads = () => globalThis.process?.getBuiltinModule?.("node:worker_threads");

export function startThread(source: WorkerSource, onMessage: (message: Message) => void): Thread {
  const fail = (error: unknown) => onMessage({ kind: "failed", error });
  const receive = (posted: Posted) => {
    if (posted.kind === "failed" && posted.errorKind)
      fail(new SolverError(posted.errorKind, (posted.error as Error).message));
    else if (posted.kind !== "ready") onMessage(posted);
  };
  const started = (nodeThreads() ? startInNode : startInBrowser)(source, receive, fail).catch(fail);
  const once = (act: (worker: Started) => unknown) => started.then((worker) => worker && act(worker)).catch(fail);
  return {
    source,
    post: (request) => void once((worker) => worker.postMessage(request)),
    keepAlive: (isKept) => void once((worker) => (isKept ? worker.ref?.() : worker.unref?.())),
    terminate: () => once((worker) => worker.terminate()),
  };
}

type Start = (
  source: WorkerSource,
  receive: (posted: Posted) => void,
  fail: (error: unknown) => void,
) => Promise<Started | undefined>;

const startInNode: Start = async (source, receive, fail) => {
  const [code, threads] = [await source.code(), nodeThreads()];
  return (
    threads &&
    new threads.Worker(code, { eval: true, execArgv: [] })
      .on("message", receive)
      .on("error", fail)
      .on("exit", (status) => fail(new Error(`A worker ended with status ${status} before it answered.`)))
  );
};

const startInBrowser: Start = async (source, receive, fail) => {
  let worker = await whenReady(() => source.inBrowser?.() as Worker | undefined);
  if (!worker) {
    const url = URL.createObjectURL(new Blob([await source.code()], { type: "text/javascript" }));
    worker = await whenReady(() => new Worker(url));
    URL.revokeObjectURL(url);
  }
  if (!worker)
    throw new SolverError("missing", "A worker could not be started. Let the page's policy allow worker-src blob:.");
  worker.onmessage = (event) => receive(event.data);
  worker.onerror = (event) => fail(new Error(event.message));
  return worker;
};

/** `undefined` if the worker cannot start, as when a bundler has left its file behind. */
async function whenReady(start: () => Worker | undefined): Promise<Worker | undefined> {
  try {
    const worker = start();
    return await new Promise((resolve) => {
      if (!worker) return resolve(undefined);
      worker.onmessage = () => resolve(worker);
      worker.onerror = (event) => {
        event.preventDefault();
        resolve(undefined);
      };
    });
  } catch {
    return undefined;
  }
}

/** The other side of `runInWorker`: the whole body of a worker. */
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
  post({ kind: "ready" });
}
