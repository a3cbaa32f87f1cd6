import { bar, button, byId, fill, h, hint, menu, optionsOf } from "../dom";
import { type OnChange, withNewPeople, withoutPerson, withoutRow, withPersonTerms } from "../edits";
import {
  blankRow,
  FIRST_COST,
  isBlank,
  MOST_PEOPLE,
  MOST_ROWS,
  nameAt,
  ownerOf,
  partiesOf,
  type Row,
  type Sheet,
  termOf,
  widthOf,
} from "../state";
import { cellId, focusCell, navigate, offerDash } from "./cells";
import { type Column, columnsOf, typedColumns } from "./columns";
import { isShown, reveal, showRules } from "./rules";

const NETWORK_HINT =
  "Each chore belongs to one of two parties, or to A alone. A cost of 0 means that it is free to that party.";

/** On a phone, a row folds into two lines, and up to this many people fit on the second. */
const MOST_FOLDED = 4;

const classOf = ({ kind, person, heading }: Column) =>
  `${kind}${person !== undefined ? " own" : heading === "Everyone" ? " common" : ""}`;

export function focusFirstCell(): void {
  if (!focusCell({ row: -1, column: FIRST_COST })) focusCell({ row: 0, column: 0 });
}

/** The table of chores, which always ends in a blank row. Typing does not redraw it, so the cursor stays where it is. */
export function showEditor(current: () => Sheet, onChange: OnChange): void {
  const { people, file } = current();
  const reshape = (change?: Partial<Sheet>) => {
    if (change) onChange(change);
    showEditor(current, onChange);
  };
  const updateRules = () => showRules(current, onChange, reshape);
  updateRules();
  byId("desk").classList.toggle("wide", !file && columnsOf(current()).length > 9);
  if (file) {
    fill(byId("editor"), h("p", {}, [h("bdi", {}, file.name), " is too large to edit here."]));
    return;
  }
  const fixOwners = () => {
    reveal("owner");
    reshape();
  };
  fill(byId("editor"), [
    h("div", { className: "scroll" }, tableOf(current, onChange, reshape, updateRules)),
    people ? householdHint(current(), reshape) : hint(NETWORK_HINT),
    bar(
      people ? peopleButtons(current, reshape) : !isShown("owner", current()) && button("Fix who does what", fixOwners),
    ),
    !people && idleField(current().idle, onChange),
  ]);
}

function tableOf(
  current: () => Sheet,
  onChange: OnChange,
  reshape: (change: Partial<Sheet>) => void,
  onRename: () => void,
): HTMLElement {
  const { people, rows } = current();
  const columns = columnsOf(current());
  const ownerColumn = widthOf({ people }) - 1;
  const body = h("tbody");
  const fields: (HTMLInputElement | HTMLSelectElement)[][] = [];
  const rowAt = (row: number) => current().rows[row] ?? blankRow({ people });

  /** Brings the labels and the choice of owners up to date with the names. */
  const relabel = (row: number) =>
    fields[row].forEach((field, at) => {
      field.ariaLabel = `${columns[at].labelIn(current())}, row ${row + 1}`;
      if (columns[at].person !== undefined) field.setAttribute("placeholder", termOf(rowAt(row), "common"));
      if (columns[at].kind !== "owner") return;
      const owner = ownerOf(rowAt(row));
      const parties = partiesOf(current(), rowAt(row)).filter(([id, name]) => name || id === owner);
      field.replaceChildren(new Option("anyone", ""), ...optionsOf(parties, owner));
    });
  const set = (row: number, { column, person }: Column, text: string) => {
    const edited = rowAt(row).with(column, text);
    const all = Array.from({ length: Math.max(current().rows.length, row + 1) }, (_, at) => rowAt(at));
    const answers =
      person !== undefined &&
      current().terms?.[person]?.isAsked &&
      withPersonTerms(current(), (at) => at === person && { isAsked: undefined });
    onChange({ rows: all.with(row, edited), ...answers }, cellId({ row, column }));
    if (answers) onRename();
    if (column !== ownerColumn) relabel(row);
    resize();
    if (row === fields.length - 1 && row + 1 < MOST_ROWS) addLine(rowAt(row + 1));
  };
  const addLine = (cells: Row) => {
    const row = fields.length;
    fields.push(
      columns.map((column) =>
        fieldOf(cellId({ row, column: column.column }), column, cells[column.column], (text) => set(row, column, text)),
      ),
    );
    const remove = button("×", () => reshape(withoutRow(current(), row)), {
      id: `remove-${row}`,
      className: "quiet",
      ariaLabel: `Remove row ${row + 1}`,
    });
    body.append(
      h("tr", {}, [
        fields[row].map((field, at) => h("td", { className: classOf(columns[at]) }, field)),
        h("td", { className: "remove" }, remove),
      ]),
    );
    relabel(row);
  };
  for (const cells of rows) addLine(cells);
  if (rows.length < MOST_ROWS && !isBlank(rows.at(-1) ?? ["?"])) addLine(blankRow({ people }));

  const table = h("table", { className: people && people.length <= MOST_FOLDED ? "chores folding" : "chores" });
  const sizes = columns.map(() => h("col"));
  /** The first column takes any room that is left. */
  const resize = () => {
    const widths = columns.map((column) => column.remIn(current()));
    for (const [at, size] of sizes.entries()) size.style.width = at > 0 ? `${widths[at]}rem` : "";
    byId("desk").style.setProperty("--table", `${widths.reduce((sum, width) => sum + width, 1.7)}rem`);
  };
  const heading = (own: Column) => {
    const { heading: text, column, person } = own;
    if (person === undefined) return h("th", { scope: "col", className: classOf(own) }, text);
    const id = cellId({ row: -1, column });
    const input = h("input", {
      id,
      value: people?.[person],
      placeholder: "name",
      ariaLabel: `Person ${person + 1}`,
      autocomplete: "off",
      dir: "auto",
    });
    input.oninput = () => {
      onChange({ people: current().people?.with(person, input.value) }, id);
      for (const row of fields.keys()) relabel(row);
      resize();
      onRename();
    };
    // Enter after the last name makes room for another. In that empty place, it goes on to the chores.
    input.onkeydown = (event) => {
      const count = current().people?.length ?? 0;
      if (event.key !== "Enter" || event.isComposing || person < count - 1) return;
      const isEmpty = input.value.trim() === "" && current().rows.every((row) => row[column] === "");
      if (isEmpty ? count <= 2 : count >= MOST_PEOPLE) return;
      event.stopPropagation();
      if (!isEmpty) return addPerson(current, reshape);
      reshape(withoutPerson(current(), person));
      focusCell({ row: 0, column: 0 });
    };
    return h("td", { className: "person own" }, input);
  };
  table.append(
    h("colgroup", {}, [sizes, h("col", { className: "remove" })]),
    h("thead", {}, h("tr", {}, [columns.map(heading), h("td", { className: "remove" })])),
    body,
  );
  resize();
  navigate(table, typedColumns(current()));
  offerDash(table, (column) => {
    const person = columns.find((each) => each.column === column)?.person;
    return person === undefined ? undefined : nameAt(current(), person);
  });
  return table;
}

