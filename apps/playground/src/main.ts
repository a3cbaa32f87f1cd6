import type { ReadOptions } from "@efx-orient/formats";
import { together } from "@efx-orient/formats/internal";
import { notionOf } from "@efx-orient/model/internal";
import { Client } from "./client";
import { weeksOver } from "./dates";
import { button, byId, fill, h } from "./dom";
import { GALLERY } from "./gallery";
import { listenForInput } from "./intake";
import { Results } from "./results";
import { blankRow, isForTeam, NO_MOVES, type Reply, type Sheet, sheetOf } from "./state";
import { Desk } from "./store/desk";
import { dropLink, linkTo, readLink } from "./store/links";
import { listSheets } from "./store/shelf";
import { ask, receive, requestOf } from "./survey";
import { focusFirstCell, showEditor } from "./views/editor";
import { showForm, showPlan } from "./views/form";
import { copy, showNotices, tell } from "./views/messages";
import { forgetRevealed, reveal } from "./views/rules";

const BEST = "The strongest of EFX0, EFX−, EF1, EF2 and so on that can be met. Nothing is set aside.";
const TYPING_PAUSE_MS = 250;

let typing: number | undefined;
const form = byId<HTMLFormElement>("settings");
const chooser = byId<HTMLSelectElement>("sheets");
const importer = new Client();
const desk = new Desk(() =>
  tell("This browser did not let the page save your edits, so a reload will lose them.", true),
);
const results = new Results({
  sheet: () => desk.sheet,
  adjust: (change) => act(() => desk.adjust(change)),
  edit: (change) => act(() => desk.edit(change)),
  note(change) {
    desk.adjust(change);
    showControls();
  },
});

function describeNotion(sheet: Sheet): string {
  try {
    if (sheet.fairness === "best") return isForTeam(sheet) ? "The fairest plan that a quick search finds." : BEST;
    return `This means that ${notionOf(sheet.fairness)[isForTeam(sheet) ? "teamGuarantee" : "guarantee"]}.`;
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
  byId("notion").textContent = describeNotion(desk.sheet);
  byId("ask").hidden = !desk.sheet.people;
  byId("comparison").hidden = !desk.sheet.people && !desk.sheet.file;
}

function onTyping(change: Partial<Sheet>, cell?: string): void {
  desk.edit(change, cell);
  showControls();
  clearTimeout(typing);
  typing = window.setTimeout(() => results.refresh(), TYPING_PAUSE_MS);
}

/** Makes a change that did not come from the table, and redraws everything. */
async function act(change: () => unknown): Promise<void> {
  tell();
  clearTimeout(typing);
  const { key } = desk;
  await change();
  if (desk.key !== key) forgetRevealed();
  showControls();
  showEditor(() => desk.sheet, onTyping);
  results.refresh();
}

/** Puts a new sheet on the desk, with its plan beside it. */
function begin(sheet: Sheet): Promise<void> {
  results.rewind();
  byId("desk").classList.remove("plan-first");
  forgetRevealed();
  return act(() => desk.create(sheet));
}

async function start(name: string, people?: string[], chores: readonly string[] = [""]): Promise<void> {
  const rows = chores.map((chore) => blankRow({ people }).with(0, chore));
  await begin(sheetOf(name, { people, rows, idle: [], unit: people && "minutes" }));
  if (people) reveal("common");
  showEditor(() => desk.sheet, onTyping);
  focusFirstCell();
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
  };
  await (key === desk.key ? act(() => desk.edit(replacement)) : begin(sheetOf(file.name, chores)));
  if (notices.length > 0) showNotices(notices, readAgain(desk.key));
}

async function openLink(fragment = location.hash.slice(1)): Promise<void> {
  const linked = await Promise.resolve(fragment)
    .then(readLink)
    .catch(() => undefined);
  const isApart = linked !== undefined && ("request" in linked || "plan" in linked);
  byId("form").hidden = !isApart;
  byId("desk").hidden = isApart;
  if (isApart) return "plan" in linked ? showPlan(linked.plan) : showForm(linked.request);
  dropLink();
  if (linked && "reply" in linked) return takeReply(linked.reply);
  await (linked ? begin(linked.sheet) : act(() => results.watchClock()));
  if (linked) byId("desk").classList.add("plan-first");
  if (!linked && fragment) tell("The link is damaged or cut off, so it was not opened.", true);
}

async function takeReply(reply: Reply): Promise<void> {
  const key =
    desk.sheet.survey === reply.survey ? desk.key : listSheets().findLast(({ survey }) => survey === reply.survey)?.key;
  let message = `These are ${reply.person}'s numbers for "${reply.name}", which is not in this browser. Copy the link, and paste it into the page where that sheet is.`;
  await act(async () => {
    if (!key) return;
    await desk.open(key);
    const merged = receive(desk.sheet, reply);
    desk.edit(merged.change);
    message = merged.message;
  });
  tell(message, !key);
}

byId("start").onclick = () => start("My chores", ["", ""]);
byId("start-network").onclick = () => start("My network");
chooser.onchange = () => act(() => desk.open(chooser.value).then(() => results.watchClock()));
form.onsubmit = (event) => event.preventDefault();
form.onchange = ({ target }) => {
  const { name, value } = target as HTMLInputElement;
  act(() =>
    name === "name" ? desk.edit({ name: value.trim() || "My chores" }) : desk.adjust({ [name]: value, ...NO_MOVES }),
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
  const link = linkTo({ sheet: desk.sheet });
  if (link) copy(link, "link", byId("messages"), "It holds the whole sheet, with everyone's numbers.");
  else tell("These chores are too many for a link. Share the file instead.", true);
};
byId("ask").onclick = async () => {
  const { people, chores } = requestOf(desk.sheet);
  if (people.length < 2 || chores.length === 0) return tell("First type everyone's name, and the chores.", true);
  await act(() => desk.edit({ ...ask(desk.sheet), comparison: "team" }));
  const link = linkTo({ request: requestOf(desk.sheet) });
  if (link)
    copy(
      link,
      "link",
      byId("messages"),
      "Send it to everyone. It holds the chores and nobody's numbers. Open each link that comes back in this browser, or paste it into this page.",
    );
  else tell("These chores are too many for a link.", true);
};
listenForInput({
  sheet: () => desk.sheet,
  edit: (change) => act(() => desk.edit(change)),
  begin: (chores) => begin(sheetOf("Pasted chores", chores)),
  startWith: (chores) => start("My chores", ["", ""], chores),
  openFile,
  openLink,
});
// A phone keeps the page open from one week to the next.
document.addEventListener("visibilitychange", () => {
  if (!document.hidden && desk.isOwn && weeksOver(desk.sheet) > 0) act(() => results.watchClock());
});
addEventListener("hashchange", () => openLink());
addEventListener("storage", async () => ((await desk.follow()) ? act(() => {}) : showControls()));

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
