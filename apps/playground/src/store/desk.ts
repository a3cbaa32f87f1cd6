import { attempt } from "../attempt";
import { startOf, today } from "../dates";
import { GALLERY } from "../gallery";
import { isBlank, type KeptWeeks, type Sheet, sheetOf, withIds } from "../state";
import { rebase } from "./merge";
import { serialise } from "./saved";
import {
  adoptVersionOne,
  listSheets,
  loadSheet,
  newKey,
  PREFIX,
  peek,
  savePlan,
  saveSheet,
  stampOf,
  stored,
} from "./shelf";

const LAST_OPEN = "efx-orient:open";
const MOST_UNDO = 200;
const [FIRST_EXAMPLE] = GALLERY.keys();
const UNNAMED = /^My (chores|network)( \d+)?$/;

/** One thing that the user did in this tab. What the page only records, and what another tab does, is none. */
interface Step {
  readonly before: Sheet;
  readonly after: Sheet;
  /** The day of a step that changed the stored plan, as planning again and moving on do. It is undone only on that day. */
  readonly replannedOn?: string;
}

/** The open sheet and its history. An example is never changed: the first edit makes it a sheet of the user's own. */
export class Desk {
  /** A key of the shelf, or an example's name. */
  key = FIRST_EXAMPLE;
  sheet = exampleNamed(FIRST_EXAMPLE) as Sheet;
  private readonly histories = new Map<string, Record<"undo" | "redo", Step[]>>();
  /** What the shelf held when this tab last read or wrote it. */
  private known?: string;
  /** Set when an edit has met another tab's, which the page does not show yet. */
  isAhead = false;
  /** Set from when another tab changes the sheet until the user acts in this one. Meanwhile, this tab only reads. */
  private isFollowing = false;
  /** The last sheet that was made in this tab. */
  private created?: string;
  private lastCell?: string;
  /** The sheets that were deleted since anything else was done. */
  private deleted: string[] = [];

  constructor(private readonly onUnsaved: () => void) {}

  get isOwn(): boolean {
    return this.key.startsWith(PREFIX);
  }

  private get history() {
    const history = this.histories.get(this.key) ?? { undo: [], redo: [] };
    this.histories.set(this.key, history);
    return history;
  }

  can(direction: "undo" | "redo"): boolean {
    return this.history[direction].length > 0 || (direction === "undo" && this.deleted.length > 0);
  }

  async resume(): Promise<void> {
    const adopted = await adoptVersionOne().catch(this.onUnsaved);
    const last = stored(LAST_OPEN, "sessionStorage") ?? stored(LAST_OPEN) ?? "";
    await this.open(adopted || (peek(last)?.isDeleted ? "" : last));
  }

  /** A sheet that was deleted comes back. */
  async open(key: string): Promise<void> {
    const sheet =
      exampleNamed(key) ?? (key.startsWith(PREFIX) ? await loadSheet(key).catch(() => undefined) : undefined);
    if (!sheet) return this.open(FIRST_EXAMPLE);
    this.turnTo(key, sheet);
    this.deleted = this.deleted.includes(key) ? this.deleted.filter((other) => other !== key) : [];
    if (sheet.isDeleted) this.record({ isDeleted: undefined });
    // A household that was saved without dates gets them now, or its week would never end.
    if (this.isOwn && sheet.people && !sheet.start) this.record({ start: startOf(sheet) });
  }

  /** Puts a new sheet on the shelf under a name that no other has, and opens it. It takes the place of an untouched one. */
  create(sheet: Sheet): void {
    const { people = [], rows, idle, file, past } = this.sheet;
    const isEmpty = !file && !past && UNNAMED.test(this.sheet.name) && rows.concat([people, idle]).every(isBlank);
    const isUntouched =
      this.key === this.created && isEmpty && !this.isBehind && !this.can("undo") && !this.can("redo");
    const key = isUntouched ? this.key : newKey();
    const names = new Set(listSheets().flatMap((other) => (other.key === key || other.isDeleted ? [] : other.name)));
    let { name } = sheet;
    for (let number = 2; names.has(name); number++) name = `${sheet.name} ${number}`;
    [this.deleted, this.created] = [[], key];
    this.turnTo(key, { ...sheet, name, isDeleted: undefined, start: sheet.people && startOf(sheet) });
    this.saved(saveSheet(key, this.sheet));
  }

  /** Edits in a row to one `cell` are one step of the history. */
  edit(change: Partial<Sheet>, cell?: string): void {
    if (!this.isOwn || this.isUnreadable) this.create({ ...this.sheet, name: `${this.sheet.name} (my copy)` });
    const { undo, redo } = this.history;
    const [before, after] = [this.sheet, withIds({ ...this.sheet, ...change })];
    const run = cell !== undefined && cell === this.lastCell ? undo.pop() : undefined;
    undo.push({
      before: run?.before ?? before,
      after: run ? rebase(before, after, run.after, true) : after,
      replannedOn: "plan" in change ? today() : undefined,
    });
    if (undo.length > MOST_UNDO) undo.shift();
    redo.length = 0;
    this.deleted = [];
    this.apply((now) => ({ ...rebase(before, after, now, true), isDeleted: undefined }));
    this.lastCell = cell;
  }

