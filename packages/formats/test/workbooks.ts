import { strToU8, zipSync } from "fflate";

export const zip = (parts) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([name, part]) => [name, strToU8(part)])), { level: 1 });

export const text = (value) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;

/** The least that is a workbook. Its styles are plain, a date, a time, a number with a unit, elapsed hours, and those with sections. */
export const xlsx = (rows, { settings = "", columns = "", after = "" } = {}) =>
  zip({
    "xl/workbook.xml": `<workbook><sheets><sheet name="S" r:id="r1"/></sheets>${settings}</workbook>`,
    "xl/_rels/workbook.xml.rels":
      '<Relationships><Relationship Id="r1" Target="worksheets/sheet1.xml"/></Relationships>',
    "xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0&quot; days&quot;"/><numFmt numFmtId="165" formatCode="[h]:mm"/><numFmt numFmtId="166" formatCode="[h]:mm;-[h]:mm;0"/></numFmts><cellXfs>${[0, 14, 21, 164, 165, 166].map((id) => `<xf numFmtId="${id}"/>`).join("")}</cellXfs></styleSheet>`,
    "xl/worksheets/sheet1.xml": `<worksheet>${columns}<sheetData>${rows}</sheetData>${after}</worksheet>`,
  });

export const ods = (rows) =>
  zip({ "content.xml": `<office:spreadsheet><table:table table:name="S">${rows}</table:table></office:spreadsheet>` });

const word = (value) => `<table:table-cell office:value-type="string">${value}</table:table-cell>`;

export const ODS = ods(
  `<table:table-row>${["chore", "Ada", "Bo"].map((each) => word(`<text:p>${each}</text:p>`)).join("")}</table:table-row>
  <table:table-row table:visibility="collapse">
    ${word("<office:annotation><text:p>ask first</text:p></office:annotation><text:p>fen<text:span>ce</text:span></text:p>")}
    <table:table-cell table:number-columns-repeated="2" office:value-type="time" office:time-value="PT01H30M00S"/>
  </table:table-row>
  <table:table-row table:number-rows-repeated="1048574"><table:table-cell table:number-columns-repeated="16384"/></table:table-row>`,
);
