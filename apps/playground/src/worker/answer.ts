import { type CalendarOptions, drawSvg, writeCalendar, writeResult } from "@efx-orient/formats";
import { listed, quote } from "@efx-orient/model/internal";
import { isPlan } from "@efx-orient/model/internal/team";
import type { Asked } from "../plans";
import { isForTeam, nameAt } from "../state";
import { paperAnswer } from "./paper/paper-answer";
import { read } from "./sheet/reading";
import { type Answer, type Format, NOTHING, type Progress, type Shown } from "./shown";
import { teamAnswer } from "./team/team-answer";
import { KEPT, PARTLY_KEPT } from "./team/team-words";

const TYPES = { csv: "text/csv", json: "application/json", svg: "image/svg+xml", ics: "text/calendar" };

const UNIMPROVED = "While Options names a solver or a reduction, improving is off, so a plan with less envy may exist.";

let shown: Shown | undefined;

export async function answer(sheet: Asked, progress: Progress): Promise<Answer> {
  const reading = await read(sheet);
  const { loaded, missing, skipped, question, remarks, warnings } = reading;
  const names = listed(missing, (person) => nameAt(sheet, person));
  if (reading.isEmpty) {
    const first = sheet.people
      ? "Type your names, with Enter after each. Press Enter once more, and type your chores."
      : "Type a chore, its two parties and their costs.";
    const hint = sheet.survey && missing.length > 0 ? `Waiting for the numbers of ${names}.` : first;
    return { ...NOTHING, headline: "Your plan will appear here.", guarantees: [hint], question: "", remarks };
  }

  // A plan that lacks a chore or someone's numbers is no file of ours, and one that lacks numbers is not called fair.
  const lacking =
    missing.length > 0 ? "everyone's numbers are in" : skipped.length > 0 && `${listed(skipped, quote)} can be counted`;
  const complete = ({ answer: own, result }: Shown): Answer => {
    const isWaiting = missing.length > 0 && own.weeks.length > 0;
    const isDraft = isWaiting && !own.settled;
    const isUnimproved = (sheet.solver || sheet.reduction) && result?.status === "found" && !result.envyFree;
    return {
      ...own,
      guarantees: own.guarantees.concat(isUnimproved && sheet.goal === "any" ? UNIMPROVED : []),
      isHedged: isWaiting || own.headline === KEPT || own.headline === PARTLY_KEPT,
      question,
      remarks,
      omitted: skipped.concat(own.omitted ?? []),
      warnings: warnings.concat(own.warnings),
      ...(lacking &&
        own.formats.length > 0 && {
          formats: [],
          withheld: `The calendar and the downloads come back once ${lacking}.`,
        }),
      ...(isWaiting && {
        headline: `${isDraft && !sheet.givenOut && !sheet.past ? "A draft" : "The plan so far"}, until ${names} ${missing.length > 1 ? "have" : "has"} given their numbers.`,
        guarantees: ["Until then, it guesses that they mind each chore as the others do."],
        technical: [],
        plan: own.plan && { ...own.plan, isDraft: isDraft || undefined },
      }),
    };
  };
  shown = await (isForTeam(sheet)
    ? teamAnswer(sheet, reading, { ...progress, onDraft: (draft) => progress.onDraft(complete(draft)) })
    : paperAnswer(sheet, loaded, progress));
  return complete(shown);
}

/** Without this mark, Excel reads a CSV in the machine's old encoding, and "Chloé" comes out garbled. */
const BYTE_ORDER_MARK = "\ufeff";

/** The last answer as a file. `start` is the first day of a calendar, and `zone` its time zone. */
export async function download({ format, ...calendar }: { format: Format } & CalendarOptions): Promise<Blob> {
  if (!shown?.result) throw new Error("There is no answer to save yet.");
  const { instance, result } = shown;
  const type = TYPES[format];
  if (format === "svg") return new Blob([await drawSvg(instance, result)], { type });
  if (format !== "ics") {
    const opening: BlobPart[] = format === "csv" ? [BYTE_ORDER_MARK] : [];
    return new Blob(opening.concat(Array.from(writeResult(instance, result, format).chunks)), { type });
  }
  if (!isPlan(result)) throw new Error("Only a household's plan can be a calendar.");
  return new Blob(Array.from((await writeCalendar(result, calendar)).chunks), { type });
}
