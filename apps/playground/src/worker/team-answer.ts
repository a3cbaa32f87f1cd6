import { headline } from "@efx-orient/formats";
import { disagreementIn, percent, percentages, remarksOn } from "@efx-orient/formats/internal";
import { type Found, hypergraphOf, type Orientation, type PlanResult } from "@efx-orient/model";
import {
  choresIn,
  counted,
  fixedOwners,
  listed,
  loadsOf,
  notionOf,
  recall,
  standingsUnder,
  Team,
} from "@efx-orient/model/internal";
import { type Done, type Gift, type Sheet, withUnit } from "../state";
import { cardsOf, gridOf } from "./cards";
import { keysIn, withIds } from "./gift-keys";
import { type Loaded, optionsOf } from "./sheet";
import { NOTHING, type Progress, type Shown, type WeekView, withoutCopies } from "./shown";
import { type Planned, planFor, rulesOf, weekCount } from "./team-plan";

/** Past this many costs, over all the weeks, a draft comes first. */
const MOST_COSTS_WITHOUT_DRAFT = 400;

type WithDrafts = Omit<Progress, "onDraft"> & { onDraft(draft: Shown): void };

/** A household's plan under the team's comparison. A large or exact search shows a quick plan first. */
export async function teamAnswer(
  saved: Sheet,
  loaded: Loaded,
  { onProgress, onDraft, signal }: WithDrafts,
): Promise<Shown> {
  const sheet = withIds(saved, loaded.instance);
  const { fairness, solver } = await optionsOf(sheet, loaded);
  const insists = sheet.fairness !== "best" || solver !== undefined;
  const draft = (planned: Planned) => {
    if (planned.result.status !== "found") return;
    const shown = describe(sheet, loaded, planned);
    onDraft({
      ...shown,
      answer: { ...shown.answer, headline: "A first plan. Looking for a fairer one…", formats: [] },
    });
  };
  if (loaded.instance.costs.values.length * weekCount(sheet) > MOST_COSTS_WITHOUT_DRAFT)
    draft(await planFor(sheet, loaded, { timeoutSeconds: 0 }));
  const usual = await planFor(sheet, loaded, { signal });
  if (!insists || usual.result.status !== "found") return describe(sheet, loaded, usual, signal.aborted);

  draft(usual);
  const exact = await planFor(sheet, loaded, { fairness, solver, signal, onProgress });
  if (exact.result.status === "found") return describe(sheet, loaded, exact);
  const shown = describe(sheet, loaded, usual, signal.aborted);
  const note =
    exact.result.status === "none"
      ? "The fairness that is chosen under Options is impossible."
      : "The fairness that is chosen under Options was not reached.";
  return {
    ...shown,
    answer: {
      ...shown.answer,
      warnings: shown.answer.warnings.concat(note),
      technical: [headline(loaded.instance, exact.result)].concat(shown.answer.technical),
    },
  };
}

function describe(sheet: Sheet, loaded: Loaded, { result, proposed, verdict }: Planned, wasHurried = false): Shown {
  const { instance, warnings } = result;
  if (result.status !== "found") {
    const conflict = new Set(result.status === "none" ? result.conflict?.chores : []);
    const reason = (result.status === "none" && result.conflict?.explanation) || result.reason || "";
    const answer = {
      ...NOTHING,
      headline: result.status === "none" ? "No plan keeps your rules." : "No plan that keeps your rules was found.",
      obstacle: { title: "What is in the way", paragraphs: withoutCopies(reason).split("\n") },
      conflictRows: loaded.rowOf.filter((_, chore) => conflict.has(instance.chores.at(chore))),
    };
    return { answer, instance };
  }

  const keyOf = keysIn(instance);
  const gifts = (orientation: Orientation) =>
    Array.from(orientation, ({ chore, agent }): Gift => [keyOf(chore), agent]);
  const isUnfair = verdict?.fair === false;
  const isRunning = Boolean(result.weeks || sheet.past?.length);
  const clause = result.guarantee.replace("their own costs", "their own numbers");
  const promise = isRunning
    ? `Counting all the weeks so far, ${clause}.`
    : `${clause[0].toUpperCase()}${clause.slice(1)}.`;
  const changes =
    proposed?.moved?.length && !verdict
      ? [`${counted(proposed.moved.length, "other chore")} changed hands to keep it fair.`]
      : [];
  const envious = verdict?.envy.map(({ agent }) => agent) ?? [];
  const envied = Array.from(new Set(verdict?.envy.map(({ other }) => other)));
  const tooMuch = `${listed(envious, String)} ${envious.length > 1 ? "have" : "has"} too much beside ${listed(envied, String)}.`;
  const faults = (verdict?.breaches ?? []).concat(envious.length > 0 ? tooMuch : []);
  const answer = {
    headline: verdict
      ? `With your moves, the plan is ${isUnfair ? "no longer" : "still"} fair.`
      : wasHurried
        ? "Stopped early. This is the best plan so far."
        : plainHeadline(result),
    guarantees: isUnfair
      ? faults
      : verdict
        ? []
        : [promise].concat(changes, sheet.file ? "This plan is too large to show. Download it instead." : []),
    warnings: warnings.filter((warning) => !warning.startsWith("The solver")),
    canMend: isUnfair,
    ...(sheet.file
      ? { weeks: [] }
      : {
          ...weeksOf(sheet, loaded, result),
          proposed: gifts((proposed ?? result).orientation),
          moved: gifts(result.orientation),
        }),
    technical: verdict
      ? []
      : [
          `${headline(instance, result)} Method: ${result.method}. Checked against the definition, under the team's comparison.`,
        ],
    // Our JSON says "found", so an unfair plan does not become that.
    formats: (["ics", "csv", "json", "svg"] as const).filter((format) =>
      format === "json" ? !isUnfair : format !== "svg" || !(isUnfair || result.weeks || sheet.file),
    ),
  };
  return { answer, instance, result };
}

