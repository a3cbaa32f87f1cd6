import { envyIn, type Verdict } from "../fairness/check.js";
import type { Comparison } from "../fairness/comparison.js";
import { notionOf } from "../fairness/notions/by-name.js";
import type { Fairness } from "../fairness/notions/notion.js";
import type { Diagnostic } from "../messages/diagnostic.js";
import { invalid, quote } from "../messages/errors.js";
import { plainName } from "../messages/wording.js";
import { type Orientation, orientationFromOwners } from "../orientations/orientation.js";
import { fixedOwners } from "../orientations/owner-table.js";
import { awayIn } from "./deeds.js";
import { recall } from "./recall.js";
import { Team, type TeamRules } from "./team.js";

/** What `checkPlan` finds. */
export interface PlanVerdict extends Verdict {
  /** The quotas and fixed owners that it breaks, a sentence each. With any, it is not `fair`. */
  readonly breaches: readonly string[];
  /** Of several weeks, the first that fails, from 1. The other fields are then about that week. */
  readonly week?: number;
  /** What had to be assumed about the past or the slots, if anything. */
  readonly diagnostics?: readonly Diagnostic[];
}

/** One of several weeks. It is judged by its own notion, unless the rules name one. */
type ClaimedWeek = { readonly orientation: Orientation; readonly fairness?: Fairness };

/**
 * Judges an orientation under the team's comparison, or each of several weeks together with those before it. It works
 * from the definition in exact arithmetic, and shares no logic with any solver. O(agents + ends · log ends) for a week.
 */
export function checkPlan(plan: Orientation | readonly ClaimedWeek[], rules: TeamRules = {}): PlanVerdict {
  const weeks = "owners" in plan ? [{ orientation: plan }] : plan;
  if (weeks.length === 0) throw invalid.value("there are no weeks to check.");
  const { instance } = weeks[0].orientation;
  const team = new Team(instance, rules);
  if (team.instance.chores !== instance.chores) {
    throw invalid.value("the orientation lacks the copies for that many people. Put people in its instance.", {
      field: "people",
    });
  }
  const given = fixedOwners(instance, rules.give);
  const recalled = recall(team);
  const diagnostics = team.warningsFor(weeks.length).concat(recalled.warnings);
  const about = diagnostics.length > 0 && { diagnostics };
  let { history } = recalled;
  const verdicts: PlanVerdict[] = [];
  for (const { orientation, fairness } of weeks as readonly ClaimedWeek[]) {
    if (orientation.instance !== instance)
      throw invalid.value("the weeks are of different instances. Pass the earlier ones as after.");
    const week = orientationFromOwners(team.instance, orientation.owners);
    const terms = team.inWeek(verdicts.length, awayIn(orientation));
    const verdict = judge(
      terms.comparison(history.past),
      week,
      { ...rules, fairness: rules.fairness ?? fairness },
      given,
    );
    verdicts.push(verdict);
    if (!verdict.fair) return { ...verdict, ...about, ...(!("owners" in plan) && { week: verdicts.length }) };
    if (verdicts.length < weeks.length) history = history.plus(week, terms.away);
  }
  return { ...weakest(verdicts), ...about };
}

/** The one with the weakest notion. */
export function weakest<Some extends { readonly fairness: Fairness }>(some: readonly Some[]): Some {
  const rankOf = ({ fairness }: Some) => ["ef", "efx0", "efx-"].indexOf(fairness) + 1 || 3 + Number(fairness.slice(2));
  return some.reduce((worst, each) => (rankOf(each) > rankOf(worst) ? each : worst));
}

export function judge(
  comparison: Comparison,
  orientation: Orientation,
  { fairness, leaveOpen }: TeamRules,
  given?: Int32Array,
): PlanVerdict {
  const { instance, owners } = orientation;
  const notion = notionOf(fairness);
  const breaches = comparison.breachesIn(orientation);
  owners.forEach((owner, chore) => {
    const fixed = given?.[chore] ?? -1;
    if (owner < 0 && !leaveOpen) breaches.push(`Nobody has ${quote(instance.chores.at(chore))}.`);
    else if (fixed >= 0 && fixed !== owner) {
      breaches.push(`${quote(instance.chores.at(chore))} must go to ${plainName(instance.agents.at(fixed))}.`);
    }
  });
  const envy = Array.from(envyIn(orientation, notion, comparison, given));
  return { fair: envy.length === 0 && breaches.length === 0, fairness: notion.name, envy, breaches };
}
