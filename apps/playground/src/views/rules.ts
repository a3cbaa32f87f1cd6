import { listed } from "@efx-orient/model/internal";
import { daysAfter, startOf } from "../dates";
import { bar, button, byId, fill, h, hint, menu, optionsOf, prose } from "../dom";
import { type OnChange, withPersonTerms } from "../edits";
import { withoutPast } from "../plans";
import { hasPercentages, SHARE_WORDS, sharesOf } from "../shares";
import { costsIn, isAway, isBlank, MOST_WEEKS, nameAt, type RowTerm, type Sheet, termOf, titleOf } from "../state";
import { newKey, saveSheet } from "../store/shelf";
import { senderOf, unseal } from "../survey";
import { tell } from "./messages";
import { repeatView } from "./repeat";
import { type Cell, tableOf } from "./tables";

type Rule = RowTerm | "shares" | "most" | "rest" | "weeks" | "repeat";

/** Each is on the page once it has been asked for, or while the sheet uses it. */
const RULES: Record<Rule, string> = {
  common: "One number for everyone",
  repeat: "Repeat on several dates",
  shares: "Some do more than others",
  most: "A limit on someone's chores",
  turns: "Take turns at some chores",
  weeks: "Plan several weeks",
  people: "A chore for several people",
  slot: "Days or time slots",
  rest: "Rest between chores",
  owner: "Fix who does what",
};

const revealed = new Set<Rule>();
export const reveal = (rule: Rule) => revealed.add(rule);
export const forgetRevealed = () => revealed.clear();

export function isShown(rule: Rule, { rows, people, terms = [], weeks, past, repeat }: Sheet): boolean {
  if (rule === "repeat") return repeat !== undefined;
  const isUsed =
    rule === "weeks"
      ? Number(weeks) > 1 || Boolean(past?.length)
      : rule === "shares" || rule === "most" || rule === "rest"
        ? terms.some((own) => own[rule === "shares" ? "share" : rule])
        : (people || rule === "owner") && rows.some((row) => termOf(row, rule));
  // A household without a number yet starts with one for everyone.
  const isFirstStep = rule === "common" && people !== undefined && rows.every((row) => isBlank(costsIn(row)));
  // Clearing the last value must not take the field away from under the cursor.
  if (isUsed || isFirstStep) revealed.add(rule);
  return revealed.has(rule);
}

