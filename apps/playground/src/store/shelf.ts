import { del, get, set } from "idb-keyval";
import type { Sheet } from "../state";
import { deserialise, serialise } from "./saved";

// Each sheet has a key of its own in localStorage, which is written at once. Only a large file needs IndexedDB.

export const PREFIX = "efx-orient:sheet:";
const VERSION_1_KEY = "efx-orient";

export const newKey = () => `${PREFIX}${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`;

/** A browser may refuse its storage altogether. */
export function stored(key: string, storage: "localStorage" | "sessionStorage" = "localStorage"): string | undefined {
  try {
    return window[storage].getItem(key) ?? undefined;
  } catch {
    return undefined;
  }
}

/** The user's sheets, oldest first. One that cannot be read, as from a later release, is left alone. */
export function listSheets(): { key: string; name: string; survey?: string }[] {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
    return keys.sort().flatMap((key) => {
      const sheet = peek(key);
      return sheet ? { key, name: sheet.name, survey: sheet.survey } : [];
    });
  } catch {
    return [];
  }
}

function peek(key: string) {
  try {
    return deserialise(stored(key) ?? "");
  } catch {
    return undefined;
  }
}

export async function loadSheet(key: string): Promise<Sheet | undefined> {
  const saved = peek(key);
  if (!saved) return undefined;
  const { hasFile, ...sheet } = saved;
  return hasFile ? { ...sheet, file: await get(key) } : sheet;
}

/** `before` is what the key held. */
export async function saveSheet(key: string, sheet: Sheet | undefined, before?: Sheet): Promise<void> {
  if (sheet) localStorage.setItem(key, serialise(sheet));
  else localStorage.removeItem(key);
  if (sheet?.file !== before?.file) await (sheet?.file ? set(key, sheet.file) : del(key));
}

/** Moves the one sheet that version 1 kept onto the shelf, and returns its key. */
export async function adoptVersionOne(): Promise<string | undefined> {
  const sheet = await loadSheet(VERSION_1_KEY);
  if (!sheet) return undefined;
  const key = newKey();
  await saveSheet(key, sheet);
  await saveSheet(VERSION_1_KEY, undefined, sheet);
  return key;
}
