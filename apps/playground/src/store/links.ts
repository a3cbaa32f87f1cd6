import type { Sheet } from "../state";
import { deserialise, serialise } from "./saved";

const LONGEST_LINK = 8000;

/** The sheet travels in the fragment, which browsers do not send. `undefined` when it is too large. */
export function linkTo(sheet: Sheet): string | undefined {
  const bytes = Array.from(new TextEncoder().encode(serialise(sheet)), (byte) => String.fromCharCode(byte));
  const link = `${location.href.split("#")[0]}#${btoa(bytes.join("")).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
  return sheet.file || link.length > LONGEST_LINK ? undefined : link;
}

/** Takes a sheet out of the address, so that a reload keeps the edits made since. Throws for a damaged link. */
export function takeLink(): Sheet | undefined {
  const fragment = location.hash.slice(1);
  if (!fragment) return undefined;
  history.replaceState(null, "", location.href.split("#")[0]);
  const bytes = Uint8Array.from(atob(fragment.replaceAll("-", "+").replaceAll("_", "/")), (character) =>
    character.charCodeAt(0),
  );
  const { hasFile: _, reading: __, ...sheet } = deserialise(new TextDecoder().decode(bytes));
  return sheet;
}
