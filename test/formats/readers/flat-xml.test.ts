import { expect, test } from "vitest";
import { readTable, rowsOf } from "./support.ts";

const plates = [
  { code: "P1", title: "Mill" },
  { code: "P2", title: "Weir" },
];
const each = (xml) => plates.map(xml).join("\n");
const elements = ({ code, title }) => `<code>${code}</code><title>${title}</title>`;

test.each([
  ["any record element", `<a><b>${each((plate) => `<plaat>${elements(plate)}</plaat>`)}</b></a>`],
  ["attributes", `<a>${each(({ code, title }) => `<row code="${code}" title="${title}"/>`)}</a>`],
  [
    "EMu",
    `<table name="ecatalogue">${each(({ code, title }) => `<tuple><atom name="code" type="text" size="short">${code}</atom><atom name="title">${title}</atom></tuple>`)}</table>`,
  ],
  [
    "FileMaker",
    `<FMPXMLRESULT><METADATA><FIELD NAME="code"/><FIELD NAME="title"/></METADATA><RESULTSET>${each(({ code, title }) => `<ROW><COL><DATA>${code}</DATA></COL><COL><DATA>${title}</DATA></COL></ROW>`)}</RESULTSET></FMPXMLRESULT>`,
  ],
  [
    "FoxPro with its schema",
    `<VFPData><x:schema xmlns:x="http://www.w3.org/2001/XMLSchema">${'<x:element name="a" id="b"/>'.repeat(9)}</x:schema>${each((plate) => `<export>${elements(plate)}</export>`)}</VFPData>`,
  ],
])("%s", async (_, xml) => expect(await readTable(xml)).toMatchObject({ rows: plates, notes: [] }));

test("a single Adlib record is not mistaken for a list of its groups", async () => {
  const size = (type, value) =>
    `<Dimension><dimension.type>${type}</dimension.type><dimension.value>${value}</dimension.value><dimension.unit>cm</dimension.unit></Dimension>`;
  const maker = (name, role) =>
    `<Production><creator>${name}</creator><creator.role>${role}</creator.role></Production>`;
  const record = `${size("height", 9)}${size("width", 12)}${maker("Quill", "")}${maker("Marrow", "printer")}<priref>7</priref><Title><title>Mill</title></Title>`;
  expect(await rowsOf(`<adlibXML><recordList><record priref="7">${record}</record></recordList></adlibXML>`)).toEqual([
    {
      priref: "7",
      height: "9 cm",
      width: "12 cm",
      creator: "Quill | Marrow",
      "creator.role": "| printer",
      title: "Mill",
    },
  ]);
});

test("Dublin Core without a namespace has its mixed elements sorted", async () => {
  const record = `<identifier>q6.jpg</identifier><identifier>0006</identifier><date>1895</date><date>2006-03-02</date>
    <coverage>Tesk</coverage><coverage>1890 - 1900</coverage><subject>Mills</subject><subject>Floods</subject>
    <description>The <i>old</i> mill.</description>`;
  expect(await rowsOf(`<metadata><record>${record}</record></metadata>`)).toEqual([
    {
      "file name": "q6.jpg",
      identifier: "0006",
      date: "1895",
      "date (2)": "2006-03-02",
      spatial: "Tesk",
      temporal: "1890 - 1900",
      subject: "Mills | Floods",
      description: "The old mill.",
    },
  ]);
});

test("an element that is marked internal gets a staff-only column", async () => {
  const { rows, table } = await readTable(
    `<a><photo><title>Mill</title><description audience="internal">Ask first</description></photo></a>`,
  );
  expect(rows[0]["description (private)"]).toBe("Ask first");
  expect(table.declaredTargets.get("description (private)")).toBe("harmless");
});

test("a file longer than the sample is read to its end, and a late fault is refused with its line", async () => {
  const records = `<photo><title>${"Mill ".repeat(200)}</title><code>P</code></photo>\n`.repeat(2200);
  const { table } = await readTable(`<a>${records}<photo><late>x</late></photo></a>`);
  expect([table.rowCount, table.headers]).toEqual([2201, ["title", "code", "late"]]);
  await expect(rowsOf(`<a>${records}<photo>`)).rejects.toThrow(/line 2201: is cut off/);
});
