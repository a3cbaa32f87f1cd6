import { readdirSync } from "node:fs";
import { readAssignment, readInstance, writeInstance, writeResult } from "@efx-orient/formats";
import { InputError } from "@efx-orient/model";
import { fc, forAll } from "@efx-orient/testing";
import { repair } from "efx-orient";
import { unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { LAID_OUT } from "./layouts";
import { choresOf, file, read, textOf } from "./plain";
import { ODS } from "./workbooks";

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

async function expectInstanceOrInputError(bytes, fileName, options) {
  const outcome = await readInstance(bytes, { fileName, ...options }).catch((error) => error);
  if (outcome instanceof Error) expect(outcome).toBeInstanceOf(InputError);
  else expect(choresOf(outcome.instance)).toHaveLength(outcome.instance.chores.length);
}

test.each(NAMES)("%s, mutated, gives an instance or an InputError", (name) =>
  forAll(edits, name.endsWith("dot") ? 60 : 150, (changes) =>
    expectInstanceOrInputError(mutated(file(name), changes), name),
  ),
);

test("our own JSON reads the same from its bytes as through the general parser, however it is mutated", async () => {
  const { instance } = await readInstance('chore,Zoë,"B""o",C\nx,1,0.25,3\ny z,,12345678901234567890,0\nw,1e-7,,');
  const result = await repair(instance, { fairness: "ef" });
  const outcome = (reading) => reading.catch((error) => error.problem ?? Promise.reject(error));
  const readers = [
    [
      textOf(writeInstance(instance, "json")),
      (bytes) =>
        readInstance(bytes, { format: "json" }).then((file) => [
          choresOf(file.instance),
          [...file.instance.agents],
          file.notices,
        ]),
    ],
    [
      textOf(writeResult(instance, result, "json")),
      (bytes) =>
        readAssignment(instance, bytes, { format: "json" }).then((file) => [file.orientation.owners, file.fairness]),
    ],
  ];
  for (const [written, reader] of readers) {
    await forAll(fc.oneof(fc.constant([]), edits), 400, async (changes) => {
      const bytes = mutated(Buffer.from(written), changes);
      // Only the general parser takes a comment.
      expect(await outcome(reader(bytes))).toEqual(await outcome(reader(Buffer.concat([Buffer.from("/**/"), bytes]))));
    });
  }
});

test.each(LAID_OUT.filter(({ given }) => typeof given === "string"))("so does $given", ({ given, options }) =>
  forAll(edits, 40, (changes) => expectInstanceOrInputError(mutated(Buffer.from(given), changes), undefined, options)),
);

test.each([
  { kind: "xlsx", workbook: file("workbook.xlsx") },
  { kind: "ODS", workbook: ODS },
])("so does an $kind workbook with a mutated part", ({ workbook }) => {
  const parts = unzipSync(workbook);
  const names = Object.keys(parts).filter((name) => /sheet2|workbook|shared|styles|content/.test(name));
  return forAll(fc.tuple(fc.constantFrom(...names), edits), 200, ([name, changes]) =>
    expectInstanceOrInputError(zipSync({ ...parts, [name]: mutated(parts[name], changes) })),
  );
});
