import { adder } from "@efx-orient/linear";
import { ladder } from "@efx-orient/sat";
import { describe, expect, test } from "vitest";
import { conformanceChecks } from "../src/conformance";
import { thresholds } from "../src/index";

describe("thresholds", () => {
  for (const { name, run } of conformanceChecks(thresholds)) test(name, run);
});

test("thresholds with other encodings", { tags: ["long"] }, async () => {
  const reduce = (goods, fairness) => thresholds.using(ladder).reduce(goods, fairness, adder);
  await expect(
    Promise.all(conformanceChecks({ name: "other", reduce }).map(({ run }) => run())),
  ).resolves.toBeDefined();
});

const FAULTS = {
  "takes EFX+ for EFX0": (goods, fairness) => thresholds.reduce(goods, fairness === "efx0" ? "efx+" : fairness),
  "takes EFX+ for EF1": (goods, fairness) => thresholds.reduce(goods, fairness === "ef1" ? "efx+" : fairness),
  "rounds its values": ({ graph, value }, fairness) =>
    thresholds.reduce({ graph, value: (end) => BigInt(Number(value(end))) }, fairness),
  "lets a good have two owners": (goods, fairness) =>
    thresholds.using({ name: "none", encode() {} }).reduce(goods, fairness),
};

test.each(Object.keys(FAULTS))("the suite catches a reduction that %s", async (name) => {
  const all = async () => {
    for (const { run } of conformanceChecks({ name, reduce: FAULTS[name] })) await run();
  };
  await expect(all()).rejects.toMatchObject({ name: "ConformanceError", input: { format: "json" } });
});
