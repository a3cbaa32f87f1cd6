import { readFileSync } from "node:fs";
import { createInstance } from "@efx-orient/model";
import Ajv from "ajv";
import { expect, test } from "vitest";
import { OUTPUT_FORMATS, readInstance, writeInstance } from "../src/index";

const chores = [{ id: "pear", agents: ["Ada", "Bo"], costs: [3, 0.5] }];
const plain = ({ instance }) => instance.toJSON().chores;
const written = (format) =>
  Buffer.concat([...writeInstance(createInstance({ chores }), format, { goods: true }).chunks]).toString();

test.each(OUTPUT_FORMATS)("goods are written as %s in their own words, and read back", async (format) => {
  const text = written(format);
  expect(text).not.toMatch(/chore|cost/);
  const read = await readInstance(text, { format, goods: true });
  expect([plain(read), read.areGoods, read.notices]).toEqual([chores, true, []]);
});

test.each([
  "Good,agent,Value\npear,Ada,3\npear,Bo,0.5\n",
  "good,Ada,Bo\npear,3,0.5\n",
  "good,a,b,utility_a,utility_b\npear,Ada,Bo,3,0.5\n",
  '{"chores": [{"id": "pear", "agents": ["Ada", "Bo"], "utilities": [3, 0.5]}]}',
  '{"goods": [{"values": [3, 0.5], "id": "pear", "agents": ["Ada", "Bo"]}]}',
])("reads %j as goods, and refuses a negative value there", async (text) => {
  expect(plain(await readInstance(text, { goods: true }))).toEqual(chores);
  await expect(readInstance(text.replace("3", "-3"), { goods: true })).rejects.toThrow("the value -3 is negative");
});

test("JSON says that it holds goods, and is refused where only chores will do", async () => {
  const text = written("json");
  expect(new Ajv().validate(JSON.parse(readFileSync("schema/goods.schema.json", "utf8")), JSON.parse(text))).toBe(true);
  expect((await readInstance(text, { goods: "if-stated" })).areGoods).toBe(true);
  await expect(readInstance(text)).rejects.toThrow("holds goods");
  expect((await readInstance(written("csv"), { goods: "if-stated" })).notices.join()).toContain("seems to hold goods");
});

test.each([true, false])("either of two headings that mean the same can be named, with goods: %s", async (goods) => {
  for (const [cost, amount] of Object.entries({ "Cost (x)": "5", Cost: "70" })) {
    const { instance } = await readInstance("a,b,Cost (x),Cost\nAda,Bo,5,70\n", { goods, columns: { cost } });
    expect(String(instance.costs.units(0))).toBe(amount);
  }
});
