import { button, byId, h, prose } from "../dom";
import type { Remark } from "../worker/sheet/rows";

/** A household's names are row -1. */
export interface Position {
  readonly row: number;
  readonly column: number;
}

export const cellId = ({ row, column }: Position) => `cell_${row}_${column}`;

export function cellOf(element: EventTarget | null): Position | undefined {
  const [, row, column] = element instanceof HTMLInputElement ? (/^cell_(-?\d+)_(\d+)$/.exec(element.id) ?? []) : [];
  return row ? { row: Number(row), column: Number(column) } : undefined;
}

export function focusCell(position: Position): boolean {
  const input = document.getElementById(cellId(position)) as HTMLInputElement | null;
  input?.focus();
  input?.select?.();
  return input !== null;
}

/** Moves as in a spreadsheet. Enter goes down, and back to the column in which a run of Tabs began. `columns` are the fields for text, from the left. */
export function navigate(table: HTMLElement, columns: readonly number[]): void {
  let home: number | undefined;
  table.onpointerdown = () => {
    home = undefined;
  };
  table.onkeydown = (event) => {
    const cell = cellOf(event.target);
    if (!cell || !columns.includes(cell.column) || event.isComposing || event.altKey || event.ctrlKey || event.metaKey)
      return;
    const { row } = cell;
    const column = columns.indexOf(cell.column);
    const { selectionStart, selectionEnd, value } = event.target as HTMLInputElement;
    const step = event.shiftKey ? -1 : 1;
    const isAllSelected = selectionStart === 0 && selectionEnd === value.length;
    const go = (down: number, to: number) => to < columns.length && focusCell({ row: row + down, column: columns[to] });
    const moves: Record<string, () => boolean> = {
      Tab: () => go(0, column + step) || (row >= 0 && go(step, step > 0 ? 0 : columns.length - 1)),
      Enter: () => (row < 0 ? go(0, column + 1) || go(1, 0) : go(step, home ?? column)),
      ArrowUp: () => go(-1, column),
      ArrowDown: () => go(1, column),
      ArrowLeft: () => !event.shiftKey && (isAllSelected || selectionEnd === 0) && go(0, column - 1),
      ArrowRight: () => !event.shiftKey && (isAllSelected || selectionStart === value.length) && go(0, column + 1),
    };
    if (!moves[event.key]) return;
    if (moves[event.key]()) event.preventDefault();
    home = event.key === "Tab" && row >= 0 ? (home ?? column) : undefined;
    if (cellOf(document.activeElement)?.row !== row) home = undefined;
  };
}

/** A phone's keypad for numbers has no dash, so there a button stands under the cost that has the cursor. */
export function offerDash(table: HTMLElement, personIn: (column: number) => string | undefined): void {
  table.addEventListener("focusin", ({ target }) => {
    const cell = cellOf(target);
    if (!cell) return;
    table.querySelector(".dash")?.remove();
    const [input, name] = [target as HTMLInputElement, personIn(cell.column)];
    const line = input.closest("tr");
    if (!line || name === undefined || cell.row < 0) return;
    const typeDash = () => {
      input.value = "-";
      input.dispatchEvent(new Event("input"));
    };
    const cannot = button(prose(`${name} cannot do it`), typeDash);
    line.after(h("tr", { className: "dash aside" }, h("td", { colSpan: line.cells.length }, h("span", {}, cannot))));
  });
}

/** Puts each remark under its cell's row, and marks the rows of a conflict. */
export function markCells(remarks: readonly Remark[], conflictRows: readonly number[] = []): void {
  const editor = byId("editor");
  for (const old of editor.querySelectorAll(".remark")) old.remove();
  for (const input of editor.querySelectorAll("input")) {
    input.ariaInvalid = null;
    input.removeAttribute("aria-describedby");
    const cell = cellOf(input);
    input.classList.toggle("in-conflict", cell?.column === 0 && conflictRows.includes(cell.row));
    input.classList.remove("doubtful");
  }
  remarks.forEach((remark, at) => {
    const input = document.getElementById(cellId(remark));
    const line = input?.closest("tr");
    // Nobody needs telling that the row which they are typing is not finished.
    if (!input || !line || (remark.kind === "unfinished" && line.contains(document.activeElement))) return;
    if (remark.kind === "error") input.ariaInvalid = "true";
    else if (remark.kind !== "reading") input.classList.add("doubtful");
    input.setAttribute("aria-describedby", `remark-${at}`);
    const properties = {
      id: `remark-${at}`,
      className: { error: "error", reading: "hint", warning: "warning", unfinished: "warning" }[remark.kind],
      colSpan: line.cells.length,
    };
    const words = h("span", {}, prose(`${remark.kind === "reading" ? "↳" : "⚠"} ${remark.message}`));
    line.after(h("tr", { className: "remark aside" }, h("td", properties, words)));
  });
}
