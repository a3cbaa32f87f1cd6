import type { Instance } from "@efx-orient/model";
import { notionOf } from "@efx-orient/model/internal";
import { encode, type Options, orient } from "efx-orient";
import { countOrientations, listWithWarnings } from "efx-orient/internal";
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
  return {
    orient: (instance, watching) =>
      orient(instance, watching ? { ...optionsFor(instance), ...watching } : optionsFor(instance)),
    list: (instance, watching) => listWithWarnings(instance, { ...withNotion(instance), ...watching }, warn),
    count: (instance) => countOrientations(instance, withNotion(instance)),
    async encode(instance) {
      const ofTeam = asksForTeam(flags) && { ...(await termsOf(instance, flags)), comparison: "team" as const };
      return encode(instance, { ...withNotion(instance), ...ofTeam });
    },
    describe: (input, result, all) =>
      describeResult(input.instance, result, {
        all,
        remedies: remediesFor(input.file, flags),
        forTeams: planCommand(input, flags),
      }),
  };
}
