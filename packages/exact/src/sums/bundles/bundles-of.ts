import type { Question } from "../../question/question.js";
import type { Bundles } from "./bundles.js";
import { PaperBundles } from "./paper-bundles.js";
import { TeamBundles } from "./team-bundles.js";

/** The state of a search under the question's comparison. By default it starts with the fixed chores only. */
export function bundlesOf(question: Question, owners = question.given): Bundles {
  const bundles = question.isForTeam ? new TeamBundles(question) : new PaperBundles(question);
  bundles.moveAll(owners ?? new Int32Array());
  return bundles;
}
