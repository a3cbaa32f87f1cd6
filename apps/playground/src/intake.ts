import { byId } from "./dom";
import { bareChores, cellsOf, isNumber, overlay, underOwnHeadings } from "./pasted";
import type { Chores, Sheet } from "./state";
import { cellOf } from "./views/cells";
import { typedColumns } from "./views/columns";
import { tell } from "./views/messages";

export interface Intake {
  sheet(): Sheet;
  begin(chores: Chores): void;
  edit(change: Partial<Chores>): void;
  openFile(file: File): void;
  openLink(fragment: string): void;
  startWith(chores: readonly string[]): void;
}

/** The ways in besides typing: the file chooser, dropping a file, and pasting cells. */
export function listenForInput({ sheet, begin, edit, openFile, openLink, startWith }: Intake): void {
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
    // A reply may have been opened in another browser than the one that has the sheet.
    const reply = /#(reply\.[\w-]+)\s*$/.exec(text)?.[1];
    if (reply) {
      event.preventDefault();
      return openLink(reply);
    }
    if (!/[\t\r\n]/.test(text) || event.target instanceof HTMLTextAreaElement) return;
    event.preventDefault();
    const grid = cellsOf(text);
    const own = underOwnHeadings(grid);
    if (own) return begin(own);
    const cell = cellOf(event.target);
    const hasNumber = (line: string[]) => line.some(isNumber);
    // A header makes it a whole table, in any layout that a file may have. So does text that has no tabs but commas.
    const isTable =
      grid[0].length > 1
        ? !hasNumber(grid[0]) && grid.some(hasNumber)
        : /[,;{]/.test(grid[0][0]) && !hasNumber(grid[0]);
    const namesCosts =
      cell?.row === -1 && grid.slice(1).every((line) => line.every((each) => each === "" || hasNumber([each])));
    if (cell && (namesCosts || (cell.row >= 0 && !isTable))) {
      const change = overlay(sheet(), grid, cell.row, cell.column, typedColumns(sheet()));
      return change
        ? edit(change)
        : tell(
            "The pasted cells do not fit in the table from there. Paste them with their header, or open them as a file.",
            true,
          );
    }
    const chores = bareChores(grid);
    if (chores) return startWith(chores);
    const isListOfPairs = !isTable && grid[0].length === 5 && !hasNumber(grid[0].slice(0, 3));
    openFile(new File([isListOfPairs ? `chore\ta\tb\tcost_a\tcost_b\n${text}` : text], "Pasted chores"));
  });
}
