import { direct, paper, paperPairwise } from "@efx-orient/reduction";
import { conformanceChecks } from "@efx-orient/reduction/conformance";
import { describe, expect, test } from "vitest";
import { smallCases } from "../dist/conformance/cases.js";

describe.each([direct, paper, paperPairwise, direct.using("ladder")])("$name", (reduction) => {
  test.each(conformanceChecks(reduction))("$name", ({ run }) => run());
});

test("the small graphs are all 7,825", () => expect(Array.from(smallCases(3, 2, 0, 4))).toHaveLength(7825));
