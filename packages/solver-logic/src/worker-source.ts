import type { WorkerSource } from "@efx-orient/sat/adapter";

export const WORKER: WorkerSource = {
  code: async () => (await import("./worker-code.js")).CODE,
  inBrowser: () => new Worker(new URL("./efx-logic-worker.js", import.meta.url), { type: "module" }),
};
