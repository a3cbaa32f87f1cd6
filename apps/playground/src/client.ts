import { NOT_LOADED } from "./subjects";
import type { Reply, Tasks } from "./worker/main";
import type { Notice } from "./worker/notices";

type ValueOf<Task extends keyof Tasks> = Awaited<ReturnType<Tasks[Task]>>;
export type TaskResult<Task extends keyof Tasks> = { readonly value: ValueOf<Task> } | { readonly failure: Notice };

/** Tasks in a worker. A new one, or `cancel`, ends one that is running, which then gives `undefined`. A download is never ended. */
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
    const { port1, port2 } = new MessageChannel();
    return new Promise((resolve) => {
      const end = (result?: TaskResult<Task>) => {
        port1.close();
        if (this.abandon === end) this.abandon = undefined;
        resolve(result);
      };
      if (task !== "download") this.abandon = end;
      port1.onmessage = ({ data }: MessageEvent<Reply>) => {
        if ("stage" in data) this.onStage(data.stage);
        else if ("draft" in data) onDraft?.(data.draft as ValueOf<Task>);
        else end(data as TaskResult<Task>);
      };
      worker.onerror = () => {
        resolve({ failure: { message: NOT_LOADED } });
        this.cancel();
      };
      worker.postMessage({ task, input }, [port2]);
    });
  }

  /** Asks a task that has sent a draft to finish with the best that it has. */
  hurry(): void {
    this.worker?.postMessage({});
  }

  cancel(): void {
    if (!this.abandon) return;
    this.worker?.terminate();
    this.worker = undefined;
    this.abandon();
  }
}
