import { printable } from "@efx-orient/formats";
import { jsonText, type NoneFile } from "@efx-orient/formats/internal";
import { counted, invalid, listed, notionOf, quote } from "@efx-orient/model/internal";
import { checkConflict } from "efx-orient/internal";
import type { Flags } from "../flags.js";
import { type Input, nameOf } from "../input.js";
import { giftsOf } from "../options.js";
import { asksForTeam, warnOfUnusedTerms } from "../team.js";
import type { Judgement } from "../terminal/judgement.js";
import { commandLine } from "../terminal/remedies.js";
import { asText, wrap } from "../terminal/report.js";

/** Whether the conflict in a result is a proof. */
export async function judgeNone(input: Input, none: NoneFile, file: string, flags: Flags): Promise<Judgement> {
  const { instance, areGoods } = input;
  const place = { file: nameOf(file) };
  const fairness = flags.fairness ?? none.fairness;
  const exported = (out: string) =>
    commandLine("encode", input.file, { ...flags, fairness, goods: areGoods || undefined, out }, [
      "goods",
      "give",
      "fairness",
      "out",
    ]);
  if (none.comparison === "team" || asksForTeam(flags))
    throw invalid.use(
      'a team\'s "none" cannot be checked here. Use efx encode --team with the same terms, and any SAT solver.',
      place,
    );
  if (!none.conflict || areGoods) {
    const advice = `For the definition, which any SMT solver can confirm, use: ${exported("none.smt2")}`;
    throw invalid.use(`this "none" has no conflict to check. ${printable(advice)}`, place);
  }
  warnOfUnusedTerms(instance);

  const { chores: ids, given } = none.conflict;
  const stray = ids.find((id) => instance.chores.indexOf(id) < 0);
  if (stray !== undefined)
    throw invalid.name(
      `there is no chore ${quote(stray)} in the instance. Check that the two files belong together.`,
      place,
    );
  const { name, label } = notionOf(fairness);
  const rules = { fairness: name, give: giftsOf(instance, flags) };
  const chores = ids.map((id) => instance.chores.indexOf(id));
  const { isProof, hubs } = await checkConflict(instance, chores, rules, flags.timeout);

  const names = hubs.map((hub) => instance.agents.at(hub));
  const subject = `the ${counted(new Set(ids).size, "chore")} of the conflict`;
  const ofHubs = `${listed(names, quote)} ${names.length > 1 ? "are hubs" : "is a hub"}, for whom more chores can help`;
  const sentences = isProof
    ? [
        `Proven: the instance has no ${label} orientation${flags.give ? " with these fixed owners" : ""}.`,
        `No way to give out ${subject} keeps the local rule.`,
        names.length > 0
          ? `That is so although ${ofHubs}.`
          : "None of their agents is a hub, so the other chores cannot help.",
      ]
    : [
        `Not proven: ${subject} can be given out so that everyone${names.length > 0 ? " but a hub" : ""} keeps the local rule of ${label}.`,
        names.length > 0 ? `${ofHubs}. To settle it, use: ${exported("none.smt2")}` : "",
        given.length > 0 && !flags.give
          ? `It needs the owners of ${listed(given, quote)} fixed. Repeat the --give of the solve.`
          : "",
      ];
  const fields = { version: 1, status: isProof ? "proven" : "unproven", fairness: name, hubs: names };
  return { fair: isProof, json: [`${jsonText(fields)}\n`], text: [asText([sentences.filter(Boolean).flatMap(wrap)])] };
}
