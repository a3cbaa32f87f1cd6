import { OUTPUT_FORMATS } from "@efx-orient/formats";
import { CHORES, extensionOf, GOODS, instanceJson, joined, jsonText, oneLine } from "@efx-orient/formats/internal";
import type { Instance } from "@efx-orient/model";
import { decimalsOf, notionOf } from "@efx-orient/model/internal";
import type { ClaimResult, RefuteOptions } from "@efx-orient/refute";
import { batch } from "../batch.js";
import { EXIT } from "../exit.js";
import type { Flags } from "../flags.js";
import { loadEnds, warn } from "../input.js";
import { emit } from "../output/emit.js";
import { requireFittingName } from "../output/file-name.js";
import { loadNotion, namesModule } from "../plug-ins.js";
import { withProgress } from "../progress.js";
import { warnOfUnusedTerms } from "../team.js";
import { describeClaim } from "../terminal/claim-report.js";
import { sidesFor } from "./batch.js";
import { write } from "./convert.js";

const EXIT_OF = { holds: EXIT.found, refuted: EXIT.none, unknown: EXIT.unknown };

type Refuter = (graph: Instance, watching?: RefuteOptions) => Promise<ClaimResult<Instance>>;

async function refuterOf(areGoods: boolean, flags: Flags): Promise<Refuter> {
  const { numbers: values, symmetric, breakSymmetry, timeout } = flags;
  const ours = async () =>
    areGoods ? (await import("@efx-orient/goods/internal")).fairnessOf(flags.fairness) : notionOf(flags.fairness).name;
  const fairness = await (namesModule(flags.fairness) ? loadNotion(String(flags.fairness), timeout) : ours());
  if (values) decimalsOf(values, "--values");
  const options = { fairness, values, symmetric, breakSymmetry, timeoutSeconds: timeout };
  const library = await import("@efx-orient/refute");
  if (!areGoods) return (graph, watching) => library.refute(graph, { ...options, ...watching });
  const { choresFrom, goodsFrom } = await import("@efx-orient/goods");
  return async (graph, watching) => {
    const result = await library.refute(goodsFrom(graph), { ...options, ...watching });
    return result.status === "refuted" ? { ...result, instance: choresFrom(result.instance) } : result;
  };
}

export async function refute([file]: string[], flags: Flags): Promise<number> {
  if (flags.batch) return refuteEach(file, flags);
  const extension = flags.json ? "json" : extensionOf(flags.out);
  const format = ["smt2"].concat(OUTPUT_FORMATS).includes(extension) ? extension : "text";
  requireFittingName(flags.out, format);
  const { instance, areGoods } = await loadEnds(file, flags);
  warnOfUnusedTerms(instance);
  const refuter = await refuterOf(areGoods, flags);
  const result = await withProgress(({ onProgress }) => refuter(instance, { onProgress }));

  const text = async () => [
    await describeClaim(instance, result, flags, flags.all || (format === "text" && !!flags.out)),
  ];
  if (format === "json") await emit([claimJson(result)], flags.out);
  else if (format === "text") await emit(await text(), flags.out);
  else {
    // Such a file can hold only one of the answers.
    if (format === "smt2" && result.status === "holds") await emit([result.script], flags.out);
    else if (format !== "smt2" && result.status === "refuted") await write({ ...result, areGoods }, format, flags.out);
    else warn([`There is no ${format === "smt2" ? "proof" : "counterexample"}, so ${flags.out} was not written.`]);
    await emit(await text());
  }
  return EXIT_OF[result.status];
}

async function refuteEach(file: string, flags: Flags): Promise<number> {
  const refuterFor = await sidesFor(flags, refuterOf);
  const answer = async (instance: Instance, id: string, areGoods: boolean) => ({
    json: oneLine([claimJson(await (await refuterFor(areGoods))(instance), id)]),
  });
  return batch(file, flags, answer, true);
}

/** `id` is JSON already. */
function claimJson(result: ClaimResult<Instance>, id?: string): string {
  const { comparison, status, fairness } = result;
  const texts = Object.entries({ comparison, status, fairness }).map(([key, value]) => [key, value && jsonText(value)]);
  const fields = [
    ["version", "1"],
    ["id", id],
  ]
    .concat(texts, [evidenceOf(result)])
    .filter(([, text]) => text);
  return `{\n${fields.map(([key, text]) => `  "${key}": ${text?.replaceAll("\n", "\n  ")}`).join(",\n")}\n}\n`;
}

function evidenceOf(result: ClaimResult<Instance>): [key: string, json: string] {
  if (result.status === "unknown") return ["reason", jsonText(result.reason)];
  if (result.status === "holds")
    return ["orientations", `[\n${result.orientations.map((owners) => `  ${jsonText(owners)}`).join(",\n")}\n]`];
  return ["instance", joined(instanceJson(result.instance, result.comparison ? GOODS : CHORES)).trimEnd()];
}
