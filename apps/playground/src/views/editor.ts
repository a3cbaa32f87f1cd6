import { button, byId, fill, h } from "../dom";
import {
  blankRow,
  type Chores,
  FIRST_COST,
  isBlank,
  MOST_PEOPLE,
  MOST_ROWS,
  ownerOf,
  type Row,
  widthOf,
} from "../state";
import { cellId, focusCell, navigate } from "./cells";

const PAIR_COLUMNS = ["Chore", "Party A", "Party B", "Cost to A", "Cost to B"];
const HINTS = {
  household:
    "Count is how often a chore comes up. Write how much each person minds the chore, each time: in minutes, or from 0 to 10. Each may use their own scale. Leave it blank if they cannot do it.",
  network: "Each chore belongs to one of two parties, or to A alone. A cost of 0 means that it is free to that party.",
};

/** `cell` names what is being typed in, so that its keystrokes are undone together. */
type OnChange = (change: Partial<Chores>, cell?: string) => void;

let showsOwners = false;

export function focusFirstCell(): void {
  if (!focusCell({ row: -1, column: FIRST_COST })) focusCell({ row: 0, column: 0 });
}

/** The table of chores, which always ends in a blank row. Typing does not redraw it, so the cursor stays where it is. */
export function showEditor(current: () => Chores, onChange: OnChange): void {
  const { people, rows, file } = current();
  if (file) {
    fill(byId("editor"), h("p", {}, [h("bdi", {}, file.name), " is too large to edit here."]));
    return;
  }
  const reshape = (change: Partial<Chores>) => {
    onChange(change);
    showEditor(current, onChange);
  };
  const ownerColumn = widthOf({ people }) - 1;
  const hasOwners = showsOwners || rows.some(ownerOf);
  const body = h("tbody");
  const labelOf = (column: number) =>
    people
      ? (["Chore", "How often"][column] ??
        `Cost to ${current().people?.[column - FIRST_COST] || `person ${column - 1}`}`)
      : PAIR_COLUMNS[column];
  const rowAt = (row: number) => current().rows[row] ?? blankRow({ people });

  /** Brings the labels and the choice of owners up to date with the names. */
  const relabel = (row: number) => {
    for (let column = 0; column < ownerColumn; column++)
      byId(cellId({ row, column })).ariaLabel = `${labelOf(column)}, row ${row + 1}`;
    const names = new Set((current().people ?? rowAt(row).slice(1, 3)).filter(Boolean));
    const options = Array.from(names, (name) => new Option(name, name, false, name === ownerOf(rowAt(row))));
    document
      .getElementById(cellId({ row, column: ownerColumn }))
      ?.replaceChildren(new Option("anyone", ""), ...options);
  };
  const set = (row: number, column: number, text: string) => {
    const edited = rowAt(row).with(column, text);
    const namesOwner =
      !people && (column === 1 || column === 2) && ownerOf(edited) !== "" && rowAt(row)[column] === ownerOf(edited);
    const all = Array.from({ length: Math.max(current().rows.length, row + 1) }, (_, at) => rowAt(at));
    onChange({ rows: all.with(row, namesOwner ? edited.with(ownerColumn, text) : edited) }, cellId({ row, column }));
    if (column !== ownerColumn) relabel(row);
    if (row === body.querySelectorAll("tr:not(.remark)").length - 1 && row + 1 < MOST_ROWS) {
      body.append(line(rowAt(row + 1), row + 1));
      relabel(row + 1);
    }
  };
  const line = (cells: Row, row: number) => {
    const inputs = cells.slice(0, ownerColumn).map((value, column) => {
      const isNumber = people ? column > 0 : column > 2;
      const placeholder = column === 0 ? "new chore" : people && column === 1 ? "1" : "";
      const input = h("input", {
        id: cellId({ row, column }),
        value,
        placeholder,
        autocomplete: "off",
        dir: "auto",
        inputMode: isNumber ? "decimal" : "text",
      });
      input.oninput = () => set(row, column, input.value);
      return h("td", { className: isNumber ? "number" : "" }, input);
    });
    const owner = h("select", { id: cellId({ row, column: ownerColumn }), ariaLabel: `Fixed owner, row ${row + 1}` });
    owner.onchange = () => set(row, ownerColumn, owner.value);
    const remove = button("×", () => reshape({ rows: current().rows.toSpliced(row, 1) }), {
      id: `remove-${row}`,
      className: "quiet",
      ariaLabel: `Remove row ${row + 1}`,
    });
    return h("tr", {}, [
      inputs,
      hasOwners && h("td", { className: "owner" }, owner),
      h("td", { className: "remove" }, remove),
    ]);
  };
  const shown = rows.length < MOST_ROWS && !isBlank(rows.at(-1) ?? ["?"]) ? rows.concat([blankRow({ people })]) : rows;
  for (const [row, cells] of shown.entries()) body.append(line(cells, row));

  const person = (name: string, at: number) => {
    const id = cellId({ row: -1, column: FIRST_COST + at });
    const input = h("input", {
      id,
      value: name,
      placeholder: "name",
      ariaLabel: `Person ${at + 1}`,
      autocomplete: "off",
      dir: "auto",
    });
    input.oninput = () => {
      const { people: names = [], rows: all } = current();
      const renamed = all.map((row) =>
        names[at] && ownerOf(row) === names[at] ? row.with(ownerColumn, input.value) : row,
      );
      onChange({ people: names.with(at, input.value), rows: renamed }, id);
      for (let row = 0; row < body.querySelectorAll("tr:not(.remark)").length; row++) relabel(row);
    };
    return h("td", { className: "person" }, input);
  };
  const heading = (label: string, className = "") => h("th", { scope: "col", className }, label);
  const headings = people
    ? [heading("Chore", "chore"), heading("Count", "count"), people.map(person)]
    : PAIR_COLUMNS.map((label, column) => heading(label, column > 2 ? "cost" : ""));
  const head = h(
    "thead",
    {},
    h("tr", {}, [headings, hasOwners && heading("Goes to", "owner"), h("td", { className: "remove" })]),
  );
  const table = h("table", { className: "chores" }, [head, body]);
  table.style.minWidth = `${(people ? 10 + 3.2 * people.length : 19) + (hasOwners ? 5.5 : 0)}rem`;
  navigate(table, ownerColumn);

  const revealOwners = () => {
    showsOwners = true;
    showEditor(current, onChange);
  };
  fill(byId("editor"), [
    h("div", { className: "scroll" }, table),
    h("p", { className: "hint" }, HINTS[people ? "household" : "network"]),
    h("div", { className: "bar" }, [
      people && peopleButtons(current, reshape),
      !hasOwners && button("Fix who does what", revealOwners),
    ]),
    !people && idleField(current().idle, onChange),
  ]);
  for (const row of shown.keys()) relabel(row);
}

