import type { Signal } from "./solver.js";

/** A signal gets one listener of ours, however many calls share it: Node warns of a leak past ten. */
const subscribers = new WeakMap<AbortSignal, Set<() => void>>();

function notify(this: AbortSignal): void {
  for (const callback of subscribers.get(this) ?? []) callback();
}

/** Calls `callback` when the signal aborts, unless it has aborted already. Returns the function that unsubscribes. */
export function onAbort(signal: Signal | undefined, callback: () => void): () => void {
  if (!signal) return () => {};
  const callbacks = subscribers.get(signal) ?? new Set();
  subscribers.set(signal, callbacks);
  if (callbacks.size === 0) signal.addEventListener("abort", notify);
  callbacks.add(callback);
  return () => {
    callbacks.delete(callback);
    if (callbacks.size === 0) signal.removeEventListener("abort", notify);
  };
}
