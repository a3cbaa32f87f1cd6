import { drawSvg, writeCalendar, writeResult } from "@efx-orient/formats";
import { listed, quote } from "@efx-orient/model/internal";
import { isPlan } from "@efx-orient/model/internal/team";
import { isForTeam, missingIn, nameAt, type Sheet } from "../state";
import { paperAnswer } from "./paper-answer";
import { load } from "./sheet";
import { type Answer, type Format, NOTHING, type Progress, type Shown } from "./shown";
import { teamAnswer } from "./team-answer";

const TYPES = { csv: "text/csv", json: "application/json", svg: "image/svg+xml", ics: "text/calendar" };

let shown: Shown | undefined;

export async function answer(sheet: Sheet, progress: Progress): Promise<Answer> {
  const missing = isForTeam(sheet) ? missingIn(sheet) : [];
  const loaded = await load(isForTeam(sheet) ? sheet : { ...sheet, repeat: undefined }, missing);
  const { instance, remarks } = loaded;
  const skipped = remarks
    .filter(({ kind, row }) => kind !== "warning" && row >= 0)
    .map(({ row }) => sheet.rows[row][0] || `row ${row + 1}`);
  const names = listed(missing, (person) => nameAt(sheet, person));
  if (instance.choreCount === 0 || (!sheet.file && instance.agentCount < 2)) {
    const first = sheet.people
      ? "Type your names, with Enter after each. Press Enter once more, and type your chores."
      : "Type a chore, its two parties and their costs.";
    const hint = sheet.survey && missing.length > 0 ? `Waiting for the numbers of ${names}.` : first;
    return { ...NOTHING, headline: "Your plan will appear here.", guarantees: [hint], remarks };
  }

  /** A plan that lacks a chore or someone's numbers is no file of ours, and one that lacks numbers is not called fair. */
  const complete = ({ answer: own }: Shown): Answer => ({
    ...own,
    remarks,
    omitted: skipped.concat(own.omitted ?? []),
    warnings: (skipped.length > 0 ? [`Not counted yet: ${listed(skipped, quote)}.`] : []).concat(own.warnings),
    formats: skipped.length > 0 || missing.length > 0 ? [] : own.formats,
    ...(missing.length > 0 &&
      own.weeks.length > 0 && {
        headline: `A draft, until ${names} ${missing.length > 1 ? "have" : "has"} given their numbers.`,
        guarantees: ["Until then, the draft guesses that they mind each chore as the others do."],
        technical: [],
      }),
  });
  shown = await (isForTeam(sheet)
    ? teamAnswer(sheet, loaded, { ...progress, onDraft: (draft) => progress.onDraft(complete(draft)) })
    : paperAnswer(sheet, loaded, progress));
  return complete(shown);
}

/** The last answer as a file. `start` is the first day of a calendar. */
export async function download({ format, start }: { format: Format; start?: string }): Promise<Blob> {
  if (!shown?.result) throw new Error("There is no answer to save yet.");
  const { instance, result } = shown;
  const type = TYPES[format];
  if (format === "svg") return new Blob([await drawSvg(instance, result)], { type });
  if (format !== "ics") return new Blob(Array.from(writeResult(instance, result, format).chunks), { type });
  if (!isPlan(result)) throw new Error("Only a household's plan can be a calendar.");
  return new Blob(Array.from((await writeCalendar(result, { start })).chunks), { type });
}
