import type { Failure, Reply, Tasks } from "./worker/main";

export type TaskResult<Task extends keyof Tasks> =
  { readonly value: Awaited<ReturnType<Tasks[Task]>> } | { readonly failure: Failure };

/** One task at a time in a worker. A new task, or `cancel`, ends a running one, which then gives `undefined`. */
export class Client {
  private worker?: Worker;
  private abandon?: () => void;

  constructor(private readonly onStage: (stage: string) => void = () => {}) {}

  run<Task extends keyof Tasks>(task: Task, input: Parameters<Tasks[Task]>[0]): Promise<TaskResult<Task> | undefined> {
    this.cancel();
    this.worker ??= new Worker(new URL("./worker/main.ts", import.meta.url), { type: "module" });
    const { worker } = this;
    return new Promise((resolve) => {
      this.abandon = () => resolve(undefined);
      worker.onmessage = ({ data }: MessageEvent<Reply>) => {
        if ("stage" in data) return this.onStage(data.stage);
        this.abandon = undefined;
        resolve(data as TaskResult<Task>);
      };
      worker.onerror = ({ message = "The solver could not be loaded. Reload the page." }) => {
        resolve({ failure: { message } });
        this.cancel();
      };
      worker.postMessage({ task, input });
    });
  }

  cancel(): void {
    if (!this.abandon) return;
    this.worker?.terminate();
    this.abandon();
    this.worker = undefined;
    this.abandon = undefined;
  }
}
