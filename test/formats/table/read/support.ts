import { buffer } from "node:stream/consumers";
import { ZipFile } from "yazl";
import { openTable } from "../../../../src/formats/table/read/open.ts";
import { file } from "../../../support/scratch.ts";

/** A whole table in memory: `grid` is its headers and cells. */
export async function readPath(path, options = {}) {
  const table = await openTable(path, options);
  const rows = [];
  for await (const row of table.rows()) rows.push(row);
  const problems = rows.filter((row) => row.problem).map((row) => `${row.number}: ${row.problem.message}`);
  const grid = [table.headers, ...rows.map((row) => row.cells)];
  return {
    table,
    grid,
    problems,
    numbers: rows.map((row) => row.number),
    notes: table.notes.map(({ message }) => message).join("\n"),
  };
}

export const read = (content, options = {}) => readPath(file("plates.csv", content), options);

export function zipped(parts, options = {}) {
  const zip = new ZipFile();
  for (const [name, content] of Object.entries(parts)) zip.addBuffer(Buffer.from(content), name, options);
  zip.end();
  return buffer(zip.outputStream);
}

export const textRow = (...cells) =>
  `<row>${cells.map((cell) => `<c t="inlineStr"><is><t>${cell}</t></is></c>`).join("")}</row>`;

/** The parts of a workbook. Style n has the nth of `formats`, a code or a built-in format's number. */
export function workbookParts(sheets, { strings = "", formats = [], properties = "" } = {}) {
  const relation = (id, type, target) => `<Relationship Id="${id}" Type="urn:test/${type}" Target="${target}"/>`;
  const each = (list, xml) => list.map(xml).join("");
  return {
    "xl/workbook.xml": `<workbook xmlns:r="urn:test"><workbookPr ${properties}/><sheets>${each(
      sheets,
      ({ name, state = "visible" }, at) => `<sheet name="${name ?? at}" state="${state}" r:id="s${at}"/>`,
    )}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each(sheets, (_, at) => relation(`s${at}`, "worksheet", `/xl/${at}.xml`))}
      ${relation("a", "sharedStrings", "strings.xml")}${relation("b", "styles", "styles.xml")}</Relationships>`,
    "xl/strings.xml": `<sst>${strings}</sst>`,
    "xl/styles.xml": `<styleSheet><numFmts>${each(formats, (code, at) => `<numFmt numFmtId="${200 + at}" formatCode='${code}'/>`)}
      </numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf/>
      ${each(formats, (code, at) => `<xf numFmtId="${typeof code === "number" ? code : 200 + at}"/>`)}</cellXfs></styleSheet>`,
    ...Object.fromEntries(
      sheets.map(({ rows, after = "" }, at) => [
        `xl/${at}.xml`,
        `<worksheet><sheetData>${rows}</sheetData>${after}</worksheet>`,
      ]),
    ),
  };
}

export const workbook = (sheets, extras = {}) => zipped(workbookParts(sheets, extras));
