import { byId } from "./dom";
import { bareChores, cellsOf, isDocument, isNumber, overlay, underOwnHeadings } from "./pasted";
import type { Chores, Sheet } from "./state";
import { cellOf } from "./views/cells";
import { typedColumns } from "./views/columns";
import { showNotices, tell } from "./views/messages";

export interface Intake {
  sheet(): Sheet;
  begin(chores: Chores): void;
  edit(change: Partial<Chores>): void;
  /** `unread` are the other files that came with it. */
  openFile(file: File, unread?: readonly File[]): void;
  openLink(fragment: string): void;
  startWith(chores: readonly string[]): Promise<void>;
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
      const [first, ...others] = type === "drop" ? event.dataTransfer.files : [];
      if (first) openFile(first, others);
    });
  }

  addEventListener("paste", async (event) => {
    const text = event.clipboardData?.getData("text/plain").replace(/[\r\n]+$/, "") ?? "";
    // A reply may have been opened in another browser than the one that has the sheet.
    const reply = /#(reply\.[\w-]+)/.exec(text)?.[1];
    if (reply) {
      event.preventDefault();
      return openLink(reply);
    }
    const read = (content: string) => openFile(new File([content], "Pasted chores"));
    const isTyped = event.target instanceof HTMLInputElement && !/[\t\r\n]/.test(text) && !isDocument(text);
    if (text === "" || isTyped || event.target instanceof HTMLTextAreaElement || byId("desk").hidden) return;
    event.preventDefault();
    if (isDocument(text)) return read(text);
    const grid = cellsOf(text);
    const own = underOwnHeadings(grid);
    if (own) return begin(own);
    const cell = cellOf(event.target);
    const hasNumber = (line: string[]) => line.some(isNumber);
    // A header makes it a whole table, in any layout that a file may have. So does text that has no tabs but commas.
    const chores = bareChores(grid);
    const isTable =
      grid[0].length > 1
        ? !hasNumber(grid[0]) && grid.some(hasNumber)
        : !chores && !hasNumber(grid[0]) && (/[,;]/.test(grid[0][0]) || cell?.column === 0);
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
    if (chores && grid.length > 1) {
      await startWith(chores);
      const choices = [{ label: "Read each line as a pair of names", reading: {} }];
      const mayBePairs = chores.every((chore) => chore.split(/\s+/).length === 2);
      return showNotices(mayBePairs ? [{ message: "Each line was read as a chore.", choices }] : [], () => read(text));
    }
    const isListOfPairs = !isTable && grid[0].length === 5 && !hasNumber(grid[0].slice(0, 3));
    read(isListOfPairs ? `chore\ta\tb\tcost_a\tcost_b\n${text}` : text);
  });
}
