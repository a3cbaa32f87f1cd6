import { readdirSync } from "node:fs";
import { readInstance } from "@efx-orient/formats";
import { InputError } from "@efx-orient/model";
import { fc, forAll } from "@efx-orient/testing";
import { unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { choresOf, file, read } from "./plain";

const NAMES = readdirSync(new URL("files", import.meta.url)).filter((name) => !name.startsWith("broken"));
const WANT = ["attic Zoë:0.25 Zoë:0.25", "fence Zoë:1234.5 Bo:0", "€ jar Bo:2 Cy:2"];

test.each(NAMES)("%s is the same instance, by its name and by its content", async (fileName) => {
  expect((await read(file(fileName), { fileName })).sort()).toEqual(WANT);
  expect((await read(file(fileName))).sort()).toEqual(WANT);
});

const edits = fc.array(
  fc.noBias(fc.tuple(fc.nat(), fc.nat(6), fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('"\n,;{}[]<>-09\\'))))),
  { minLength: 1, maxLength: 3 },
);

function mutated(original, changes) {
  const bytes = [...original];
  for (const [at, length, byte] of changes) bytes.splice(at % bytes.length, length, byte);
  return Uint8Array.from(bytes);
}

async function expectInstanceOrInputError(bytes, fileName) {
  const outcome = await readInstance(bytes, { fileName }).catch((error) => error);
  if (outcome instanceof Error) expect(outcome).toBeInstanceOf(InputError);
  else expect(choresOf(outcome.instance)).toHaveLength(outcome.instance.chores.length);
}

test.each(NAMES)("%s, mutated, gives an instance or an InputError", (name) =>
  forAll(edits, name.endsWith("dot") ? 60 : 150, (changes) =>
    expectInstanceOrInputError(mutated(file(name), changes), name),
  ),
);

test("so does a workbook with a mutated part", () => {
  const parts = unzipSync(file("workbook.xlsx"));
  const names = Object.keys(parts).filter((name) => /sheet2|workbook|shared/.test(name));
  return forAll(fc.tuple(fc.constantFrom(...names), edits), 150, ([name, changes]) =>
    expectInstanceOrInputError(zipSync({ ...parts, [name]: mutated(parts[name], changes) }), "workbook.xlsx"),
  );
});