function plainHeadline({ fairness, envyFree }: Found): string {
  if (envyFree) return "A fair plan, with no envy at all.";
  if (fairness.startsWith("efx")) return "A fair plan.";
  return fairness === "ef1" ? "A fair plan, give or take one chore." : "The most even plan that was found.";
}

function weeksOf(sheet: Sheet, loaded: Loaded, result: PlanResult & Found): { weeks: WeekView[]; totals?: string[][] } {
  const rules = rulesOf(sheet, loaded);
  const team = new Team(result.instance, rules);
  const { agents, costs } = team.instance;
  const amount = (text: string) => withUnit(text, sheet.unit ?? "points");
  let { history } = recall(team);
  const isRunning = Boolean(result.weeks || history.past);
  const loadsNow = () => Array.from(agents, (_, agent) => costs.format(history.loadOf(agent)));
  const columns = [[""].concat(Array.from(agents))].concat(
    history.past ? [["Before"].concat(loadsNow().map(amount))] : [],
  );

  const weeks = (result.weeks ?? [result]).map(({ orientation, fairness }, at): WeekView => {
    const title = `Week ${(sheet.past?.length ?? 0) + at + 1}`;
    const fixed = at === 0 ? rules.give : new Map(loaded.give);
    const [given, comparison] = [fixedOwners(team.instance, fixed), team.comparison(history.past)];
    const standingOf = standingsUnder(orientation, notionOf(fairness), comparison, given);
    const cards = cardsOf({
      sheet,
      team,
      orientation,
      fixed: new Map(loaded.give),
      pinned: at === 0 ? fixed : undefined,
      comparison,
      standingOf,
      isMovable: at === 0,
    });
    const isByHand = at === 0 && sheet.moves.length > 0;
    const remarks = isByHand
      ? []
      : remarksOn(team, orientation, { given, history, staysPut: !!sheet.kept, withUnit: amount });
    history = history.plus(orientation);
    columns.push([title].concat(loadsNow().map(amount)));
    const notes = remarks.concat(isRunning ? disagreementIn(team, history, fairness, amount) : []);
    return {
      title: isRunning ? title : "",
      cards,
      notes,
      grid: gridOf(team, orientation),
      done: asDone(team, orientation, loaded),
    };
  });
  const loads = loadsOf(team, [], Float64Array.from(loadsNow(), Number));
  columns.push(["Of the work"].concat(percentages(loads.map(({ share }) => share)).map((each) => `${each}%`)));
  columns.push(["Fair share"].concat(loads.map(({ fairShare }) => percent(fairShare))));
  return { weeks, totals: isRunning ? columns[0].map((_, row) => columns.map((column) => column[row])) : undefined };
}

function asDone({ rows, instance }: Team, { owners }: Orientation, { names }: Loaded): Done {
  const graph = hypergraphOf(instance);
  const deeds = rows.flatMap((row) =>
    choresIn(row).map((chore) => {
      const cost = instance.costs.text(graph.endAt(chore, owners[chore]));
      return [row.id, names.indexOf(instance.agents.at(owners[chore])), cost, row.slot ?? ""] as const;
    }),
  );
  return { people: names.length, deeds };
}
