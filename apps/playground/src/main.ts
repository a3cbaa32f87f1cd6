import type { ReadOptions } from "@efx-orient/formats";
import { notionOf } from "@efx-orient/model/internal";
import { Client } from "./client";
import { button, byId, fill, h } from "./dom";
import { GALLERY } from "./gallery";
import { listenForInput } from "./intake";
import { Results } from "./results";
import { blankRow, type Chores, type Sheet, sheetOf } from "./state";
import { Desk } from "./store/desk";
import { linkTo, takeLink } from "./store/links";
import { listSheets } from "./store/shelf";
import { focusFirstCell, showEditor } from "./views/editor";
import { copy, showNotices, tell } from "./views/messages";

const BEST = "The strongest of EFX0, EFX−, EF1, EF2 and so on that can be met. Nothing is set aside.";
const TYPING_PAUSE_MS = 250;

let typing: number | undefined;
const form = byId<HTMLFormElement>("settings");
const chooser = byId<HTMLSelectElement>("sheets");
const importer = new Client();
const desk = new Desk(() =>
  tell("This browser did not let the page save your edits, so a reload will lose them.", true),
);
const results = new Results({ sheet: () => desk.sheet, adjust: (change) => act(() => desk.adjust(change)) });

function describeNotion(fairness: string): string {
  try {
    return fairness === "best" ? BEST : `This means that ${notionOf(fairness).guarantee}.`;
  } catch {
    // A link may name any notion. The answer says what is wrong with it.
    return "";
  }
}

function showControls(): void {
  const group = (label: string, options: HTMLOptionElement[]) =>
    options.length > 0 ? [h("optgroup", { label }, options)] : [];
  const own = listSheets().map(({ key, name }) => new Option(name, key));
  const examples = Array.from(GALLERY.keys(), (name) => new Option(name));
  chooser.replaceChildren(...group("Your sheets", own), ...group("Examples", examples));
  chooser.value = desk.key;
  byId<HTMLButtonElement>("undo").disabled = desk.history.past.length === 0;
  byId<HTMLButtonElement>("redo").disabled = desk.history.future.length === 0;
  byId("delete").hidden = !desk.isOwn;
  for (const field of form.querySelectorAll<HTMLInputElement>("[name]"))
    field.value = String(desk.sheet[field.name as keyof Sheet]);
  byId("notion").textContent = describeNotion(desk.sheet.fairness);
}

function onTyping(change: Partial<Chores>, cell?: string): void {
  desk.edit({ ...change, moves: [] }, cell);
  showControls();
  clearTimeout(typing);
  typing = window.setTimeout(() => results.refresh(), TYPING_PAUSE_MS);
}

/** Makes a change that did not come from the table, and redraws everything. */
async function act(change: () => unknown): Promise<void> {
  tell();
  clearTimeout(typing);
  await change();
  showControls();
  showEditor(() => desk.sheet, onTyping);
  results.refresh();
}

async function start(name: string, people?: string[]): Promise<void> {
  await act(() => desk.create(sheetOf(name, { people, rows: [blankRow({ people })], idle: [] })));
  focusFirstCell();
}

/** `key` is the sheet that an earlier reading of the same file made. */
async function openFile(file: File, reading: ReadOptions = {}, key?: string): Promise<void> {
  tell(`Reading ${file.name}…`);
  const outcome = await importer.run("importFile", { file, reading });
  if (!outcome) return;
  const readAgain = (into?: string) => (more: ReadOptions) => openFile(file, { ...reading, ...more }, into);
  if ("failure" in outcome) return showNotices([outcome.failure], readAgain(key), true);
  const { chores, notices } = outcome.value;
  const replacement = { people: undefined, file: undefined, ...chores, moves: [] };
  await act(() => (key === desk.key ? desk.edit(replacement) : desk.create(sheetOf(file.name, chores))));
  if (notices.length > 0) showNotices(notices, readAgain(desk.key));
}

function openLink(): void {
  try {
    const linked = takeLink();
    if (linked) desk.create(linked);
  } catch {
    tell("The link is damaged or cut off, so it was not opened.", true);
  }
}

byId("start").onclick = () => start("My chores", ["", ""]);
byId("start-network").onclick = () => start("My network");
chooser.onchange = () => act(() => desk.open(chooser.value));
form.onsubmit = (event) => event.preventDefault();
form.onchange = ({ target }) => {
  const { name, value } = target as HTMLInputElement;
  act(() =>
    name === "name" ? desk.edit({ name: value.trim() || "My chores" }) : desk.adjust({ [name]: value, moves: [] }),
  );
};
for (const direction of ["undo", "redo"] as const) byId(direction).onclick = () => act(() => desk.step(direction));
addEventListener("keydown", (event) => {
  const key = event.key?.toLowerCase();
  if (
    !(event.ctrlKey || event.metaKey) ||
    event.altKey ||
    (key !== "z" && key !== "y") ||
    form.contains(event.target as Node)
  )
    return;
  event.preventDefault();
  act(() => desk.step(key === "y" || event.shiftKey ? "redo" : "undo"));
});
byId("delete").onclick = async () => {
  const { sheet } = desk;
  await act(() => desk.delete());
  const restore = button("Bring it back", () => act(() => desk.create(sheet)));
  fill(byId("messages"), h("p", {}, ["Deleted ", h("bdi", {}, sheet.name), ". ", restore]));
  restore.focus();
};
byId("share").onclick = () => {
  const link = linkTo(desk.sheet);
  if (link) copy(link, "link", byId("messages"));
  else tell("These chores are too many for a link. Share the file instead.", true);
};
listenForInput({ sheet: () => desk.sheet, edit: (change) => act(() => desk.edit({ ...change, moves: [] })), openFile });
addEventListener("hashchange", () => act(openLink));
addEventListener("storage", async () => ((await desk.follow()) ? act(() => {}) : showControls()));

// A new release has replaced the files that this page would still load. The sheets are saved, so it starts afresh.
if (navigator.serviceWorker?.controller) navigator.serviceWorker.oncontrollerchange = () => location.reload();
navigator.serviceWorker?.register("service-worker.js").catch(() => {});

byId("not-started").remove();
document.querySelector("main")?.removeAttribute("hidden");
act(() => desk.resume().then(openLink));
