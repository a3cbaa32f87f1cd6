import { envyIn, type Verdict } from "../check.js";
import { InputError, quote } from "../errors.js";
import { notionOf } from "../notions/by-name.js";
import { fixedOwners, type Orientation } from "../orientation.js";
import { plainName } from "../wording.js";
import { Team, type TeamRules } from "./team.js";

export interface PlanVerdict extends Verdict {
  /** The quotas and fixed owners that it breaks, a sentence each. With any, it is not `fair`. */
  readonly breaches: readonly string[];
}

/**
 * Judges an orientation under the team's comparison, by the definition and in exact arithmetic. It shares no logic with
 * any solver. O(agents + ends · log ends).
 */
export function checkPlan(orientation: Orientation, rules: TeamRules = {}): PlanVerdict {
  const { instance, owners } = orientation;
  const team = new Team(instance, rules);
  if (team.instance !== instance) {
    throw new InputError("the orientation lacks the copies for that many people. Put people in its instance.", {
      field: "people",
    });
  }
  const [notion, comparison, given] = [notionOf(rules.fairness), team.comparison(), fixedOwners(instance, rules.give)];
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
