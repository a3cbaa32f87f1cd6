import { strFromU8, strToU8 } from "fflate";
import { caughtUp } from "../plans";
import type { Sheet } from "../state";
import { deserialise, LaterVersionError, serialise } from "./saved";
import { laterSheets, listSheets, loadSheet, newKey, PREFIX, peek, saveSheet } from "./shelf";

// All of a browser's sheets in one file. Each is as the shelf has it, with any large file of its own in Base64.

const FORMAT = "efx-orient sheets";
const FROM_A_FILE = " (from a file)";

/** `open` is the sheet on the screen with its key, since the browser may have refused to save it. */
export async function backUp(open: ReadonlyMap<string, Sheet>): Promise<Blob> {
  const sheets: object[] = laterSheets().map((text) => ({ sheet: JSON.parse(text) }));
  const keys = listSheets().map(({ key }) => key);
  for (const key of new Set(keys.concat(Array.from(open.keys())))) {
    const sheet = open.get(key) ?? ((await loadSheet(key)) as Sheet);
    const bytes = sheet.file && new Uint8Array(await sheet.file.arrayBuffer());
    const file = bytes && { name: sheet.file?.name, base64: btoa(strFromU8(bytes, true)) };
    sheets.push({ key, sheet: JSON.parse(serialise(sheet)), file });
  }
  return new Blob([JSON.stringify({ format: FORMAT, sheets })], { type: "application/json" });
}

/** The same for a sheet and its copy from a file, whatever the page has worked out for them since. */
function contentOf(sheet: Sheet): string {
  const name = sheet.name.replace(FROM_A_FILE, "");
  return serialise({ ...sheet, ...caughtUp(sheet), name, file: undefined, plan: undefined, unconfirmed: undefined });
}

export const isBackup = async (file: File) => (await file.slice(0, 200).text()).includes(`"${FORMAT}"`);

/** Adds the sheets that the shelf lacks. One that has changed since is kept beside its copy. Throws for a damaged file. */
export async function restore(backup: File) {
  const counts = { added: 0, present: 0, later: 0, damaged: 0 };
  let lastKey: string | undefined;
  const present = new Set(listSheets().map(({ key }) => contentOf(peek(key) as Sheet)));
  for (const { key, sheet: saved, file } of JSON.parse(await backup.text()).sheets) {
    let sheet: Sheet;
    try {
      const { hasFile: _, ...read } = deserialise(JSON.stringify(saved));
      sheet = { ...read, file: file && new File([strToU8(atob(file.base64), true) as BlobPart], file.name) };
    } catch (error) {
      counts[error instanceof LaterVersionError ? "later" : "damaged"]++;
      continue;
    }
    if (present.has(contentOf(sheet))) {
      counts.present++;
      continue;
    }
    const isFree = String(key).startsWith(PREFIX) && localStorage.getItem(key) === null;
    const place = isFree ? key : newKey();
    await saveSheet(place, isFree ? sheet : { ...sheet, name: sheet.name + FROM_A_FILE });
    counts.added++;
    if (!sheet.isDeleted) lastKey = place;
  }
  return { counts, lastKey };
}
