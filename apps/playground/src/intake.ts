import { byId } from "./dom";
import { blankRow, type Chores, MOST_ROWS, type Row, widthOf } from "./state";
import { cellOf } from "./views/cells";

export interface Intake {
  sheet(): Chores;
  edit(change: Partial<Chores>): void;
  openFile(file: File): void;
}

/** The ways in besides typing: the file chooser, dropping a file, and pasting cells. */
export function listenForInput({ sheet, edit, openFile }: Intake): void {
  const chooser = byId<HTMLInputElement>("file");
  byId("open").onclick = () => chooser.click();
  chooser.onchange = () => {
    if (chooser.files?.[0]) openFile(chooser.files[0]);
    chooser.value = "";
  };

  for (const type of ["dragover", "dragleave", "drop"] as const) {
    addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.toggle("dropping", type === "dragover");
      if (type === "drop" && event.dataTransfer.files[0]) openFile(event.dataTransfer.files[0]);
    });
  }

  addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain").replace(/[\r\n]+$/, "") ?? "";
    if (!/[\t\r\n]/.test(text) || event.target instanceof HTMLTextAreaElement) return;
    event.preventDefault();
    const grid = cellsOf(text);
    const cell = cellOf(event.target);
    const hasNumber = (line: string[]) => line.some((each) => /^[-−+]?[\d.,]+$/.test(each.trim()));
    // A header makes it a whole table, in any layout that a file may have. So does text that has no tabs but commas.
    const isTable =
      grid[0].length > 1
        ? !hasNumber(grid[0]) && grid.some(hasNumber)
        : /[,;{]/.test(grid[0][0]) && !hasNumber(grid[0]);
    const { row, column } = cell ?? { row: -1, column: 0 };
    const fits =
      row >= 0 && row + grid.length <= MOST_ROWS && grid.every((line) => column + line.length < widthOf(sheet()));
    if (fits && !isTable) return edit({ rows: overlay(sheet(), grid, row, column) });
    const isListOfPairs = !isTable && grid[0].length === 5 && !hasNumber(grid[0].slice(0, 3));
    openFile(new File([isListOfPairs ? `chore\ta\tb\tcost_a\tcost_b\n${text}` : text], "Pasted chores"));
  });
}

/** A spreadsheet puts tabs between cells, and quotes round a cell that holds a tab or a line break. */
function cellsOf(text: string): string[][] {
  const grid: string[][] = [[]];
  for (const [, quoted, plain, end] of `${text}\n`.matchAll(/(?:"((?:[^"]|"")*)"|([^\t\r\n]*))(\t|\r\n?|\n)/g)) {
    grid[grid.length - 1].push(quoted?.replaceAll('""', '"') ?? plain);
    if (end !== "\t") grid.push([]);
  }
  return grid.slice(0, -1);
}

function overlay(chores: Chores, grid: string[][], top: number, left: number): Row[] {
  return Array.from({ length: Math.max(chores.rows.length, top + grid.length) }, (_, at) => {
    const old = chores.rows[at] ?? blankRow(chores);
    return grid[at - top]?.reduce((row: Row, text, column) => row.with(left + column, text), old) ?? old;
  });
}
