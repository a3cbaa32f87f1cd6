import type { Goods } from "@efx-orient/goods";
import type { Instance, Rules } from "@efx-orient/model";
import { fixedOwners } from "@efx-orient/model/internal";
import { beginCall } from "@efx-orient/solvers/internal";
import { Claim } from "./claim.js";
import type { Notion } from "./notions/notion.js";
import type { RefuteOptions } from "./options.js";

/**
 * The owners in every orientation of this instance that is fair under a notion of your own, by trying all of up to
 * 100,000. A timeout or an abort ends the list with a `StoppedError`. It does not load Z3.
 */
export async function* listUnder(
  notion: Notion,
  instance: Instance | Goods,
  options: Pick<RefuteOptions, "timeoutSeconds" | "signal"> & Pick<Rules, "give"> = {},
): AsyncGenerator<string[]> {
  const claim = new Claim(instance, { fairness: Object(notion) }, await beginCall(options, ["give"]));
  const named = claim.shape.instance;
  const given = fixedOwners(named, options.give) ?? new Int32Array();
  for await (const owners of claim.fairOrientations(claim.numbersOf(named))) {
    if (given.every((owner, item) => owner < 0 || owner === owners[item]))
      yield Array.from(owners, (owner) => named.agents.at(owner));
  }
}
