import type { Instance, Provenance, Result, Standing } from "@efx-orient/model";
import {
  counted,
  escapeControls,
  grouped,
  isBelowEf1,
  listed,
  notionOf,
  plainName,
  quote,
} from "@efx-orient/model/internal";
import { isPlan, openPlacesIn } from "@efx-orient/model/internal/team";

/** Text with its control characters spelled out, so that it cannot act on a terminal or break a picture. */
export function printable(text: string): string {
  return escapeControls(text);
}

/** Keeps a right-to-left name from reordering the numbers and words round it. Other text is left as it is. */
export function isolate(name: string): string {
  return /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/.test(name) ? `\u2068${name}\u2069` : name;
}

/** The answer in one sentence. */
export function headline({ agentCount, choreCount }: Instance, result: Result): string {
  const notion = notionOf(result.fairness).label;
  const noun = `${notion} ${isPlan(result) ? "plan" : "orientation"}`;
  if (result.status === "unknown") return `It is not known whether an ${noun} exists.`;
  const sizeOf = (chores: number) => `${counted(chores, "chore")} among ${counted(agentCount, "agent")}`;
  if (result.status === "none")
    return isPlan(result) && result.conflict
      ? `No plan of ${sizeOf(choreCount)} keeps the limits.`
      : `There is no ${noun} of ${sizeOf(choreCount)}.`;
  const aside = result.setAside?.length ?? 0;
  if (!isPlan(result))
    return `Found an ${noun} of ${sizeOf(choreCount - aside)}${aside > 0 ? `, with ${grouped(aside)} set aside` : ""}.`;
  const weeks = result.weeks ?? [result];
  const open = openPlacesIn(result);
  const plan = isBelowEf1(notionOf(result.fairness)) ? "a plan" : `an ${noun}`;
  return `Found ${plan} of ${sizeOf(choreCount)}${weeks.length > 1 ? `, for ${grouped(weeks.length)} weeks` : ""}${open > 0 ? `, with ${counted(open, "place")} left open` : ""}.`;
}

/** What a found result guarantees, in one sentence without technical words. */
function guarantee(result: Result & { status: "found" }): string {
  const { fairness, envyFree, efficient } = result;
  const clause = isPlan(result) ? result.guarantee : notionOf(envyFree ? "ef" : fairness).guarantee;
  const rival = result.setAside?.length ? "division of these chores" : "division";
  const noWaste =
    efficient && !isPlan(result) ? `, and no ${rival} that is as fair helps anyone without hurting another` : "";
  return `${clause[0].toUpperCase()}${clause.slice(1)}${noWaste}.`;
}

/** What a found result guarantees and proves, a sentence each. */
export function claims(result: Result & { status: "found" }): string[] {
  return claimsAbout(result, "orientation");
}

/** `division` is the reader's word for an orientation. */
export function claimsAbout(result: Result & { status: "found" }, division: string): string[] {
  const { setAside, lowerBound = 0, totalCost, costLowerBound = "0", stronger, optimal, reason } = result;
  const sentences = [guarantee(result)];
  if (setAside?.length === 0 && !isPlan(result)) sentences.push("Nothing needs to be set aside.");
  if (setAside?.length && isPlan(result)) {
    const proof =
      lowerBound === setAside.length
        ? "No plan leaves fewer open"
        : `The search stopped early: at least ${grouped(lowerBound)} must stay open`;
    sentences.push(`${proof}${Number(result.weeks?.length) > 1 ? " in the first week" : ""}.`);
  } else if (setAside?.length) {
    sentences.push(`Set aside: ${listed(setAside, quote, 20)}.${optimal ? " No smaller repair exists." : ""}`);
    if (!optimal)
      sentences.push(`${grouped(setAside.length)} set aside; no repair sets aside fewer than ${grouped(lowerBound)}.`);
  }
  if (totalCost !== undefined) {
    sentences.push(
      `Total cost: ${totalCost}. ${optimal ? `No fair ${division} costs less.` : `The search stopped early: no fair ${division} costs less than ${costLowerBound}.`}`,
    );
  }
  if (reason) sentences.push(reason);
  if (stronger?.status === "none")
    sentences.push(`This is the fairest possible: there is no ${notionOf(stronger.fairness).label} orientation.`);
  if (stronger?.status === "unknown")
    sentences.push(`${notionOf(stronger.fairness).label} may be possible too. ${stronger.reason}`);
  return sentences;
}

/** Why an agent is content, or whom it envies, by how much, and over which chore. */
export function standingSentence({ agent, cost, without, remaining, other, otherCost, excess }: Standing): string {
  const [self, rival] = [plainName(agent), plainName(other)];
  if (cost === "0") return `${self} has nothing that costs anything, and so envies nobody.`;
  const rest = `${without.length > 0 ? `Without ${listed(without, quote)}, ` : ""}${self}'s chores cost ${remaining}`;
  if (excess !== "0")
    return `${self} envies ${rival} by ${excess}. ${rest}, while ${rival}'s would cost ${self} only ${otherCost}.`;
  return remaining === "0"
    ? `Apart from ${listed(without, quote)}, ${self} has nothing costly, and so envies nobody.`
    : `${rest}, and anyone else's would cost ${self} at least ${otherCost}.`;
}

/** A sentence for each part that ran, each after a space. */
export function partsOf({ reduction, sums, solver }: Provenance): string {
  const parts = Object.entries({ Reduction: reduction, Sums: sums, Solver: solver });
  return parts.map(([part, name]) => (name === undefined ? "" : ` ${part}: ${name}.`)).join("");
}
