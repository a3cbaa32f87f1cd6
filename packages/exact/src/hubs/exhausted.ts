import type { Method } from "@efx-orient/model";
import type { Answer } from "../method.js";
import type { Question } from "../question.js";

/** The "none" of a search that has covered every division. Its `method` says how; the reason is for those who live there. */
export function noneLeft({ notion, given }: Question, method: Method): Answer {
  const reason = `Every way to divide the chores${given ? " that keeps the fixed owners" : ""} was ruled out: there is none in which ${notion.guarantee}.`;
  return { status: "none", method, reason };
}
