import type { Instance } from "@efx-orient/model";
import { invalid } from "@efx-orient/model/internal";
import { eachObject, JsonObject, listOf, parseJson, requireVersionOne, textOf } from "../json/tree.js";
import { cleanName } from "../text/names.js";
import { readBundles } from "./bundles.js";
import { type Claim, EXPECTATION, type OnRow } from "./row.js";

export function readResultJson(text: string, onRow: OnRow, instance?: Instance): Claim {
  const root = parseJson(text);
  if (!(root instanceof JsonObject) || !(root.has("assignment") || root.has("weeks"))) {
    if (readBundles(root, onRow, instance)) return {};
    throw invalid.file(`there is no "assignment" to check. ${EXPECTATION}`);
  }
  requireVersionOne(root);
  const namesAt = (owner: JsonObject, key: string) =>
    listOf(owner.get(key) ?? [], `"${key}"`).map((name) => cleanName(textOf(name, "a name")));
  const slots = root.get("slots");
  const slotOf = (chore: string) =>
    slots instanceof JsonObject && slots.has(chore) ? cleanName(textOf(slots.get(chore), "a slot")) : undefined;
  const readWeek = (owner: JsonObject, week: string) => {
    eachObject(owner, "assignment", (entry) => {
      const [chore, agent] = ["chore", "agent"].map((key) => textOf(entry.get(key), `"${key}"`));
      onRow({ chore: cleanName(chore), agent: cleanName(agent), week, slot: slotOf(chore) });
    });
    for (const chore of namesAt(owner, "setAside")) onRow({ chore, week, slot: slotOf(chore), mark: "set aside" });
    for (const agent of namesAt(owner, "away")) onRow({ chore: "", agent, week, mark: "away" });
    return owner.has("fairness") ? textOf(owner.get("fairness"), '"fairness"') : undefined;
  };
  const claim = { comparison: root.get("comparison"), idle: root.has("idle") ? namesAt(root, "idle") : undefined };
  if (root.has("assignment")) return { ...claim, fairness: readWeek(root, "") };
  const weeks: (string | undefined)[] = [];
  eachObject(root, "weeks", (week) => weeks.push(readWeek(week, String(weeks.length + 1))));
  return { ...claim, weeks };
}
