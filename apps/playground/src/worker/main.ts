import { answer, download } from "./answer";
import { compare } from "./compare";
import { CellError, importFile } from "./problem";
import { steps } from "./steps";

const TASKS = { answer, download, steps, compare, importFile };
export type Tasks = typeof TASKS;

export interface Failure {
  readonly message: string;
  readonly cell?: CellError["cell"];
}

export type Reply = { readonly stage: string } | { readonly value: unknown } | { readonly failure: Failure };

addEventListener("message", async ({ data: { task, input } }) => {
  const reply = (message: Reply) => postMessage(message);
  try {
    reply({ value: await TASKS[task as keyof Tasks](input as never, (stage) => reply({ stage })) });
  } catch (error) {
    reply({
      failure: {
        message: (error as Error).message ?? String(error),
        cell: error instanceof CellError ? error.cell : undefined,
      },
    });
  }
});
