import { del, get, set } from "idb-keyval";
import { DEFAULT_SETTINGS, MOST_ROWS, type State } from "./state";

const KEY = "efx-orient";
const LONGEST_LINK = 8000;

const serialise = ({ file, ...rest }: State) => JSON.stringify({ version: 1, ...rest, hasFile: file && true });

/** Throws unless the text is a state of version 1. */
function deserialise(text: string): State & { hasFile?: boolean } {
  const { version, rows, idle, hasFile, ...settings } = JSON.parse(text);
  const isTexts = (list: unknown): list is string[] =>
    Array.isArray(list) && list.every((item) => typeof item === "string");
  const { fairness, goal, reduction, solver } = { ...DEFAULT_SETTINGS, ...settings };
  const isRows =
    Array.isArray(rows) && rows.length <= 2 * MOST_ROWS && rows.every((row) => isTexts(row) && row.length === 6);
  if (version !== 1 || !isRows || !isTexts(idle) || !isTexts([fairness, goal, reduction, solver]))
    throw new Error("Not a saved state.");
  return { rows, idle, hasFile, fairness, goal, reduction, solver };
}

let storedFile: File | undefined;

/** Edits go to localStorage, which is written at once. Only a large file needs IndexedDB. */
export async function save(state: State): Promise<void> {
  localStorage.setItem(KEY, serialise(state));
  if (state.file === storedFile) return;
  storedFile = state.file;
  await (state.file ? set(KEY, state.file) : del(KEY));
}

export async function restore(): Promise<State | undefined> {
  try {
    const { hasFile, ...state } = deserialise(localStorage.getItem(KEY) ?? "");
    storedFile = hasFile ? await get(KEY) : undefined;
    return { ...state, file: storedFile };
  } catch {
    return undefined;
  }
}

/** The instance travels in the fragment, which browsers do not send. `undefined` when it is too large. */
export function linkTo(state: State): string | undefined {
  const bytes = Array.from(new TextEncoder().encode(serialise(state)), (byte) => String.fromCharCode(byte));
  const link = `${location.href.split("#")[0]}#${btoa(bytes.join("")).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
  return state.file || link.length > LONGEST_LINK ? undefined : link;
}

/** Takes a state out of the address, so that a reload keeps the edits made since. Throws for a damaged link. */
export function takeLink(): State | undefined {
  const fragment = location.hash.slice(1);
  if (!fragment) return undefined;
  history.replaceState(null, "", location.href.split("#")[0]);
  const bytes = Uint8Array.from(atob(fragment.replaceAll("-", "+").replaceAll("_", "/")), (character) =>
    character.charCodeAt(0),
  );
  const { hasFile: _, ...state } = deserialise(new TextDecoder().decode(bytes));
  return state;
}
