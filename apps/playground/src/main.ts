import { notionOf } from "@efx-orient/model/internal";
import { Client } from "./client";
import { button, byId, fill, h } from "./dom";
import { GALLERY } from "./gallery";
import { listenForInput } from "./intake";
import { linkTo, restore, save, takeLink } from "./persistence";
import { Results } from "./results";
import { type Chores, DEFAULT_SETTINGS, OWNER, type Settings, type State, withCell } from "./state";
import { showEditor } from "./views/editor";

const BEST = "The strongest of EFX0, EFX−, EF1, EF2 and so on that can be met. Nothing is set aside.";
const TYPING_PAUSE_MS = 200;

let state: State = (await restore()) ?? { ...GALLERY.Neighbours, ...DEFAULT_SETTINGS };
let previous: State | undefined;
let typing: number | undefined;
const form = byId<HTMLFormElement>("settings");
const importer = new Client();
const results = new Results({
  state: () => state,
  choose: show,
  fix: (row, owner) => show({ rows: state.rows.with(row, withCell(state.rows[row], OWNER, owner)) }),
  tell,
});

function describeNotion(fairness: string): string {
  try {
    return fairness === "best" ? BEST : `This means that ${notionOf(fairness).guarantee}.`;
  } catch {
    // A link may name any notion. The answer says what is wrong with it.
    return "";
  }
}

function tell(messages: readonly string[], isError = false): void {
  fill(
    byId("messages"),
    messages.map((message) => h("p", { className: isError ? "error" : "" }, `${isError ? "⚠ " : ""}${message}`)),
  );
  if (isError) byId("messages").scrollIntoView({ block: "nearest" });
}

function update(change: Partial<State>): void {
  state = { ...state, ...change };
  clearTimeout(typing);
  tell([]);
  save(state).catch(() =>
    tell(["This browser did not let the page save your edits, so a reload will lose them."], true),
  );
}

function onTyping(chores: Chores): void {
  update(chores);
  typing = window.setTimeout(() => results.refresh(), TYPING_PAUSE_MS);
}

/** Applies a change that did not come from the table, and redraws everything. */
function show(change: Partial<State>, notices?: readonly string[]): void {
  update(change);
  for (const select of form.querySelectorAll("select")) select.value = state[select.name as keyof Settings];
  byId("notion").textContent = describeNotion(state.fairness);
  showEditor(state, onTyping);
  results.refresh(notices);
}

/** Replaces all the chores, and keeps the old ones within reach. */
function replace(next: Chores & Partial<Settings>, notices?: readonly string[]): void {
  const isExample = Object.values(GALLERY).some(({ rows }) => JSON.stringify(rows) === JSON.stringify(state.rows));
  if (!isExample) previous = state;
  byId("undo").hidden = !previous;
  show({ file: undefined, ...next }, notices);
}

function openLink(): boolean {
  try {
    const linked = takeLink();
    if (linked) replace(linked);
    return linked !== undefined;
  } catch {
    show({});
    tell(["The link is damaged or cut off, so it was not opened."], true);
    return true;
  }
}

for (const [name, chores] of Object.entries(GALLERY))
  byId("gallery").append(button(name, () => replace({ ...chores, fairness: "efx0", goal: "any" })));
form.onchange = () => show(Object.fromEntries(new FormData(form)));
byId("undo").onclick = () => {
  const restored = previous;
  previous = undefined;
  if (restored) replace(restored);
};
byId("share").onclick = async () => {
  const link = linkTo(state);
  if (!link) return tell(["These chores are too many for a link. Share the file instead."], true);
  const isCopied = await navigator.clipboard?.writeText(link).then(
    () => true,
    () => false,
  );
  fill(
    byId("messages"),
    h("label", {}, [
      isCopied ? "The link is copied." : "Copy this link:",
      h("input", { id: "link", readOnly: true, value: link }),
    ]),
  );
};
listenForInput({
  editRows: (edit) => replace({ rows: edit(state.rows), idle: state.idle }),
  async openFile(file) {
    tell([`Reading ${file.name}…`]);
    const outcome = await importer.run("importFile", file);
    if (outcome && "failure" in outcome) tell([outcome.failure.message], true);
    else if (outcome) replace(outcome.value.chores, outcome.value.notices);
  },
});
addEventListener("hashchange", openLink);
if (!openLink()) show({});