/** A household's rules beyond its table. `reshape` makes a change and redraws the editor. */
export function showRules(current: () => Sheet, onChange: OnChange, reshape: (change?: Partial<Sheet>) => void): void {
  const sheet = current();
  if (!sheet.people) {
    fill(byId("rules"), []);
    return;
  }
  const numberField = (
    id: string,
    value: string | undefined,
    properties: Partial<HTMLInputElement>,
    change: (text: string) => Partial<Sheet>,
  ) => {
    const input = h("input", { id, type: "number", min: "0", max: "9999", value: value ?? "", ...properties });
    input.oninput = () => {
      input.ariaInvalid = input.validity.valid ? null : "true";
      if (input.validity.valid) onChange(change(input.value), id);
      else input.reportValidity();
      showPercentages(current());
    };
    return input;
  };
  const forOne = (person: number, term: "share" | "most" | "rest") => (text: string) =>
    withPersonTerms(current(), (at) => at === person && { [term]: text });

  const shareField = (person: number) => {
    const [id, ariaLabel, share = ""] = [
      `share-${person}`,
      `Share of ${nameAt(sheet, person)}`,
      sheet.terms?.[person]?.share,
    ];
    if (hasPercentages(sheet)) {
      return [
        numberField(id, share.replace("%", ""), { ariaLabel, min: "0.01", step: "any" }, (text) =>
          forOne(person, "share")(`${text}%`),
        ),
        " %",
      ];
    }
    const select = h("select", { id, ariaLabel }, [optionsOf(SHARE_WORDS, share), new Option("a percentage…", "%")]);
    const asPercentages = () =>
      withPersonTerms(current(), (at) => ({ share: `${Math.round(fairPercentages(current())[at]) || 1}%` }));
    select.onchange = () => reshape(select.value === "%" ? asPercentages() : forOne(person, "share")(select.value));
    return select;
  };
  const rests = new Set(sheet.people.map((_, at) => sheet.terms?.[at]?.rest || ""));
  const own = (term: "most" | "rest", label: string) => (person: number) =>
    numberField(
      `${term}-${person}`,
      sheet.terms?.[person]?.[term],
      { ariaLabel: `${label} ${nameAt(sheet, person)}`, placeholder: term === "most" ? "any" : "0" },
      forOne(person, term),
    );
  const columns = [
    isShown("shares", sheet) && (["Does", shareField] as const),
    isShown("shares", sheet) && (["Fair share", (person: number) => h("output", { id: `percent-${person}` })] as const),
    isShown("most", sheet) && (["Most chores", own("most", "Most chores for")] as const),
    rests.size > 1 && (["Slots of rest", own("rest", "Rest for")] as const),
  ].filter((column) => column !== false);
  const headings: Cell[] = [""].concat(columns.map(([heading]) => heading));
  const lines = sheet.people.map((_, at): Cell[] => [nameAt(sheet, at), ...columns.map(([, field]) => field(at))]);

  const hidden = Object.entries(RULES).filter(([rule]) => !isShown(rule as Rule, sheet));
  const add = (rule: string) => {
    reveal(rule as Rule);
    const repeat = { first: daysAfter(startOf(sheet), 6), step: "7", count: "8" };
    const starts = { weeks: { weeks: "4" }, repeat: { repeat }, rest: withPersonTerms(sheet, () => ({ rest: "1" })) }[
      rule
    ];
    // The paper's comparison knows none of these but the fixed owners.
    reshape(
      rule !== "owner" && rule !== "common" && sheet.comparison !== "team"
        ? { ...starts, comparison: "team", fairness: "best" }
        : starts,
    );
  };
  const sealed = (sheet.sealed ?? []).map((reply) => sheet.people?.[senderOf(sheet, reply)]?.trim() ?? reply.person);
  const asked = sheet.people
    .flatMap((_, at) => (sheet.terms?.[at]?.isAsked ? nameAt(sheet, at) : []))
    .filter((name) => !sealed.includes(name));
  const stopWaiting = () => {
    const { change } = unseal(current());
    reshape({ ...change, ...withPersonTerms({ ...current(), ...change }, () => ({ isAsked: undefined })) });
  };
  const forget = () => {
    const name = `${titleOf(current())} (with its past)`;
    saveSheet(newKey(), { ...current(), name, survey: undefined, isDeleted: true }).catch(() => {});
    reshape(withoutPast(current()));
    tell(
      `The past no longer counts. Undo brings it back, and so does "${name}" in the list of sheets, under "Deleted".`,
    );
  };
  const hasOldDates = withoutPast(sheet).plan?.weeks[0]?.holdings.length !== sheet.plan?.weeks[0]?.holdings.length;
  const done = sheet.past?.length ?? 0;
  fill(byId("rules"), [
    asked.length + sealed.length > 0 &&
      h("p", { className: "notice" }, [
        asked.length > 0 && prose(`Waiting for the numbers of ${listed(asked, String, 50)}. `),
        sealed.length > 0 &&
          prose(`Those of ${listed(sealed, String, 50)} are in, and hidden so that you can give your own first. `),
        button(asked.length > 0 ? "Stop waiting" : "Show them", stopWaiting),
      ]),
    sheet.repeat && repeatView(current, onChange, reshape),
    columns.length > 0 && tableOf("", [headings].concat(lines), "terms"),
    isShown("most", sheet) && hint("For someone who is away, set the most chores to 0."),
    isShown("shares", sheet) &&
      hasPercentages(sheet) &&
      button("Back to equal shares", () => reshape(withPersonTerms(sheet, () => ({ share: undefined }))), {
        className: "quiet",
      }),
    isShown("slot", sheet) &&
      hint("Nobody gets two chores with the same When, or with hours that overlap, as in Sat 10:00-12:30."),
    isShown("rest", sheet) &&
      rests.size === 1 &&
      h("label", { className: "sentence" }, [
        "After a chore, rest for ",
        numberField("rest", sheet.terms?.[0]?.rest, { placeholder: "0" }, (rest) =>
          withPersonTerms(current(), () => ({ rest })),
        ),
        isShown("slot", sheet) ? " of the days or slots under When." : " of the rows that follow.",
      ]),
    isShown("weeks", sheet) &&
      !sheet.repeat &&
      h("label", { className: "sentence" }, [
        "Weeks to plan ",
        numberField("weeks", sheet.weeks, { min: "1", max: String(MOST_WEEKS), placeholder: "1" }, (weeks) => ({
          weeks,
        })),
      ]),
    (done > 0 || hasOldDates) &&
      h("p", {}, [
        `${done === 0 ? "The dates that are over count" : done === 1 ? "One earlier week counts" : `${done} earlier weeks count`} too. `,
        button("Forget the past", forget),
      ]),
    hidden.length > 0 && bar(menu("Add a rule…", hidden, add, { id: "add-rule", ariaLabel: "Add a rule" })),
  ]);
  showPercentages(sheet);
}

function fairPercentages(sheet: Sheet): number[] {
  const shares = sharesOf(sheet).map((share, at) => (isAway(sheet, at) ? 0 : share));
  return shares.map((share) => (100 * share) / (shares.reduce((sum, each) => sum + each) || 1));
}

function showPercentages(sheet: Sheet): void {
  for (const [person, percent] of fairPercentages(sheet).entries())
    document.getElementById(`percent-${person}`)?.replaceChildren(`${Number(percent.toFixed(1))}%`);
}
