import { Question } from "@efx-orient/exact/internal";
import { createInstance } from "@efx-orient/model";
import { Team } from "@efx-orient/model/internal/team";
import { expect, test } from "vitest";
import { planning } from "../dist/methods.js";

test("what is worked out under one comparison is not used under another, on the very same ends", async () => {
  const instance = createInstance({ chores: [{ agents: ["Ada", "Bo"], costs: [1, 1], count: 4 }] });
  const comparisonFor = (most) => new Team(instance, { most }).comparison();
  const tight = Question.from(instance, { fairness: "ef4" }, comparisonFor(1));
  const loose = tight.comparedBy(comparisonFor({ Ada: 1, Bo: 3 }));
  expect(loose.graph).toBe(tight.graph);
  const statuses = [];
  for (const question of [tight, loose, tight]) statuses.push((await planning.quotasByFlow(question, {})).status);
  expect(statuses).toEqual(["none", "found", "none"]);
});
