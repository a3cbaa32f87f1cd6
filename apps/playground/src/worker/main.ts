import { answer, download } from "./answer";
import { compare } from "./compare";
import { importFile } from "./import";
import { type Notice, noticeOf } from "./notices";
import { steps } from "./steps";

const TASKS = { answer, download, steps, compare, importFile };
export type Tasks = typeof TASKS;

export type Failure = Notice;

export type Reply = { readonly stage: string } | { readonly value: unknown } | { readonly failure: Failure };

addEventListener("message", async ({ data: { task, input } }) => {
  const reply = (message: Reply) => postMessage(message);
  try {
    reply({ value: await TASKS[task as keyof Tasks](input as never, (stage) => reply({ stage })) });
  } catch (error) {
    reply({ failure: noticeOf((error as Error).message ?? String(error)) });
  }
});
