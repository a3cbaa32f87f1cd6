import { randomBytes } from "node:crypto";
import { readInstance } from "@efx-orient/formats";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { choresOf, file, read } from "./plain";
import { ODS, ods, text, xlsx, zip } from "./workbooks";

const HEADER = `<row>${["chore", "Ada", "Bo"].map(text).join("")}</row>`;
const withCosts = (first, second, parts) => xlsx(`${HEADER}<row>${text("fence")}${first}${second}</row>`, parts);
const number = (value, style = 0) => `<c s="${style}"><v>${value}</v></c>`;
const formula = (value) => `<c><f>1+2</f><v>${value}</v></c>`;
const STALE = { settings: '<calcPr fullCalcOnLoad="1"/>' };

test.each([
  {
    name: "cells without references",
    given: withCosts(number(3), number("0.30000000000000004")),
    want: "Ada:3 Bo:0.3",
  },
  {
    name: "long integers",
    given: withCosts(number("9007199254740993"), number(1, 3)),
    want: "Ada:9007199254740993 Bo:1",
  },
  {
    name: "durations",
    given: withCosts(number(1 / 48, 2), number(1.0625, 4)),
    want: "Ada:30 Bo:1530",
    says: /as minutes/,
  },
  {
    name: "odd seconds",
    given: withCosts(number(20 / 86400, 2), number(1 / 48, 2)),
    want: "Ada:20 Bo:1800",
    says: /as seconds/,
  },
  {
    name: "ISO times",
    given: withCosts('<c t="d"><v>01:30:00</v></c>', number(5)),
    want: "Ada:90 Bo:5",
    says: /as minutes/,
  },
  { name: "a calculated 0", given: withCosts(formula(0), formula(0)), want: "Ada:0 Bo:0" },
  {
    name: "given results",
    given: withCosts(formula(3), formula(0), STALE),
    want: "Ada:3 Bo:0",
    says: /line 2, column 3 has the stored/,
  },
  {
    name: "a formula that gives no text",
    given: withCosts(number(3), '<c t="str"><f>""</f><v/></c>'),
    want: "Ada:3 Ada:3",
  },
  {
    name: "hidden cells",
    given: xlsx(`${HEADER}<row hidden="1">${text("fence")}${number(1)}${number(2)}</row><row hidden="1"/>`, {
      columns: '<cols><col min="3" max="9" hidden="1"/></cols>',
    }),
    want: "Ada:1 Bo:2",
    says: /1 hidden row, starting with row 2.*\n.*1 hidden column, starting with column 3/,
  },
  { name: "ODS", given: ODS, want: "Ada:90 Bo:90", says: /1 hidden row.*\n.*as minutes/ },
])("reads $name", async ({ given, want, says = /^Read as a matrix/ }) => {
  const { instance, notices } = await readInstance(given);
  expect([choresOf(instance), notices.join("\n")]).toEqual([[`fence ${want}`], expect.stringMatching(says)]);
});

const bomb = Buffer.from(zipSync({ "xl/worksheets/sheet1.xml": randomBytes(500_000) }));
bomb.writeUInt32LE(400_000_000, bomb.indexOf("PK\x01\x02") + 24);
const wide = Array.from({ length: 4000 }, (_, at) => `<row><c r="XFD${at + 1}"><v>1</v></c></row>`).join("");
const repeated =
  '<table:table-row table:number-rows-repeated="9999"><table:table-cell table:number-columns-repeated="16383"/><table:table-cell><text:p>x</text:p></table:table-cell></table:table-row>';

test.each([
  { given: withCosts(formula(0), formula(0), STALE), want: /line 2, column 2 \(Ada\): .* never calculated/ },
  { given: withCosts(number(1), '<c t="str"><f>1+1</f></c>'), want: /column 3 \(Bo\): .* never calculated/ },
  { given: withCosts(number(1), number(45000, 1)), want: /column 3 \(Bo\): "2023-03-15" is a date/ },
  { given: file("broken-cells.xlsx"), want: /each hold a table. Choose one with --sheet/ },
  {
    given: file("broken-cells.xlsx"),
    sheet: "error",
    want: /sheet "error", line 2, column 2 \(Ada\): .* gives #DIV\/0!/,
  },
  { given: file("broken-cells.xlsx"), sheet: "2", want: /never calculated/ },
  { given: file("broken-cells.xlsx"), sheet: "date", want: /"2026-01-02" is a date/ },
  { given: file("broken-cells.xlsx"), sheet: "none", want: /no sheet "none"/ },
  { given: bomb, want: /unpacked workbook is larger than the limit/ },
  { given: xlsx(wide), want: /limit of 50,000,000 cells/ },
  { given: ods(repeated), want: /limit of 50,000,000 cells/ },
  { given: ODS.subarray(0, 100), want: /cut short/ },
  { given: zip({ "word/document.xml": "<a/>" }), want: /a Word document/ },
  { given: zip({ "chores.csv": "a,b" }), want: /holds no workbook. Unpack it/ },
  { given: zip({ "content.xml": "<office:text/>" }), want: /OpenDocument text/ },
])("refuses with $want", ({ given, sheet, want }) => expect(read(given, { sheet })).rejects.toThrow(want));

test("no step grows the stack with the rows", async () => {
  const rows = `<row>${text("a")}${text("b")}${text("cost")}</row>${`<row>${number(1)}${number(2)}${number(3)}</row>`.repeat(150_000)}`;
  expect((await readInstance(xlsx(rows))).instance.choreCount).toBe(150_000);
});