function fieldOf(id: string, { kind, placeholder = "" }: Column, value: string, set: (text: string) => void) {
  if (kind === "owner") {
    const select = h("select", { id, onchange: () => set(select.value) });
    return select;
  }
  const input: HTMLInputElement =
    kind === "tick"
      ? h("input", { id, type: "checkbox", checked: value !== "", onchange: () => set(input.checked ? "yes" : "") })
      : h("input", {
          id,
          value,
          placeholder,
          autocomplete: "off",
          dir: "auto",
          inputMode: kind === "number" ? "decimal" : "text",
          oninput: () => set(input.value),
        });
  return input;
}

function householdHint(sheet: Sheet, reshape: (change: Partial<Sheet>) => void): HTMLElement {
  const { unit = "points" } = sheet;
  const units = h("select", { id: "unit", ariaLabel: "Unit" }, optionsOf(["minutes", "hours", "points"], unit));
  units.onchange = () => reshape({ unit: units.value });
  const [before, after] =
    unit === "points"
      ? ["Give each chore ", " for how much each person minds it, each time."]
      : ["Write how many ", " each chore takes each person, each time."];
  const blanks = isShown("common", sheet)
    ? " One number under Everyone is enough. Give a person their own where it differs, or a dash (-) if they cannot do it."
    : " Leave it blank if they cannot do it.";
  return hint([before, units, after, blanks]);
}

function addPerson(current: () => Sheet, reshape: (change: Partial<Sheet>) => void): void {
  const count = current().people?.length ?? 0;
  const widened = withNewPeople(current(), [""]);
  const sheet = { ...current(), ...widened };
  // A rest that holds for everyone holds for the newcomer.
  const rests = new Set(current().people?.map((_, at) => sheet.terms?.[at]?.rest));
  reshape({
    ...widened,
    ...withPersonTerms(sheet, (at) => at === count && rests.size === 1 && { rest: sheet.terms?.[0]?.rest }),
  });
  focusCell({ row: -1, column: FIRST_COST + count });
}

function peopleButtons(current: () => Sheet, reshape: (change: Partial<Sheet>) => void): HTMLElement[] {
  const count = current().people?.length ?? 0;
  const add = () => addPerson(current, reshape);
  const remove = (at: string) => reshape(withoutPerson(current(), Number(at)));
  const remover = menu("Remove a person…", [], remove, {
    id: "remove-person",
    ariaLabel: "Remove a person",
    disabled: count <= 2,
  });
  remover.onfocus = () => {
    const names = current().people?.map((name, at) => new Option(name || `person ${at + 1}`, String(at))) ?? [];
    remover.replaceChildren(remover.options[0], ...names);
  };
  return [h("button", { id: "add-person", disabled: count >= MOST_PEOPLE, onclick: add }, "Add a person"), remover];
}

function idleField(idle: readonly string[], onChange: OnChange): HTMLElement {
  const field = h("textarea", { id: "idle", rows: 2, value: idle.join("\n") });
  field.oninput = () => onChange({ idle: field.value.split("\n") }, "idle");
  return h("details", { open: idle.some(Boolean) }, [
    h("summary", {}, "Parties without a chore"),
    h("label", {}, ["One name a line. Others can envy them, so they count.", field]),
  ]);
}
