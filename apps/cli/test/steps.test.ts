import { expect, test } from "vitest";
import { efx } from "./command";

// The docs' worked example has the steps of a graph that is solved.
const steps = (rows, flags = "") => efx(`steps -${flags}`, `chore,a,b,cost_a,cost_b\n${rows.join("\n")}`);

test.each([
  { rows: ["x,A,B,1,1", "y,A,,1,", "z,B,,1,", "w,C,,0,"], status: 1, says: "K1 = {A, B}, with 3 chores: too many" },
  { rows: ["x,A,,1,", "y,B,,1,", "z,A,B,0,0"], status: 1, says: "A → B → not B" },
  { rows: ["x,A,B,1,1", "y,A,B,1,1", "z,A,B,1,1"], status: 3, says: "is a hub" },
  { rows: ["x,A,k(x),0,1"], status: 0, says: "x (costly half): k(x)′ – k(x), negative" },
  { rows: ["x,A,B,0,1"], flags: " --give x=B", status: 0, says: "B: x" },
])("$rows ends with $status", ({ rows, flags, status, says }) => {
  expect(steps(rows, flags)).toMatchObject({ status, stdout: expect.stringContaining(says) });
});

test("more than two owners are refused", () => {
  expect(efx("steps -", "chore,A,B,C\nx,1,2,3")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("for graphs"),
  });
});
