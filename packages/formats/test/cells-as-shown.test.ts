import { readInstance } from "@efx-orient/formats";
import { expect, test } from "vitest";
import { read } from "./plain";
import { ods, text, xlsx, zip } from "./workbooks";

const HEAD = `<row>${["chore", "Ada", "Bo"].map(text).join("")}</row>`;
const number = (value, style = 0) => `<c s="${style}"><v>${value}</v></c>`;
const sheet = (cells, after = "") => xlsx(`${HEAD}<row>${cells}</row>`, { after });

const word = (inside, more = "") => `<table:table-cell office:value-type="string" ${more}>${inside}</table:table-cell>`;
const amount = (value, more = "", tag = "table-cell") =>
  `<table:${tag} office:value-type="float" office:value="${value}" ${more}/>`;
const paragraph = (inside) => `<text:p>${inside}</text:p>`;
const ODS_HEAD = `<table:table-row>${["chore", "Ada", "Bo", "Cy"].map((name) => word(paragraph(name))).join("")}</table:table-row>`;
const document = (cells, more = "") => ods(`${ODS_HEAD}<table:table-row ${more}>${cells}</table:table-row>`);

test.each([
  [
    "both stored forms",
    sheet(`${text("x")}<c t="inlineStr"><v>3</v><is><t>3</t></is></c><c><v>4</v><is><t>4</t></is></c>`),
    "x Ada:3 Bo:4",
  ],
  ["a time as a name", sheet(number(0.375, 2) + number(1) + number(2)), "9:00:00 Ada:1 Bo:2"],
  ["the first days of 1900", sheet(number(1, 1) + number(1) + number(2)), "1900-01-01 Ada:1 Bo:2"],
  ["a format with sections", sheet(text("x") + number(1 / 48, 5) + number(1.25, 4)), "x Ada:30 Bo:1800"],
  [
    "a drawing",
    document(
      word(`<draw:rect>${paragraph("no")}</draw:rect>${paragraph("x")}`) +
        word(`<draw:g>${paragraph("1")}</draw:g>`) +
        amount(2) +
        amount(3),
    ),
    "x Bo:2 Cy:3",
  ],
  [
    "a reading aid",
    document(
      word(
        "<text:h><text:ruby><text:ruby-base>皿</text:ruby-base><text:ruby-text>さら</text:ruby-text></text:ruby></text:h>",
      ) +
        amount(1) +
        amount(2),
    ),
    "皿 Ada:1 Bo:2",
  ],
  [
    "a value under a blank merge",
    document(
      `${word(paragraph("x"))}<table:table-cell table:number-columns-spanned="2"/>${amount(9, "", "covered-table-cell")}${amount(2)}`,
    ),
    "x Cy:2 Cy:2",
  ],
  [
    "a formula that gives no text",
    document(
      `${word(paragraph("x"))}<table:table-cell table:formula="of:=1"><text:p/></table:table-cell>${amount(2)}${amount(3)}`,
    ),
    "x Bo:2 Cy:3",
  ],
  [
    "parts that are found by their relationships",
    zip({
      "_rels/.rels": '<Relationships><Relationship Type="x/officeDocument" Target="book/main.xml"/></Relationships>',
      "book/main.xml": '<workbook><sheets><sheet name="S" r:id="a"/></sheets></workbook>',
      "book/_rels/main.xml.rels":
        '<Relationships><Relationship Id="a" Target="../my%20sheets/./one.xml"/></Relationships>',
      "my sheets/one.xml": `<worksheet>${HEAD}<row>${text("x")}${number(1)}${number(2)}</row></worksheet>`,
    }),
    "x Ada:1 Bo:2",
  ],
])("a cell is what the sheet shows: %s", async (_, bytes, want) => {
  expect(await read(bytes)).toEqual([want]);
});

test("times that only name the chores get no word on minutes", async () => {
  expect((await readInstance(sheet(number(0.375, 2) + number(1) + number(2)))).notices.join()).not.toContain("minutes");
});

test.each([
  [
    "a date that is shown as a time",
    sheet(text("x") + number(46_000.02, 2) + number(1)),
    /line 2, column 2 \(Ada\): "2025-12-09 00:28:48" is a date/,
  ],
  [
    "a value under a blank merge",
    sheet(`${text("x")}<c/>${number(9)}`, '<mergeCell ref="B2:C2"/>'),
    /nobody can do the chore "x"/,
  ],
  [
    "a huge merge",
    xlsx(`${HEAD}<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>`, { after: '<mergeCell ref="A1:XFD1048576"/>' }),
    /limit of 50,000,000 cells/,
  ],
  [
    "repeated cells",
    document(amount(1, 'table:number-columns-repeated="16000"'), 'table:number-rows-repeated="1000000"'),
    /limit of 50,000,000 cells/,
  ],
  ["repeated rows", document(amount(1), 'table:number-rows-repeated="16000000"'), /limit of 50,000,000 cells/],
])("%s is refused", (_, bytes, want) => expect(read(bytes)).rejects.toThrow(want));
