/** The few things that we need of a thread, in Node and in browsers. */
interface Thread {
  post(request: unknown): void;
  listen(onReply: (reply: Reply) => void, onError: (error: unknown) => void): void;
  /** Whether the thread keeps a Node process alive. */
  hold(held: boolean): void;
  terminate(): void;
}

type Reply = { readonly value: unknown; readonly isInterim?: boolean } | { readonly error: unknown };

export interface WorkerSource {
  /** `import.meta.url` of a module beside `worker.js`. */
  readonly beside: string;
  /** Starts the same `worker.js` in a browser. Bundlers must see this expression in the package that owns it. */
  readonly inBrowser: () => Worker;
}

const nodeThreads = () => globalThis.process?.getBuiltinModule?.("node:worker_threads");

function startThread({ beside, inBrowser }: WorkerSource): Thread {
  const threads = nodeThreads();
  if (!threads) {
    const worker = inBrowser();
    return {
      post: (request) => worker.postMessage(request),
      listen(onReply, onError) {
        worker.onmessage = (event) => onReply(event.data);
        worker.onerror = (event) => onError(new Error(event.message ?? "A worker could not be started."));
      },
      hold() {},
      terminate: () => worker.terminate(),
    };
  }
  // Flags such as --input-type or --eval belong to the parent's entry point, and would stop a worker from starting.
  const worker = new threads.Worker(new URL("worker.js", beside), { execArgv: [] });
  return {
    post: (request) => worker.postMessage(request),
    listen(onReply, onError) {
      worker.removeAllListeners("message").removeAllListeners("error").on("message", onReply).on("error", onError);
    },
    hold: (held) => (held ? worker.ref() : worker.unref()),
    terminate: () => void worker.terminate(),
  };
}

const IDLE_MS = 1000;

/**
 * Returns a function that sends a request to a worker which `serve`s it. An abort ends the worker, whatever it is
 * doing, and the call gives the last interim value, if any. A worker waits a moment for the next call before it frees its memory.
 */
export function workerCalls<Request, Value>(
  source: WorkerSource,
): (request: Request, signal: AbortSignal) => Promise<Value | undefined> {
  const idle = new Map<Thread, ReturnType<typeof setTimeout>>();
  const wake = () => {
    const [thread = startThread(source)] = idle.keys();
    clearTimeout(idle.get(thread));
    idle.delete(thread);
    thread.hold(true);
    return thread;
  };
  const rest = (thread: Thread) => {
    const timer = setTimeout(() => idle.delete(thread) && thread.terminate(), IDLE_MS);
    timer.unref?.();
    thread.hold(false);
    idle.set(thread, timer);
  };

  return async (request, signal) => {
    if (signal.aborted) return undefined;
    const thread = wake();
    let interim: Value | undefined;
    let abort = () => {};
    const reply = await new Promise<Reply | undefined>((resolve) => {
      abort = () => resolve(undefined);
      signal.addEventListener("abort", abort);
      const onReply = (each: Reply) => {
        if ("value" in each && each.isInterim) interim = each.value as Value;
        else resolve(each);
      };
      thread.listen(onReply, (error) => resolve({ error }));
      thread.post(request);
    });
    signal.removeEventListener("abort", abort);
    if (reply && "value" in reply) {
      rest(thread);
      return reply.value as Value;
    }
    thread.terminate();
    if (reply) throw reply.error;
    return interim;
  };
}

/** The other side of `workerCalls`: the whole body of a `worker.js`. */
export function serve<Request>(answer: (request: Request, onInterim: (value: unknown) => void) => unknown): void {
  const port = (nodeThreads()?.parentPort ?? globalThis) as unknown as MessagePort;
  port.addEventListener("message", async (event) => {
    try {
      port.postMessage({ value: await answer(event.data, (value) => port.postMessage({ value, isInterim: true })) });
    } catch (error) {
      port.postMessage({ error });
    }
  });
}
