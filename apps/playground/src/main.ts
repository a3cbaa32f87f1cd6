import type { ReadOptions } from "@efx-orient/formats";
import { together } from "@efx-orient/formats/internal";
import { listed, notionOf } from "@efx-orient/model/internal";
import { attempt } from "./attempt";
import { Client } from "./client";
import { today } from "./dates";
import { button, byId, h, once } from "./dom";
import { GALLERY } from "./gallery";
import { listenForInput } from "./intake";
import { Results } from "./results";
import { Sharing } from "./sharing";
import { blankRow, isForTeam, NO_MOVES, type Sheet, sheetOf, titleOf } from "./state";
import { isBackup } from "./store/backup";
import { Desk } from "./store/desk";
import { dropLink, readLink } from "./store/links";
import { LaterVersionError } from "./store/saved";
import { laterSheets, listSheets } from "./store/shelf";
import { focusFirstCell, showEditor } from "./views/editor";
import { showForm, showPlan } from "./views/form";
import { offer, showNotices, tell } from "./views/messages";
import { forgetRevealed } from "./views/rules";

const BEST = "The strongest of EFX0, EFX−, EF1, EF2 and so on that can be met. Nothing is set aside.";
const LATER = "saved by a later version of this page. Reload while online to get that version.";
const TYPING_PAUSE_MS = 250;

let typing: number | undefined;
const form = byId<HTMLFormElement>("settings");
const chooser = byId<HTMLSelectElement>("sheets");
const title = byId<HTMLInputElement>("name");
const importer = new Client();
const desk = new Desk(() =>
  tell("This browser did not let the page save your edits, so a reload will lose them.", true),
);
const results = new Results(desk, act);
const sharing = new Sharing(desk, act);

function describeNotion(sheet: Sheet): string {
  if (sheet.fairness === "best") return isForTeam(sheet) ? "The fairest plan that a quick search finds." : BEST;
  // A link may name any notion. The answer says what is wrong with it.
  const notion = attempt(() => notionOf(sheet.fairness));
  return notion ? `This means that ${notion[isForTeam(sheet) ? "teamGuarantee" : "guarantee"]}.` : "";
}

function showControls(): void {
  const group = (label: string, options: HTMLOptionElement[]) =>
    options.length > 0 ? [h("optgroup", { label }, options)] : [];
  const own = (areDeleted: boolean) =>
    listSheets().flatMap(({ key, name, isDeleted = false }) => (isDeleted === areDeleted ? new Option(name, key) : []));
  const examples = Array.from(GALLERY.keys(), (name) => new Option(name));
  chooser.replaceChildren(
    ...group("Your sheets", own(false)),
    ...group("Examples", examples),
    ...group("Deleted", own(true)),
  );
  chooser.value = desk.key;
  byId<HTMLButtonElement>("undo").disabled = !desk.can("undo");
  byId<HTMLButtonElement>("redo").disabled = !desk.can("redo");
  byId("delete").hidden = !desk.isOwn;
  byId("back-up").hidden = !desk.isOwn && listSheets().length === 0;
  for (const field of byId("sheet").querySelectorAll<HTMLInputElement>("[name]")) {
    const value = String(desk.sheet[field.name as keyof Sheet]);
    if (field.value !== value) field.value = value;
  }
  byId("notion").textContent = describeNotion(desk.sheet);
  byId("ask").hidden = !desk.sheet.people;
  byId("comparison").hidden = !desk.sheet.people && !desk.sheet.file;
}

function onTyping(change: Partial<Sheet>, cell?: string): void {
  desk.edit(change, cell);
  showControls();
  clearTimeout(typing);
  results.outdate();
  typing = window.setTimeout(() => results.refresh(), TYPING_PAUSE_MS);
}

/** Makes a change that did not come from the table, and redraws everything. */
async function act(change: () => unknown): Promise<void> {
  tell();
  clearTimeout(typing);
  const { key } = desk;
  await change();
  if (desk.key !== key) {
    forgetRevealed();
    results.rewind(false);
  }
  redraw();
}

function redraw(): void {
  // This puts any weeks that have passed behind the sheet, before the editor shows it.
  results.refresh();
  showControls();
  showEditor(() => desk.sheet, onTyping);
}

/** Puts a new sheet on the desk, with its plan beside it. */
function begin(sheet: Sheet): Promise<void> {
  results.rewind(true);
  byId("desk").classList.remove("plan-first");
  forgetRevealed();
  return act(() => desk.create(sheet));
}

async function start(name: string, people?: string[], chores: readonly string[] = [""]): Promise<void> {
  const rows = chores.map((chore) => blankRow({ people }).with(0, chore));
  await begin(sheetOf(name, { people, rows, idle: [], unit: people && "minutes" }));
  focusFirstCell();
}

async function openFirst(file: File, unread: readonly File[] = []): Promise<void> {
  await ((await isBackup(file)) ? sharing.openBackup(file) : openFile(file));
  const names = listed(unread, ({ name }) => name);
  if (names)
    byId("messages").append(
      h("p", { className: "notice" }, `Only ${file.name} was opened, and not ${names}. Drop one file at a time.`),
    );
}

