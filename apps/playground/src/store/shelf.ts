import { del, get, set } from "idb-keyval";
import { attempt } from "../attempt";
import { type Sheet, titleOf } from "../state";
import { deserialise, serialise, VERSION } from "./saved";

// Each sheet has a key of its own in localStorage, which is written at once. Only a large file needs IndexedDB.
// A plan that comes later than the last edit has a second key, so that storing it can never cost a keystroke.

export const PREFIX = "efx-orient:sheet:";
const VERSION_1_KEY = "efx-orient";

export const newKey = () => `${PREFIX}${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`;

/** A browser may refuse its storage altogether. */
export function stored(key: string, storage: "localStorage" | "sessionStorage" = "localStorage"): string | undefined {
  return attempt(() => window[storage].getItem(key)) ?? undefined;
}

const planKeyOf = (key: string) => `efx-orient:plan:${key}`;

/** Changes whenever the sheet or its plan does. */
export const stampOf = (key: string) => stored(key)?.concat(stored(planKeyOf(key)) ?? "");

const keysOnShelf = () =>
  (attempt(() => Object.keys(localStorage)) ?? []).filter((key) => key.startsWith(PREFIX)).sort();

/** The user's sheets, the deleted ones too, oldest first. One that cannot be read is left alone. */
export function listSheets(): (Pick<Sheet, "name" | "survey" | "isDeleted"> & { key: string })[] {
  return keysOnShelf().flatMap((key) => {
    const sheet = peek(key);
    return sheet ? { key, name: titleOf(sheet), survey: sheet.survey, isDeleted: sheet.isDeleted } : [];
  });
}

/** Those that a later release saved, each as its text. */
export function laterSheets(): string[] {
  return keysOnShelf()
    .map((key) => stored(key) ?? "")
    .filter((text) => Number(attempt(() => JSON.parse(text).version)) > VERSION);
}

/** The list is wanted at each keystroke, and a stored plan can be long. So each text is parsed once. */
const parsed = new Map<string, { text?: string; sheet?: ReturnType<typeof deserialise> }>();

/** A sheet without its file. */
export function peek(key: string) {
  const text = stampOf(key);
  if (parsed.get(key)?.text !== text)
    parsed.set(key, { text, sheet: attempt(() => deserialise(stored(key) ?? "", stored(planKeyOf(key)))) });
  return parsed.get(key)?.sheet;
}

export async function loadSheet(key: string): Promise<Sheet | undefined> {
  const saved = peek(key);
  if (!saved) return undefined;
  const { hasFile, ...sheet } = saved;
  return hasFile ? { ...sheet, file: await get(key) } : sheet;
}

let hasAsked = false;

/** A browser may clear a site's storage when it is short of room, or after a week without a visit, unless it is asked not to. */
function keepStorage(): void {
  if (!hasAsked) navigator.storage?.persist?.().catch(() => {});
  hasAsked = true;
}

/** `before` is what the key held. */
export async function saveSheet(key: string, sheet: Sheet, before?: Sheet): Promise<void> {
  keepStorage();
  localStorage.setItem(key, serialise(sheet));
  localStorage.removeItem(planKeyOf(key));
  if (sheet.file !== before?.file) await (sheet.file ? set(key, sheet.file) : del(key));
}

export async function savePlan(key: string, { start, plan }: Sheet): Promise<void> {
  localStorage.setItem(planKeyOf(key), JSON.stringify({ start, plan }));
}

/** Moves the one sheet that version 1 kept onto the shelf, and returns its key. */
export async function adoptVersionOne(): Promise<string | undefined> {
  const sheet = await loadSheet(VERSION_1_KEY);
  if (!sheet) return undefined;
  const key = newKey();
  await saveSheet(key, sheet);
  localStorage.removeItem(VERSION_1_KEY);
  if (sheet.file) await del(VERSION_1_KEY);
  return key;
}