  /** Settings and moves are tried on an example without making a copy of it. */
  adjust(change: Partial<Sheet>): void {
    if (this.isOwn) this.edit(change);
    else this.record(change);
  }

  /** Keeps what has happened to the sheet, such as being printed. That is not the user's to undo, and gives way to another tab's. */
  record(change: Partial<Sheet>): void {
    const [before, after] = [this.sheet, { ...this.sheet, ...change }];
    if (!this.isOwn) this.sheet = after;
    else if (!this.isUnreadable && serialise(after) !== serialise(before))
      this.apply((now) => rebase(before, after, now));
  }

  /** As `record`, for what the page has worked out without being asked. */
  note(change: Partial<Sheet>): void {
    if (this.isFollowing) this.sheet = { ...this.sheet, ...change };
    else this.record(change);
  }

  /** Keeps the plan that is on show, and writes nothing else. */
  notePlan(plan: KeptWeeks): void {
    const isNew = JSON.stringify(plan) !== JSON.stringify(this.sheet.plan);
    this.sheet = { ...this.sheet, plan };
    if (isNew && this.isOwn && !this.isFollowing && !this.isBehind) this.saved(savePlan(this.key, this.sheet));
  }

  /** The user has come back to this tab, so what it shows counts. */
  lead(): void {
    if (this.isFollowing) this.apply((now) => now);
  }

  async step(direction: "undo" | "redo"): Promise<void> {
    const gone = direction === "undo" ? this.deleted.at(-1) : undefined;
    if (gone) return this.open(gone);
    const step = this.isUnreadable ? undefined : this.history[direction].pop();
    if (!step) return;
    this.history[direction === "undo" ? "redo" : "undo"].push(step);
    const [from, to] = direction === "undo" ? [step.after, step.before] : [step.before, step.after];
    this.lastCell = undefined;
    this.apply((now) => {
      const merged = rebase(from, to, now);
      const { plan, past, start, givenOut, unconfirmed } = now;
      if (step.replannedOn === undefined) return { ...merged, plan };
      return step.replannedOn === today()
        ? { ...merged, plan: to.plan }
        : { ...merged, plan, past, start, givenOut, unconfirmed };
    });
  }

  /** Takes on what another tab has saved. Returns whether the open sheet is now other than the page shows it. */
  async follow(): Promise<boolean> {
    const { key, isAhead } = this;
    this.isAhead = false;
    const stamp = stampOf(key);
    const sheet = this.isOwn && this.isBehind ? await loadSheet(key) : undefined;
    if (!sheet || key !== this.key || stamp !== stampOf(key)) return isAhead;
    [this.sheet, this.known, this.isFollowing] = [sheet, stamp, true];
    return true;
  }

  /** The sheet stays on the shelf, among the deleted ones. */
  async delete(): Promise<void> {
    const deleted = this.deleted.concat(this.key);
    this.record({ isDeleted: true });
    await this.open(listSheets().findLast(({ isDeleted }) => !isDeleted)?.key ?? "");
    this.deleted = deleted;
  }

  /** As when a later release has taken the sheet over in another tab. */
  private get isUnreadable(): boolean {
    return stored(this.key) !== undefined && !peek(this.key);
  }

  private get isBehind(): boolean {
    return stampOf(this.key) !== this.known;
  }

  private turnTo(key: string, sheet: Sheet): void {
    [this.key, this.sheet, this.known, this.lastCell, this.isFollowing] = [key, sheet, stampOf(key), undefined, false];
    // Without storage, only which sheet was open is forgotten. A sheet that cannot be saved is reported.
    for (const storage of ["sessionStorage", "localStorage"] as const)
      attempt(() => window[storage].setItem(LAST_OPEN, key));
  }

  /** Changes the sheet as the shelf has it now, which another tab may have changed unseen. */
  private apply(change: (now: Sheet) => Sheet): void {
    const before = this.sheet;
    const theirs = this.isBehind ? peek(this.key) : undefined;
    this.isAhead ||= theirs !== undefined;
    const { hasFile: _, ...now } = theirs ?? { ...before, hasFile: undefined };
    this.sheet = change({ ...now, file: before.file });
    this.isFollowing = false;
    this.saved(saveSheet(this.key, this.sheet, before));
  }

  private saved(saving: Promise<void>): void {
    saving.catch(this.onUnsaved);
    this.known = stampOf(this.key);
  }
}

function exampleNamed(name: string): Sheet | undefined {
  const chores = GALLERY.get(name);
  return chores && sheetOf(name, chores);
}
