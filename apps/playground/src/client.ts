import type { Failure, Reply, Tasks } from "./worker/main";

type ValueOf<Task extends keyof Tasks> = Awaited<ReturnType<Tasks[Task]>>;
export type TaskResult<Task extends keyof Tasks> = { readonly value: ValueOf<Task> } | { readonly failure: Failure };

/** One task at a time in a worker. A new task, or `cancel`, ends a running one, which then gives `undefined`. */
export class Client {
  private worker?: Worker;
  private abandon?: () => void;

  constructor(private readonly onStage: (stage: string) => void = () => {}) {}

  /** `onDraft` gets any early answer that the task has. */
  run<Task extends keyof Tasks>(
    task: Task,
    input: Parameters<Tasks[Task]>[0],
    onDraft?: (draft: ValueOf<Task>) => void,
  ): Promise<TaskResult<Task> | undefined> {
    this.cancel();
    this.worker ??= new Worker(new URL("./worker/main.ts", import.meta.url), { type: "module" });
    const { worker } = this;
    return new Promise((resolve) => {
      this.abandon = () => resolve(undefined);
      worker.onmessage = ({ data }: MessageEvent<Reply>) => {
        if ("stage" in data) return this.onStage(data.stage);
        if ("draft" in data) return onDraft?.(data.draft as ValueOf<Task>);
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

  /** Asks a task that has sent a draft to finish with the best that it has. */
  hurry(): void {
    this.worker?.postMessage({});
  }

  cancel(): void {
    if (!this.abandon) return;
    this.worker?.terminate();
    this.abandon();
    this.worker = undefined;
    this.abandon = undefined;
  }
}
