import { methods, provenanceOf, Question, requireReduction } from "@efx-orient/exact/internal";
import type { Instance, Provenance } from "@efx-orient/model";
import { escapeControls, invalid } from "@efx-orient/model/internal";
import { recall, Team } from "@efx-orient/model/internal/team";
import type { Reduced } from "@efx-orient/reduction";
import { contextFor } from "./context.js";
import type { EncodeOptions } from "./options.js";

/** A formula, with the way back from its models. */
export interface Encoded extends Reduced, Provenance {
  /** Lines that say which literal is which chore and owner, for `writeDimacs`. They are made as they are read. */
  readonly comments: Iterable<string>;
}

/**
 * A formula that is satisfiable exactly when a fair orientation exists, and the way back from its models.
 * It is the reduction's formula for EFX0, EFX− and EF1 without hubs, and one with arithmetic otherwise.
 * With `comparison: "team"` it is the question of `plan`, and takes its rules.
 */
export async function encode(instance: Instance, options: EncodeOptions = {}): Promise<Encoded> {
  const question = questionOf(instance, options);
  const context = await contextFor(options);
  requireReduction(question, context);
  const reduced = (await methods.reduce(question, context)) ?? (await methods.exactFormula(question, context));
  if (!reduced) throw new Error("No formula is exact for this question.");
  const comments = { [Symbol.iterator]: () => commentsOn(question, reduced) };
  return {
    ...reduced,
    ...provenanceOf(question, { ...context, solver: undefined }),
    formula: reduced.formula,
    decode: (model) => reduced.decode(model),
    comments,
  };
}

/** The 0/1 program of the same question. Its comments call variable v `xv`, and its complement `~xv`, as OPB does. */
export async function programOf(instance: Instance, options: EncodeOptions = {}) {
  const question = questionOf(instance, options);
  const exact = await methods.exactProgram(question, await contextFor(options));
  if (!exact) throw new Error("No program is exact for this question.");
  const nameOf = (literal: number) => (literal < 0 ? `~x${-literal}` : `x${literal}`);
  return { program: exact.program, comments: commentsOn(question, exact, nameOf) };
}

function questionOf(instance: Instance, options: EncodeOptions): Question {
  const team = options.comparison === "team" ? new Team(instance, options).inWeek(0) : undefined;
  if (team && options.leaveOpen) throw invalid.use("a formula fills every place, so none can be left open.");
  return Question.from(team?.instance ?? instance, options, team?.inWeek(0).comparison(recall(team).history.past));
}

function* commentsOn(
  { instance, notion }: Question,
  reduced: Pick<Reduced, "legend">,
  nameOf: (literal: number) => string = String,
): Generator<string> {
  yield `Satisfiable exactly when an ${notion.label} division exists. Names are JSON strings.`;
  let isFirst = true;
  for (const { literal, chore, agent } of reduced.legend?.() ?? []) {
    if (isFirst) yield chore === undefined || agent === undefined ? OF_COVER : OF_ENDS;
    isFirst = false;
    const ofChore = chore === undefined ? "" : ` chore ${asJson(instance.chores.at(chore))}`;
    yield `${literal === true ? literal : nameOf(literal)}${ofChore}${agent === undefined ? "" : ` agent ${asJson(instance.agents.at(agent))}`}`;
  }
}

/** JSON itself escapes only the first 32 control characters. */
const asJson = (name: string) => escapeControls(JSON.stringify(name));

const OF_ENDS = "Give each chore to the first agent whose literal is true. The other variables are auxiliary.";
const OF_COVER =
  "A true variable puts its agent, or the agent in the middle of its chore, in the vertex cover. The others are auxiliary.";
