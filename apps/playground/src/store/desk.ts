import { startOf } from "../dates";
import { GALLERY } from "../gallery";
import { isBlank, type Sheet, sheetOf } from "../state";
import { serialise } from "./saved";
import { adoptVersionOne, listSheets, loadSheet, newKey, PREFIX, saveSheet, stored } from "./shelf";

const LAST_OPEN = "efx-orient:open";
const MOST_UNDO = 200;
const [FIRST_EXAMPLE] = GALLERY.keys();

interface History {
  readonly past: Sheet[];
  readonly future: Sheet[];
}

/** The open sheet and its history. An example is never changed: the first edit makes it a sheet of the user's own. */
export class Desk {
  /** A key of the shelf, or an example's name. */
  key = FIRST_EXAMPLE;
  sheet = exampleNamed(FIRST_EXAMPLE) as Sheet;
  private readonly histories = new Map<string, History>();
  /** What the shelf held when this tab last read or wrote it. */
  private known?: string;
  private lastCell?: string;

  constructor(private readonly onUnsaved: () => void) {}

  get isOwn(): boolean {
    return this.key.startsWith(PREFIX);
  }

  get history(): History {
    if (!this.histories.has(this.key)) this.histories.set(this.key, { past: [], future: [] });
    return this.histories.get(this.key) as History;
  }

  async resume(): Promise<void> {
    const adopted = await adoptVersionOne().catch(this.onUnsaved);
    await this.open(adopted || (stored(LAST_OPEN, "sessionStorage") ?? stored(LAST_OPEN) ?? ""));
  }

  async open(key: string): Promise<void> {
    const sheet =
      exampleNamed(key) ?? (key.startsWith(PREFIX) ? await loadSheet(key).catch(() => undefined) : undefined);
    if (!sheet) return this.open(FIRST_EXAMPLE);
    this.turnTo(key, sheet);
    // A household that was saved without dates gets them now, or its week would never end.
    if (this.isOwn && sheet.people && !sheet.start) this.replace({ ...sheet, start: startOf(sheet) });
  }

  /** Puts a new sheet on the shelf under a name that no other has, and opens it. It takes the place of an empty one. */
  create(sheet: Sheet): void {
    const { people = [], rows, idle, file } = this.sheet;
    const isEmpty =
      this.isOwn && stored(this.key) === this.known && !file && rows.concat([people, idle]).every(isBlank);
    const key = isEmpty ? this.key : newKey();
    const names = new Set(listSheets().flatMap((other) => (other.key === key ? [] : other.name)));
    let { name } = sheet;
    for (let number = 2; names.has(name); number++) name = `${sheet.name} ${number}`;
    this.histories.delete(key);
    this.turnTo(key, { ...sheet, name, start: sheet.people && startOf(sheet) });
    this.save();
  }

  /** Edits in a row to one `cell` are one step of the history. */
  edit(change: Partial<Sheet>, cell?: string): void {
    // Another tab has changed or deleted the sheet unseen. Both versions are kept.
    if (!this.isOwn || stored(this.key) !== this.known)
      this.create({ ...this.sheet, name: `${this.sheet.name} (my copy)` });
    const { past, future } = this.history;
    if (cell === undefined || cell !== this.lastCell) past.push(this.sheet);
    if (past.length > MOST_UNDO) past.shift();
    future.length = 0;
    this.replace({ ...this.sheet, ...change });
    this.lastCell = cell;
  }

  /** Settings and moves are tried on an example without making a copy of it. */
  adjust(change: Partial<Sheet>): void {
    if (this.isOwn) this.edit(change);
    else this.sheet = { ...this.sheet, ...change };
  }

  step(direction: "undo" | "redo"): void {
    const { past, future } = this.history;
    const [from, to] = direction === "undo" ? [past, future] : [future, past];
    const sheet = from.pop();
    if (sheet && to.push(this.sheet)) this.replace(sheet);
  }

  /** Takes on what another tab has saved, as a step that can be undone. Returns whether that changed the open sheet. */
  async follow(): Promise<boolean> {
    const { key } = this;
    const sheet = this.isOwn && stored(key) !== this.known ? await loadSheet(key) : undefined;
    if (!sheet || key !== this.key) return false;
    this.history.past.push(this.sheet);
    this.turnTo(key, sheet);
    return true;
  }

  async delete(): Promise<void> {
    await saveSheet(this.key, undefined, this.sheet).catch(this.onUnsaved);
    await this.open(listSheets().at(-1)?.key ?? "");
  }

  private turnTo(key: string, sheet: Sheet): void {
    [this.key, this.sheet, this.known, this.lastCell] = [key, sheet, stored(key), undefined];
    try {
      for (const storage of [sessionStorage, localStorage]) storage.setItem(LAST_OPEN, key);
    } catch {
      // Only which sheet was open is forgotten. A sheet that cannot be saved is reported.
    }
  }

  private replace(sheet: Sheet): void {
    const before = this.sheet;
    [this.sheet, this.lastCell] = [sheet, undefined];
    this.save(before);
  }

  private save(before?: Sheet): void {
    saveSheet(this.key, this.sheet, before).catch(this.onUnsaved);
    if (stored(this.key) === serialise(this.sheet)) this.known = stored(this.key);
  }
}

function exampleNamed(name: string): Sheet | undefined {
  const chores = GALLERY.get(name);
  return chores && sheetOf(name, chores);
}
