import { FIRST_COST, placeOf, type RowTerm, type Sheet, widthOf } from "../state";
import { isShown } from "./rules";

/** One column of the editor. */
export interface Column {
  /** Its place in a row. */
  readonly column: number;
  readonly kind: "text" | "number" | "tick" | "owner";
  readonly heading?: string;
  /** In place of a heading, for a column of a person's costs. */
  readonly person?: number;
  readonly placeholder?: string;
  labelIn(sheet: Sheet): string;
  /** Its width. */
  remIn(sheet: Sheet): number;
}

const ruler = document.createElement("canvas").getContext("2d");

/** On a phone, a long text must leave room for the numbers. */
const mostForText = () => (innerWidth < 500 ? 7.5 : 8.5);

/** Enough for this text in a cell. */
function remFor(text: string, least: number, most: number, weight = 400): number {
  if (ruler) ruler.font = `${weight} 16px system-ui, sans-serif`;
  const rem = (ruler?.measureText(text).width ?? 10 * text.length) / 16 + 1.1;
  return Math.min(Math.max(rem, least), most);
}

const longestIn = ({ rows }: Sheet, column: number) =>
  rows.reduce((longest, row) => (row[column].length > longest.length ? row[column] : longest), "");

/** The columns that are on show, from the left. */
export function columnsOf(sheet: Sheet): Column[] {
  const plain = (
    column: number,
    kind: Column["kind"],
    heading: string,
    rem: number,
    label = heading,
    placeholder = "",
  ): Column => ({
    column,
    kind,
    heading,
    placeholder,
    labelIn: () => label,
    remIn: (now) => (kind === "text" ? remFor(longestIn(now, column), rem, mostForText()) : rem),
  });
  const term = (name: RowTerm, kind: Column["kind"], heading: string, rem: number, label: string, placeholder = "") =>
    isShown(name, sheet) ? [plain(widthOf(sheet) + placeOf(name), kind, heading, rem, label, placeholder)] : [];
  const chore = plain(0, "text", "Chore", 6, "Chore", "new chore");
  const owner = term("owner", "owner", "Goes to", 5.5, "Fixed owner");
  if (!sheet.people) {
    return [
      chore,
      plain(1, "text", "Party A", 4),
      plain(2, "text", "Party B", 4),
      plain(3, "number", "Cost to A", 3.3),
      plain(4, "number", "Cost to B", 3.3),
    ].concat(owner);
  }
  const costs = sheet.people.map(
    (_, person): Column => ({
      column: FIRST_COST + person,
      kind: "number",
      person,
      labelIn: ({ people }) => `Cost to ${people?.[person] || `person ${person + 1}`}`,
      remIn: ({ people }) => remFor(people?.[person] || "name", 3, 8, 700),
    }),
  );
  return [chore].concat(
    term("slot", "text", "When", 4, "When", "any"),
    plain(1, "number", "Times", 3.1, "How often", "1"),
    term("people", "number", "People", 3.5, "People needed", "1"),
    term("common", "number", "Everyone", 4.8, "Cost to everyone"),
    costs,
    term("turns", "tick", "Take turns", 3.1, "Take turns"),
    owner,
  );
}

/** The places of those that take text, from the left. */
export const typedColumns = (sheet: Sheet) =>
  columnsOf(sheet).flatMap(({ kind, column }) => (kind === "text" || kind === "number" ? column : []));
