import { invalid, quote } from "../../messages/errors.js";
import { efk } from "./efk.js";
import { efx0, efxMinus } from "./efx.js";
import { envyFree } from "./envy-free.js";
import type { Fairness, LocalRule, Notion } from "./notion.js";

/** A name that is added to `Fairness` does not compile until it has its notion here. */
const NAMED: Record<Exclude<Fairness, `ef${number}`>, Notion> = { ef: envyFree, efx0, "efx-": efxMinus };

/** The notion of this name, in any letter case, or an `InputError`. */
export function notionOf(text = "efx0"): Notion {
  if (text === "efx0") return efx0;
  const name = String(text).toLowerCase().replace("−", "-");
  if (Object.hasOwn(NAMED, name)) return NAMED[name as keyof typeof NAMED];
  if (/^ef[1-9]\d{0,8}$/.test(name)) return efk(Number(name.slice(2)));
  throw invalid.option(
    `${quote(String(text))} is not a fairness notion. Use ${Object.keys(NAMED).join(", ")}, ef1, ef2, ef3, …`,
  );
}

/** What a reduction has to encode for each agent. */
export function localRuleOf(fairness: Fairness): LocalRule {
  return { ...notionOf(fairness).rule };
}
