import { readAssignment } from "@efx-orient/formats";
import { verdictJson } from "@efx-orient/formats/internal";
import { checkGoods, goodsFrom } from "@efx-orient/goods";
import { errorOfGoods, fairnessOf, LABELS, withOwners } from "@efx-orient/goods/internal";
import { invalid, quote } from "@efx-orient/model/internal";
import { type OpenFile, readDeedsFile } from "../deeds.js";
import type { Flags } from "../flags.js";
import { type Input, nameOf } from "../input.js";
import { refuseFlagsOfChores } from "../sides/goods.js";
import { warnOfUnusedTerms } from "../team.js";
import { envySentence } from "../terminal/goods-report.js";
import { faultLines, type Judgement } from "../terminal/judgement.js";

export async function judgeGoods({ instance }: Input, assignment: OpenFile, flags: Flags): Promise<Judgement> {
  refuseFlagsOfChores(flags);
  if (flags.give) throw invalid.option("--give does not change what is fair for goods. Leave it out.");
  warnOfUnusedTerms(instance, "Those are for chores.");
  const { orientation, ofGoods, weeks } = await readDeedsFile(assignment, flags, (bytes, options) =>
    readAssignment(instance, bytes, { ...options, goods: true }),
  ).catch((error) => Promise.reject(errorOfGoods(error)));
  const place = { file: nameOf(assignment.file) };
  if (weeks) throw invalid.use("this is a plan of several weeks, and goods are given out once.", place);
  const aside = orientation.owners.indexOf(-1);
  if (aside >= 0)
    throw invalid.blank(`the good ${quote(instance.chores.at(aside))} has no owner. Assign every good.`, place);

  const fairness = fairnessOf(flags.fairness ?? ofGoods?.fairness);
  const verdict = checkGoods(withOwners(goodsFrom(instance), orientation.owners), fairness);
  const { fair, envy } = verdict;
  function* text() {
    yield `${fair ? "Fair" : "Unfair"}: the assignment of goods is ${fair ? "" : "not "}${LABELS[fairness]}.\n${fair ? "" : "\n"}`;
    yield* faultLines(envy.length, (at) => envySentence(envy[at]), flags.all);
  }
  return { fair, json: verdictJson({ ...verdict, comparison: "goods" }, 0), text: text() };
}
