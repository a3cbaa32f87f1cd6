import { envyIn, type Verdict } from "../check.js";
import { InputError, quote } from "../errors.js";
import { notionOf } from "../notions/by-name.js";
import type { Fairness } from "../notions/notion.js";
import { fixedOwners, type Orientation, orientationFromOwners } from "../orientation.js";
import { plainName } from "../wording.js";
import type { History } from "./history.js";
import { recall } from "./recall.js";
import { Team, type TeamRules } from "./team.js";

/** What `checkPlan` finds. */
export interface PlanVerdict extends Verdict {
  /** The quotas and fixed owners that it breaks, a sentence each. With any, it is not `fair`. */
  readonly breaches: readonly string[];
  /** Of several weeks, the first that fails, from 1. The other fields are then about that week. */
  readonly week?: number;
}

/** One of several weeks. It is judged by its own notion, unless the rules name one. */
type Week = { readonly orientation: Orientation; readonly fairness?: Fairness };

/**
 * Judges an orientation under the team's comparison, or each of several weeks together with those before it. It works
 * from the definition in exact arithmetic, and shares no logic with any solver. O(agents + ends · log ends) for a week.
 */
export function checkPlan(plan: Orientation | readonly Week[], rules: TeamRules = {}): PlanVerdict {
  const weeks = "owners" in plan ? [{ orientation: plan }] : plan;
  if (weeks.length === 0) throw new InputError("there are no weeks to check.");
  const { instance } = weeks[0].orientation;
  const team = new Team(instance, rules);
  if (team.instance.chores !== instance.chores) {
    throw new InputError("the orientation lacks the copies for that many people. Put people in its instance.", {
      field: "people",
    });
  }
  const given = fixedOwners(instance, rules.give);
  let { history } = recall(team);
  const verdicts: PlanVerdict[] = [];
  for (const { orientation, fairness } of weeks as readonly Week[]) {
    if (orientation.instance !== instance)
      throw new InputError("the weeks are of different instances. Pass the earlier ones as after.");
    const week = orientationFromOwners(team.instance, orientation.owners);
    const verdict = judge(team, history, week, rules.fairness ?? fairness, given);
    verdicts.push(verdict);
    if (!verdict.fair) return "owners" in plan ? verdict : { ...verdict, week: verdicts.length };
    if (verdicts.length < weeks.length) history = history.plus(week);
  }
  return weakest(verdicts);
}

/** The one with the weakest notion. */
export function weakest<Some extends { readonly fairness: Fairness }>(some: readonly Some[]): Some {
  const rankOf = ({ fairness }: Some) => ["ef", "efx0", "efx-"].indexOf(fairness) + 1 || 3 + Number(fairness.slice(2));
  return some.reduce((worst, each) => (rankOf(each) > rankOf(worst) ? each : worst));
}

function judge(
  team: Team,
  { past }: History,
  orientation: Orientation,
  fairness?: Fairness,
  given?: Int32Array,
): PlanVerdict {
  const { instance, owners } = orientation;
  const [notion, comparison] = [notionOf(fairness), team.comparison(past)];
  const breaches = comparison.breachesIn(orientation);
  owners.forEach((owner, chore) => {
    const fixed = given?.[chore] ?? -1;
    if (owner < 0) breaches.push(`Nobody has ${quote(instance.chores.at(chore))}.`);
    else if (fixed >= 0 && fixed !== owner) {
      breaches.push(`${quote(instance.chores.at(chore))} must go to ${plainName(instance.agents.at(fixed))}.`);
    }
  });
  const envy = Array.from(envyIn(orientation, notion, comparison, given));
  return { fair: envy.length === 0 && breaches.length === 0, fairness: notion.name, envy, breaches };
}
