import { printable } from "@efx-orient/formats";
import type { Options } from "efx-orient";

const QUIET_MS = 1000;

/**
 * On a terminal, shows what a search is doing once it has run for a second, and clears that line afterwards. Anywhere,
 * `onSlow` is called once, when the quick methods have failed and a long search begins.
 */
export async function withProgress<T>(
  run: (options: Pick<Options, "signal" | "onProgress">) => Promise<T>,
  onSlow?: () => void,
): Promise<T> {
  const { stderr } = process;
  const started = Date.now();
  let stage = "solving";
  let [isShown, isSlow] = [false, false];
  const onProgress = (next: string) => {
    if (isShown) stderr.write("\r\x1b[K");
    if (!isSlow) onSlow?.();
    [stage, isSlow] = [next, true];
  };
  if (!stderr.isTTY) return run({ onProgress });
  const timer = setInterval(() => {
    if (Date.now() - started < QUIET_MS) return;
    const line = `${Math.floor((Date.now() - started) / 1000)} s: ${printable(stage)}… (Ctrl-C stops, --timeout limits)`;
    stderr.write(`\r\x1b[K${line.slice(0, (stderr.columns || 80) - 1)}`);
    isShown = true;
  }, 250);
  try {
    // With a signal, solvers that block run in a worker, which leaves this thread free to draw.
    return await run({ signal: new AbortController().signal, onProgress });
  } finally {
    clearInterval(timer);
    if (isShown) stderr.write("\r\x1b[K");
  }
}