function peopleButtons(current: () => Chores, reshape: (change: Partial<Chores>) => void): HTMLElement[] {
  const count = current().people?.length ?? 0;
  const add = () => {
    const { people = [], rows } = current();
    reshape({ people: people.concat(""), rows: rows.map((row) => row.toSpliced(-1, 0, "")) });
    focusCell({ row: -1, column: FIRST_COST + count });
  };
  const remover = h("select", { id: "remove-person", ariaLabel: "Remove a person", disabled: count <= 2 });
  remover.onfocus = () => {
    const names = current().people?.map((name, at) => new Option(name || `person ${at + 1}`, String(at))) ?? [];
    remover.replaceChildren(new Option("Remove a person…", ""), ...names);
  };
  remover.add(new Option("Remove a person…", ""));
  remover.onchange = () => {
    const [{ people = [], rows }, at] = [current(), Number(remover.value)];
    const without = (row: Row) =>
      row.with(-1, ownerOf(row) === people[at] ? "" : ownerOf(row)).toSpliced(FIRST_COST + at, 1);
    reshape({ people: people.toSpliced(at, 1), rows: rows.map(without) });
  };
  return [button("Add a person", add, { id: "add-person", disabled: count >= MOST_PEOPLE }), remover];
}

function idleField(idle: readonly string[], onChange: OnChange): HTMLElement {
  const field = h("textarea", { id: "idle", rows: 2, value: idle.join("\n") });
  field.oninput = () => onChange({ idle: field.value.split("\n") }, "idle");
  return h("details", { open: idle.some(Boolean) }, [
    h("summary", {}, "Parties without a chore"),
    h("label", {}, ["One name a line. Others can envy them, so they count.", field]),
  ]);
}
