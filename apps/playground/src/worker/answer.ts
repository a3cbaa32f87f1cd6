import { claims, drawSvg, headline, standingSentence, writeResult } from "@efx-orient/formats";
import { type Picture, pictureOf } from "@efx-orient/formats/internal";
import { type Found, type Instance, type Result, standingsIn } from "@efx-orient/model";
import { counted, groupBy, listed, quote } from "@efx-orient/model/internal";
import { orient, repair } from "efx-orient";
import { MOST_ROWS, type State } from "../state";
import { load, optionsOf } from "./problem";

export interface Bundle {
  readonly agent: string;
  /** Chores by number. */
  readonly chores: readonly number[];
  readonly sentence: string;
}

/** A result as the page shows it. */
export interface Answer {
  readonly status: Result["status"];
  readonly headline: string;
  readonly method?: string;
  readonly paragraphs: readonly string[];
  /** Why the next stronger notion fails. */
  readonly stronger: readonly string[];
  readonly bundles: readonly Bundle[];
  readonly picture?: Picture;
  readonly rowOf: readonly number[];
  readonly notices: readonly string[];
}

let last: { instance: Instance; result: Result } | undefined;

export async function answer(state: State, onProgress: (stage: string) => void): Promise<Answer> {
  const loaded = await load(state);
  const { instance, rowOf, notices } = loaded;
  const options = { ...(await optionsOf(state, loaded)), onProgress };
  const result = await (state.goal === "repair" && state.fairness !== "best"
    ? repair(instance, options)
    : orient(instance, {
        ...options,
        fairness: state.fairness === "best" ? "best" : options.fairness,
        minimize: state.goal === "cheapest" ? "cost" : undefined,
      }));
  last = { instance, result };
  const isFound = result.status === "found";
  return {
    status: result.status,
    headline: headline(instance, result),
    method: result.status === "unknown" ? undefined : result.method,
    paragraphs: isFound ? claims(result) : reasons(result),
    stronger: isFound && result.stronger?.status === "none" ? reasons(result.stronger) : [],
    bundles: isFound && !state.file ? bundlesOf(result) : [],
    picture: await pictureOf(instance, result, state.file ? MOST_ROWS : 4 * MOST_ROWS),
    rowOf,
    notices,
  };
}

function reasons(result: Exclude<Result, Found>): string[] {
  if (result.status === "unknown" || !result.conflict) return [result.reason ?? ""];
  const { chores, explanation } = result.conflict;
  return [`The conflict has ${counted(chores.length, "chore")}: ${listed(chores, quote, 20)}.`].concat(
    explanation.split("\n"),
  );
}

function bundlesOf({ orientation, fairness }: Found): Bundle[] {
  const { agents, agentCount } = orientation.instance;
  const standingOf = standingsIn(orientation, fairness);
  const held = groupBy(orientation.owners, agentCount);
  return Array.from(agents, (agent, number) => ({
    agent,
    chores: Array.from(held.of(number)),
    sentence: agentCount < 2 ? "There is nobody to envy." : standingSentence(standingOf(number)),
  }));
}

/** The last answer as a file. */
export async function download(format: "csv" | "json" | "svg"): Promise<Blob> {
  if (!last) throw new Error("There is no answer to save yet.");
  if (format === "svg") return new Blob([await drawSvg(last.instance, last.result)], { type: "image/svg+xml" });
  return new Blob(Array.from(writeResult(last.instance, last.result, format).chunks), {
    type: format === "csv" ? "text/csv" : "application/json",
  });
}
