import { button, byId, fill, h } from "../dom";
import { BLANK_ROW, type Chores, MOST_ROWS, OWNER, type Row, withCell } from "../state";
import type { Failure } from "../worker/main";

const COLUMNS = ["Chore", "Party A", "Party B", "Cost to A", "Cost to B"];

const cellId = (row: number, column: number) => `cell-${row}-${column}`;

export function cellOf(element: EventTarget | null): { row: number; column: number } | undefined {
  const [, row, column] = /^cell-(\d+)-([0-4])$/.exec((element as HTMLElement | null)?.id ?? "") ?? [];
  return row ? { row: Number(row), column: Number(column) } : undefined;
}

/** The table of chores. Typing reports the change without redrawing, so the cursor stays where it is. */
export function showEditor(initial: Chores, onChange: (chores: Chores) => void): void {
  let chores: Chores = { rows: initial.rows, idle: initial.idle, file: initial.file };
  const change = (next: Partial<Chores>, redraw = false) => {
    chores = { ...chores, ...next };
    onChange(chores);
    if (redraw) showEditor(chores, onChange);
  };
  if (chores.file) {
    const restart = button("Start a new table", () => change({ file: undefined, rows: [BLANK_ROW] }, true));
    fill(byId("editor"), [h("p", {}, `${chores.file.name} is too large to edit here.`), restart]);
    return;
  }

  const line = (row: Row, at: number) => {
    const owner = h("select", { id: cellId(at, OWNER), ariaLabel: `Fixed owner, row ${at + 1}` });
    const offer = ([, a, b, , , chosen]: Row) => {
      owner.replaceChildren(new Option("open", ""));
      for (const agent of new Set([a, b].filter(Boolean))) owner.add(new Option(agent, agent, false, agent === chosen));
    };
    const set = (column: number, text: string) => {
      const edited = withCell(chores.rows[at], column, text);
      const kept = edited[1] === edited[OWNER] || edited[2] === edited[OWNER] ? edited : withCell(edited, OWNER, "");
      change({ rows: chores.rows.with(at, kept) });
      if (column !== OWNER) offer(kept);
    };
    offer(row);
    owner.onchange = () => set(OWNER, owner.value);
    const inputs = COLUMNS.map((label, column) => {
      const input = h("input", {
        id: cellId(at, column),
        value: row[column],
        ariaLabel: `${label}, row ${at + 1}`,
        autocomplete: "off",
        inputMode: column > 2 ? "decimal" : "text",
      });
      input.oninput = () => set(column, input.value);
      return labelled(label, input);
    });
    const remove = button("×", () => change({ rows: chores.rows.toSpliced(at, 1) }, true), {
      id: `remove-${at}`,
      ariaLabel: `Remove row ${at + 1}`,
    });
    return h("tr", {}, [inputs, labelled("Fixed owner", owner), h("td", {}, remove)]);
  };
  const addRow = () => {
    change({ rows: chores.rows.concat([BLANK_ROW]) }, true);
    byId(cellId(chores.rows.length - 1, 0)).focus();
  };
  const idle = h("textarea", {
    id: "idle",
    rows: 2,
    value: chores.idle.join("\n"),
    oninput: () => change({ idle: idle.value.split("\n") }),
  });
  fill(byId("editor"), [
    h("table", { className: "chores" }, [
      h(
        "thead",
        {},
        h(
          "tr",
          {},
          COLUMNS.concat("Fixed owner").map((label) => h("th", { scope: "col" }, label)),
        ),
      ),
      h("tbody", {}, chores.rows.map(line)),
    ]),
    h("div", { className: "bar" }, button("Add a chore", addRow, { disabled: chores.rows.length >= MOST_ROWS })),
    h("details", { open: chores.idle.some(Boolean) }, [
      h("summary", {}, "Parties without a chore"),
      h("label", {}, ["One name a line. Others can envy them, so they count.", idle]),
    ]),
  ]);
}

function labelled(label: string, control: HTMLElement): HTMLElement {
  const cell = h("td", {}, control);
  cell.dataset.label = label;
  return cell;
}

/** Shows an error under its cell, and marks the rows of a conflict. */
export function markEditor(failure: Failure | undefined, conflictRows: readonly number[] = []): void {
  document.getElementById("cell-error")?.parentElement?.remove();
  for (const input of document.querySelectorAll("[aria-invalid]")) {
    input.removeAttribute("aria-invalid");
    input.removeAttribute("aria-describedby");
  }
  for (const [row, line] of document.querySelectorAll(".chores tbody tr").entries())
    line.classList.toggle("in-conflict", conflictRows.includes(row));
  const input = failure?.cell && document.getElementById(cellId(failure.cell.row, failure.cell.column));
  if (!input) return;
  input.setAttribute("aria-invalid", "true");
  input.setAttribute("aria-describedby", "cell-error");
  input
    .closest("tr")
    ?.after(
      h("tr", {}, h("td", { id: "cell-error", className: "error", colSpan: 7, role: "alert" }, `⚠ ${failure.message}`)),
    );
}
