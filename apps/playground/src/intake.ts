import { byId } from "./dom";
import { blankRow, type Chores, FIRST_COST, MOST_PEOPLE, MOST_ROWS, ownerOf, type Row, widthOf } from "./state";
import { cellOf, type Position } from "./views/cells";
import { tell } from "./views/messages";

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
    const namesCosts =
      cell?.row === -1 && grid.slice(1).every((line) => line.every((each) => each === "" || hasNumber([each])));
    if (cell && (namesCosts || (cell.row >= 0 && !isTable))) {
      const change = overlay(sheet(), grid, cell);
      return change
        ? edit(change)
        : tell(
            "The pasted cells do not fit in the table from there. Paste them with their header, or open them as a file.",
            true,
          );
    }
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

/** A household gets more people if the cells need that. `undefined` if they still do not fit. */
function overlay(
  { people, rows }: Chores,
  cells: string[][],
  { row: top, column: left }: Position,
): Partial<Chores> | undefined {
  const widest = (grid: string[][]) => grid.reduce((most, line) => Math.max(most, line.length), 0);
  // A chore with one number for each person leaves out how often it comes up.
  const lacksCount = people && left === 0 && widest(cells) === people.length + 1;
  const grid = lacksCount ? cells.map((line, at) => line.toSpliced(1, 0, rows[top + at]?.[1] ?? "")) : cells;
  const extra = Math.max(left + widest(grid) - (widthOf({ people }) - 1), 0);
  if (top + grid.length > MOST_ROWS || (people ? people.length + extra > MOST_PEOPLE : extra > 0)) return undefined;
  const blanks = new Array<string>(extra).fill("");
  const over = (old: Row, line: string[] = [], start = left) => old.map((text, column) => line[column - start] ?? text);
  const length = Math.max(rows.length, top + grid.length);
  return {
    people: people && over(people.concat(blanks), top < 0 ? grid[0] : [], left - FIRST_COST),
    rows: Array.from({ length }, (_, at) => {
      const old = rows[at] ?? blankRow({ people });
      return over(old.slice(0, -1).concat(blanks, ownerOf(old)), grid[at - top]);
    }),
  };
}
