import type { Instance } from "@efx-orient/model";
import { notionOf } from "@efx-orient/model/internal";
import { countOrientations, encode, type Options, orient, sampleOrientations } from "efx-orient";
import { listWithWarnings, programOf } from "efx-orient/internal";
import type { Flags } from "../flags.js";
import { warn } from "../input.js";
import { giftsOf, orientOptionsOf } from "../options.js";
import { asksForTeam, termsOf } from "../team.js";
import { planCommand, remediesFor } from "../terminal/remedies.js";
import { describeResult } from "../terminal/report.js";
import type { Side } from "./side.js";

export async function ofChores(flags: Flags): Promise<Side> {
  const options = await orientOptionsOf(flags);
  const optionsFor = (instance: Instance) => (flags.give ? { ...options, give: giftsOf(instance, flags) } : options);
  /** Only `orient` takes "best". */
  const withNotion = (instance: Instance): Options => ({
    ...optionsFor(instance),
    fairness: notionOf(options.fairness).name,
  });
  const withTerms = async (instance: Instance) => ({
    ...withNotion(instance),
    ...(asksForTeam(flags) && { ...(await termsOf(instance, flags)), comparison: "team" as const }),
  });
  return {
    orient: (instance, watching) =>
      orient(instance, watching ? { ...optionsFor(instance), ...watching } : optionsFor(instance)),
    list: (instance, watching) => listWithWarnings(instance, { ...withNotion(instance), ...watching }, warn),
    count: (instance) => countOrientations(instance, withNotion(instance)),
    sample: (instance, watching) =>
      sampleOrientations(instance, { ...withNotion(instance), ...watching, seed: flags.seed }),
    encode: async (instance) => encode(instance, await withTerms(instance)),
    program: async (instance) => programOf(instance, await withTerms(instance)),
    definition: () => ({ ...notionOf(options.fairness), areGoods: false }),
    describe: (input, result, all) =>
      describeResult(input.instance, result, {
        all,
        remedies: remediesFor(input.file, flags),
        forTeams: planCommand(input, flags),
      }),
  };
}
