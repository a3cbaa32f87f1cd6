import { InputError, type Instance } from "@efx-orient/model";
import { type Decimal, InstanceBuilder, locate, parseDecimal, quote } from "@efx-orient/model/internal";
import type { Reading } from "../options.js";
import { cleanName, requireOneOrTwo } from "../text/names.js";
import { Signs } from "../text/sign.js";
import { type JsonObject, textOf } from "./tree.js";

/** The agent → chore → value dictionaries of fairpy and fairpyx. An agent can do the chores that it lists. */
export function readValuations(root: JsonObject, reading: Reading): Instance {
  const builder = new InstanceBuilder();
  const signs = new Signs(reading);
  const offers = new Map<string, { agent: number; cost: Decimal }[]>();
  for (const [name, values] of root as Map<string, JsonObject>) {
    let field = quote(name);
    try {
      builder.declareAgent(cleanName(name));
      const agent = builder.agents.length - 1;
      for (const [chore, value] of values) {
        field = `${quote(name)} → ${quote(chore)}`;
        const list = offers.get(cleanName(chore)) ?? [];
        if (list.at(-1)?.agent === agent) throw new InputError("this agent lists the chore twice. Keep one.");
        list.push({ agent, cost: signs.toCost(parseDecimal(textOf(value, "the value")), "either") });
        offers.set(cleanName(chore), list);
      }
    } catch (error) {
      throw locate(error, { ...values.place, field });
    }
  }
  for (const [chore, list] of offers) {
    requireOneOrTwo(
      chore,
      list.map(({ agent }) => builder.agents.at(agent)),
    );
    const [a, b = a] = list;
    builder.add(builder.chores.intern(chore), a.agent, b.agent, a.cost, b.cost);
  }
  return builder.build();
}