/** `key` is the sheet that an earlier reading of the same file made. */
async function openFile(file: File, reading: ReadOptions = {}, key?: string): Promise<void> {
  tell(`Reading ${file.name}…`);
  const outcome = await importer.run("importFile", { file, reading });
  if (!outcome) return;
  const readAgain = (into?: string) => (more: ReadOptions) => openFile(file, together(reading, more), into);
  if ("failure" in outcome) return showNotices([outcome.failure], readAgain(key), true);
  const { chores, notices } = outcome.value;
  const replacement = {
    people: undefined,
    terms: undefined,
    file: undefined,
    ...sheetOf(desk.sheet.name, chores),
    ...NO_MOVES,
    plan: undefined,
    givenOut: undefined,
  };
  await (key === desk.key ? act(() => desk.edit(replacement)) : begin(sheetOf(file.name, chores)));
  if (notices.length > 0) showNotices(notices, readAgain(desk.key));
}

async function openLink(fragment = location.hash.slice(1)): Promise<void> {
  let problem = "The link is damaged or cut off, so it was not opened.";
  const linked = await Promise.resolve(fragment)
    .then(readLink)
    .catch((error) => {
      if (error instanceof LaterVersionError) problem = `The link was not opened, since its sheet was ${LATER}`;
      return undefined;
    });
  const isApart = linked !== undefined && ("request" in linked || "plan" in linked);
  byId("form").hidden = !isApart;
  byId("desk").hidden = isApart;
  if (isApart) return "plan" in linked ? showPlan(linked.plan) : showForm(linked.request);
  dropLink();
  if (linked && "reply" in linked) return sharing.takeReply(linked.reply);
  await (linked ? begin(linked.sheet) : act(() => {}));
  if (linked) byId("desk").classList.add("plan-first");
  if (!linked && fragment) tell(problem, true);
  else if (!linked) tellOfLaterSheets();
}

function offerBack(message: string, key: string): void {
  const back = button("Bring it back", () => act(() => desk.open(key)));
  offer(`${message} It stays in the list of sheets, under "Deleted".`, [back]);
}

function tellOfLaterSheets(): void {
  const count = laterSheets().length;
  const [sheets, were] = count > 1 ? [`${count} sheets are`, "they were"] : ["One sheet is", "it was"];
  if (count > 0) tell(`${sheets} left untouched, since ${were} ${LATER}`, true);
}

byId("start").onclick = () => start("My chores", ["", ""]);
byId("start-network").onclick = () => start("My network");
chooser.onchange = () => act(() => desk.open(chooser.value));
form.onsubmit = (event) => event.preventDefault();
form.oninput = ({ target }) => {
  const { name, value } = target as HTMLInputElement;
  act(() => desk.adjust({ [name]: value }));
};
title.oninput = () => onTyping({ name: title.value }, "name");
for (const direction of ["undo", "redo"] as const) byId(direction).onclick = () => act(() => desk.step(direction));
addEventListener("keydown", (event) => {
  const key = event.key?.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== "z" && key !== "y")) return;
  event.preventDefault();
  act(() => desk.step(key === "y" || event.shiftKey ? "redo" : "undo"));
});
byId("delete").onclick = once(async () => {
  const { key, sheet } = desk;
  await act(() => desk.delete());
  offerBack(`Deleted ${titleOf(sheet)}.`, key);
});
listenForInput({
  sheet: () => desk.sheet,
  edit: (change) => act(() => desk.edit(change)),
  begin: (chores) => begin(sheetOf("Pasted chores", chores)),
  startWith: (chores) => start("My chores", ["", ""], chores),
  openFile: openFirst,
  openLink,
});
// A phone keeps the page open from one week to the next.
let lastSeen = today();
document.addEventListener("visibilitychange", () => {
  if (document.hidden || lastSeen === today()) return;
  lastSeen = today();
  desk.lead();
  redraw();
});
addEventListener("hashchange", () => openLink());
addEventListener("storage", async () => {
  // When another tab has only stored its plan, the editor is left alone, and with it the cursor.
  const typedIn = (sheet: Sheet) => JSON.stringify({ ...sheet, plan: undefined, givenOut: undefined, kept: undefined });
  const [before, wasAhead] = [desk.sheet, desk.isAhead];
  if (!(await desk.follow())) showControls();
  else if (wasAhead || typedIn(desk.sheet) !== typedIn(before)) redraw();
  else results.refresh();
  if (desk.sheet.isDeleted && !before.isDeleted) offerBack("This sheet was deleted in another tab.", desk.key);
});

// A new release has replaced the files that this page would still load. The sheets are saved, so it starts afresh.
// On a first visit, the first change is only this release taking charge.
let isControlled = Boolean(navigator.serviceWorker?.controller);
navigator.serviceWorker?.addEventListener("controllerchange", () => {
  if (isControlled) location.reload();
  isControlled = true;
});
navigator.serviceWorker?.register("service-worker.js").catch(() => {});

byId("not-started").remove();
desk.resume().then(() => openLink());
