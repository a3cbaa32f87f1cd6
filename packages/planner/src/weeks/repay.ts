import type { Answer, Solution } from "@efx-orient/exact/internal";
import { type Orientation, orientationFromOwners } from "@efx-orient/model";
import { isBelowEf1 } from "@efx-orient/model/internal";
import type { Past } from "@efx-orient/model/internal/team";
import { strongestMet } from "../week/strongest.js";
import { overburdened, STEPS, withGentleDebts, withSmallerDebts } from "./debts.js";
import type { PlannedWeek } from "./planned-week.js";

/** Plans the same week after another past, under the first of these notions that it reaches, or else evenly. */
type Replan = (past: Past, notions: string[]) => Promise<Answer>;

/**
 * Someone who is far behind would get most of a week's chores, to catch up at once. To spread that over several weeks,
 * the week is planned `again` as if less were owed.
 */
export async function inSteps(week: PlannedWeek, again: Replan): Promise<PlannedWeek> {
  const { team, history, answer } = week;
  if (answer.status !== "found") return week;
  const first = orientationFromOwners(team.instance, answer.owners);
  const debtors = overburdened(team, history, first);
  return debtors.length > 0 ? relieve(week, first, debtors, again) : repayGently(week, first, again);
}

/** Tries ever smaller repayments until nobody is overburdened, and keeps the first plan that overburdens the fewest. */
async function relieve(week: PlannedWeek, first: Orientation, debtors: Int32Array, again: Replan) {
  const { team, history, question } = week;
  const attempts = STEPS.map((step) => () => again(withSmallerDebts(team, history, first, step), []));
  // It may be only the stronger notion that asks so much.
  if (question.notion.slack.kind === "least") attempts.unshift(() => again(history, ["ef1"]));

  let best = week;
  let fewest = debtors.length;
  for (const attempt of attempts) {
    const answer = await attempt();
    if (answer.status !== "found") continue;
    const count = overburdened(team, history, orientationFromOwners(team.instance, answer.owners)).length;
    if (count >= fewest) continue;
    best = { ...withAnswer(week, answer), debtors };
    fewest = count;
    if (fewest === 0) break;
  }
  return best;
}

/** A week that misses EF1 anyway need not repay even a small debt at once. */
async function repayGently(week: PlannedWeek, first: Orientation, again: Replan) {
  const { team, history, question } = week;
  if (!isBelowEf1(question.notion) || question.present) return week;
  const gentler = withGentleDebts(team, history, first);
  if (!gentler) return week;
  const answer = await again(gentler, []);
  return answer.status === "found" ? withAnswer(week, answer) : week;
}

/** The notion of the new plan is judged against the true past. */
function withAnswer(week: PlannedWeek, answer: Solution): PlannedWeek {
  return { ...week, question: strongestMet(week.question, answer.owners), answer };
}
