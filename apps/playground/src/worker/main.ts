import { answer, download } from "./answer";
import { failureOf, type Notice } from "./notices";
import { compare } from "./paper/compare";
import { steps } from "./paper/steps";
import { importFile } from "./sheet/import";

const TASKS = { answer, download, steps, compare, importFile };
export type Tasks = typeof TASKS;

export type Reply =
  { readonly stage: string } | { readonly draft: unknown } | { readonly value: unknown } | { readonly failure: Notice };

let running = new AbortController();

// A message without a task asks the running one to hurry.
addEventListener("message", async ({ data: { task, input }, ports: [port] }) => {
  if (!task) return running.abort();
  running = new AbortController();
  const reply = (message: Reply) => port.postMessage(message);
  const progress = {
    onProgress: (stage: string) => reply({ stage }),
    onDraft: (draft: unknown) => reply({ draft }),
    signal: running.signal,
  };
  try {
    reply({ value: await TASKS[task as keyof Tasks](input as never, progress) });
  } catch (error) {
    reply({ failure: failureOf(error) });
  }
});
