import { createInstance } from "@efx-orient/model";
import { NameTable } from "@efx-orient/model/internal";
import { fc, forAll } from "@efx-orient/testing";
import { expect, test } from "vitest";

test("names are numbered as they first come, whether or not they are serials", async () => {
  const serial = fc.oneof(fc.nat(40), fc.nat(40), fc.nat(300), fc.constantFrom("007", "00", 2 ** 31, 10 ** 12, ""));
  const names = fc
    .tuple(fc.constantFrom("", "a", "é", "agent-", "x".repeat(62)), fc.array(fc.tuple(fc.nat(30), serial)))
    .map(([prefix, all]) => all.map(([stray, digits]) => `${stray === 0 ? "b" : prefix}${digits}` || "none"));
  const kinds = new Set();
  await forAll(names, 500, (all) => {
    const [table, known] = [new NameTable(), []];
    for (const name of all) {
      expect(all.map((each) => table.indexOf(each))).toEqual(all.map((each) => known.indexOf(each)));
      if (!known.includes(name)) known.push(name);
      expect(table.intern(name)).toBe(known.indexOf(name));
    }
    expect([...table]).toEqual(known);
    if (known.length > 3) kinds.add(table.areSerial);
  });
  expect(kinds.size).toBe(2);
});

test("serials outgrow their table, and then give way to a name of another kind", () => {
  const names = Array.from({ length: 5000 }, (_, at) => `c${at}`).concat("Bo");
  const table = new NameTable();
  expect(names.concat(names).map((name) => table.intern(name))).toEqual([...names.keys(), ...names.keys()]);
});

test.each([
  [3, 65_535],
  [3, 65_536],
  [3, 0.5],
  [2 ** 32 + 1, 3],
])("the costs %d and %d are kept", (...costs) => {
  const instance = createInstance({ chores: costs.map((cost) => ({ agents: ["A", "B"], costs: [cost, 1] })) });
  expect(instance.costs.values).toEqual(Float64Array.of(costs[0], 1, costs[1], 1));
});

test("a name of any length is told from one that differs in any one byte, and comes back whole", () => {
  const bytesOf = (name) => new TextEncoder().encode(name);
  for (let length = 1; length < 27; length++) {
    const name = "\0".repeat(length);
    const table = new NameTable();
    expect(table.at(table.intern(name))).toBe(name);
    for (let at = 0; at < length; at++) {
      const other = `${name.slice(0, at)}\x7f${name.slice(at + 1)}`;
      expect(table.equals(0, new DataView(bytesOf(other).buffer), 0, length)).toBe(false);
      expect(table.at(table.intern(other))).toBe(other);
    }
  }
});
