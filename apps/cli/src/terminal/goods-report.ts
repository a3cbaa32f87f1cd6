import { GOODS, partsOf } from "@efx-orient/formats/internal";
import type { GoodsEnvy, GoodsFairness } from "@efx-orient/goods";
import { fairnessOf, LABELS } from "@efx-orient/goods/internal";
import type { Result } from "@efx-orient/model";
import { counted, listed, plainName, quote } from "@efx-orient/model/internal";
import type { Flags } from "../flags.js";
import type { Input } from "../input.js";
import { commandLine } from "./remedies.js";
import { asText, bundleLines, remedyLines, TOTALS, wrap } from "./report.js";

const GUARANTEES: Record<GoodsFairness, string> = {
  ef: "Nobody would rather have another agent's goods.",
  efx0: "Nobody would rather have another agent's goods, once any one of those is taken away.",
  "efx+": "Nobody would rather have another agent's goods, once any one of those that they value is taken away.",
  ef1: "Nobody would rather have another agent's goods, once the best of those is taken away.",
};

/** From the strongest down. */
const ORDER: readonly GoodsFairness[] = ["ef", "efx0", "efx+", "ef1"];

/** A result on goods for people, as paragraphs. */
export async function describeGoods({ file, instance }: Input, result: Result, flags: Flags, all = false) {
  const fairness = fairnessOf(result.fairness);
  const noun = `${LABELS[fairness]} orientation`;
  const subject = `${noun} of ${counted(instance.choreCount, "good")} among ${counted(instance.agentCount, "agent")}`;
  if (result.status === "unknown")
    return asText([[`It is not known whether an ${noun} exists.`], [result.reason + partsOf(result)]]);
  const method = `Method: ${result.method}.${partsOf(result)}`;
  if (result.status === "found") {
    return asText([
      [`Found an ${subject}.`],
      await bundleLines(result, all, TOTALS, GOODS),
      wrap(GUARANTEES[result.envyFree ? "ef" : fairness]),
      [`${method} Checked against the definition.`],
    ]);
  }
  const remedies = ORDER.slice(ORDER.indexOf(fairness) + 1).map(
    (weaker) =>
      [
        commandLine("solve", file, { ...flags, goods: true, fairness: weaker }, ["goods", "give", "fairness"]),
        weaker === "ef1" && !flags.give ? "a notion that can always be met" : "a weaker notion",
      ] as const,
  );
  return asText([[`There is no ${subject}.`], wrap(String(result.reason)), [method], await remedyLines(remedies)]);
}

export function envySentence({ agent, value, other, without, otherValue, excess }: GoodsEnvy): string {
  const [self, rival] = [plainName(agent), plainName(other)];
  const rest = without.length > 0 ? `Without ${listed(without, quote)}, ` : "";
  return `${self} envies ${rival} by ${excess}. ${rest}${rival}'s goods have the value ${otherValue} to ${self}, and ${self}'s own only ${value}.`;
}
