import type { Context } from "@efx-orient/exact/internal";
import { type Found, InputError, type Instance, type None, type PlanResult, type Unknown } from "@efx-orient/model";
import {
  grouped,
  holdersIn,
  notionOf,
  orderWarnings,
  pairsOf,
  recall,
  select,
  Team,
  unitWarnings,
  weakest,
} from "@efx-orient/model/internal";
import { contextOf, wantsImproving } from "./context.js";
import type { PlanOptions } from "./options.js";
import { provenanceOf } from "./provenance.js";
import type { Planned } from "./questions/plan.js";
import { planWeeks } from "./questions/weeks.js";
import { repayingWarnings } from "./repaying.js";
import { found, notFound } from "./result.js";

const MOST_WEEKS = 520;

/**
 * Divides a team's chores under the team's comparison, with its shares and quotas. By default the work is bounded, and
 * the plan has the strongest notion that was reached. With `fairness`, that notion is decided exactly.
 */
export async function plan(given: Instance, options: PlanOptions = {}): Promise<PlanResult> {
  const { weeks: count = 1, fairness, from } = options;
  if (!Number.isInteger(count) || count < 1 || count > MOST_WEEKS) {
    throw new InputError(`expected a whole number of weeks from 1 to ${MOST_WEEKS}, not ${count}.`, { field: "weeks" });
  }
  const team = new Team(given, options);
  const { instance } = team;
  const context = await contextOf(options);
  const [{ history, warnings: ofPast }, now] = [recall(team), from === undefined ? undefined : holdersIn(team, from)];
  const present =
    now && Int32Array.from(now.holders, (name) => (name === undefined ? -1 : instance.agents.indexOf(name)));
  const wishes = { insists: fairness !== undefined, improves: wantsImproving(options) || now !== undefined };
  // Each week reads the fixed owners again.
  const rules = { fairness, give: pairsOf(options.give ?? [], "give") };
  const planned = await planWeeks({ team, rules, wishes, present }, history, count, context);

  const warnings = unitWarnings(instance).concat(orderWarnings(team), ofPast, now?.warnings ?? []);
  const [asked, first] = planned[0];
  const cause = wishes.insists ? undefined : "only a notion that you insist on is decided exactly";
  const provenance = provenanceOf(asked, context, first.status === "unknown" ? undefined : first.method, cause);
  for (const warning of provenance.warnings ?? []) warnings.push(warning);
  if (context.budget.spent && !wishes.insists)
    warnings.push(`${context.budget.reason} This is the best plan so far, and more time may give a fairer one.`);
  const about = (notion: string) =>
    ({
      ...provenance,
      comparison: "team",
      instance,
      warnings,
      guarantee: planned[0][0].comparison.guarantee(notionOf(notion)),
    }) as const;
  const results = planned.flatMap(([question, answer]) => (answer.status === "found" ? found(question, answer) : []));
  if (results.length < count)
    return { ...(await failure(planned, context, options)), ...about(planned[0][0].notion.name) };

  const weeks = results.map(({ fairness: notion, envyFree = false, orientation }) => ({
    fairness: notion,
    envyFree,
    orientation,
  }));
  if (history.past) {
    const usual = async () => ((await plan(given, { ...options, ...rules, ...AFRESH })) as Partial<Found>).orientation;
    warnings.push(
      ...(await repayingWarnings(
        team,
        weeks.map(({ orientation }) => orientation),
        usual,
      )),
    );
  }
  const whole = {
    ...results[0],
    fairness: weakest(weeks).fairness,
    envyFree: weeks.every(({ envyFree }) => envyFree),
    efficient: count === 1 && results[0].efficient,
  };
  return {
    ...whole,
    ...about(whole.envyFree ? "ef" : whole.fairness),
    ...(options.weeks !== undefined && { weeks }),
    ...(now && movesOf(planned[0], now.holders)),
  };
}

const AFRESH = {
  after: undefined,
  from: undefined,
  weeks: undefined,
  fairness: undefined,
  solver: undefined,
  sums: undefined,
};

function movesOf([question, answer]: Planned, holders: readonly (string | undefined)[]) {
  if (answer.status !== "found") return undefined;
  const { chores, agents } = question.instance;
  const moved = select(
    holders.length,
    (chore) => (holders[chore] ?? agents.at(answer.owners[chore])) !== agents.at(answer.owners[chore]),
  );
  const moves = question.movesIn(answer.owners);
  return {
    moved: Array.from(moved, (chore) => chores.at(chore)),
    optimal: moves === 0 || answer.lowerBound === BigInt(moves),
  };
}

/** That a later week has no plan proves nothing: other plans for the earlier weeks might have left it one. */
async function failure(planned: readonly Planned[], context: Context, options: PlanOptions): Promise<None | Unknown> {
  const [question, answer] = planned[planned.length - 1];
  if (answer.status === "found") throw new Error("The weeks ended early, though the last has a plan.");
  const result = await notFound(question, answer, context, options);
  if (planned.length === 1) return result;
  const cause = (result.status === "none" && result.conflict?.explanation) || result.reason || "";
  const reason = `Week ${grouped(planned.length)} got no plan after those that were chosen for the weeks before it. Others might leave it one.\n${cause}`;
  return { status: "unknown", fairness: result.fairness, reason: reason.trim() };
}
