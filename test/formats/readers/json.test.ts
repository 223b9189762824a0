import fc from "fast-check";
import { expect, test } from "vitest";
import { readJson } from "../../../src/formats/json/read.ts";
import { readTable, rowsOf } from "./support.ts";

const json = JSON.stringify;
const mill = { code: "P1", title: "Mill" };
const weir = { code: "P2", title: "Weir" };

test("the reader agrees with JSON.parse, wherever the text is cut", () =>
  fc.assert(
    fc.asyncProperty(fc.jsonValue(), fc.integer({ min: 1, max: 9 }), async (value, size) => {
      const text = json(value, null, 1);
      async function* chunks() {
        for (let at = 0; at < text.length; at += size) yield text.slice(at, at + size);
      }
      const read = [];
      for await (const record of readJson({ name: "a.json", chunks }, () => false)) read.push(record.value);
      expect(json(read)).toBe(json([value]));
    }),
  ));

test.each([
  ["a list", json([mill, weir])],
  ["JSON Lines", `${json(mill)}\r\n\r\n${json(weir)}\n`],
  ["comments and fences", `\`\`\`json\n// Plates\n${json(mill)}\n# more\n${json(weir)}\n\`\`\``],
  ["a wrapped list", json({ total: 2, response: { docs: [mill, weir] } })],
  ["pages of results", [mill, weir].map((each) => json({ page: 1, items: [each, {}] })).join("\n")],
  ["columns by row number", json({ code: { 0: "P1", 1: "P2" }, title: { 0: "Mill", 1: "Weir" }, date: { 1: null } })],
  ["columns as lists", json({ code: ["P1", "P2"], title: ["Mill", "Weir"] })],
  ["wrapped columns", json({ data: { code: ["P1", "P2"], title: ["Mill", "Weir"] } })],
  ["records with wrappers", json({ records: [{ fields: mill }, { fields: weir }] })],
  ["rows under a header", json([Object.keys(mill), Object.values(mill), Object.values(weir)])],
  ["rows beside their columns", json({ columns: ["code", "title"], data: [mill, weir].map(Object.values) })],
  [
    "labels and values",
    json([mill, weir].map((each) => ({ metadata: Object.entries(each).map(([label, value]) => ({ label, value })) }))),
  ],
])("%s", async (_, text) => expect(await rowsOf(text)).toMatchObject([mill, weir]));

test("the keys of an object are the ids of its records, in the file's order", async () => {
  expect(await rowsOf(`{"20": ${json(mill)}, "3": ${json(weir)}}`)).toEqual([
    { id: "20", ...mill },
    { id: "3", ...weir },
  ]);
});

test("nested members get dotted names, and repeats stay in step", async () => {
  const people = [{ name: "Quill" }, { name: "Marrow", role: "printer" }];
  const record = {
    title: ["Mill", "Mühle"],
    size: { width: 9 },
    tags: ["water", "wheels"],
    people,
    code: "P1",
    box: 2,
  };
  expect(await rowsOf(json(record))).toEqual([
    {
      title: "Mill",
      "title (2)": "Mühle",
      "size.width": "9",
      tags: "water | wheels",
      "people.name": "Quill | Marrow",
      "people.role": "| printer",
      code: "P1",
      box: "2",
    },
  ]);
});

test("numbers keep their spelling", async () => {
  expect(await rowsOf('[{"code": 1983.10, "id": 12345678901234567890, "year": NaN}]')).toEqual([
    { code: "1983.10", id: "12345678901234567890" },
  ]);
});

test("GeoJSON gives its points as latitude and longitude", async () => {
  const feature = { type: "Feature", geometry: { type: "Point", coordinates: [8.5, 47.3] }, properties: mill };
  const { rows, notes } = await readTable(json({ type: "FeatureCollection", features: [feature] }));
  expect(rows).toEqual([{ ...mill, latitude: "47.3", longitude: "8.5" }]);
  expect(notes).toEqual([]);
});

test("another list is named, and can be chosen as a sheet", async () => {
  const text = json({ photos: [mill, weir], makers: [{ name: "Quill" }, { name: "Marrow" }] });
  expect(await readTable(text)).toMatchObject({
    rows: [mill, weir],
    notes: ["values-outside-records"],
    sheets: ["photos", "makers"],
  });
  expect(await rowsOf(text, { sheet: "makers" })).toEqual([{ name: "Quill" }, { name: "Marrow" }]);
});

test("records in groups get their group's fields", async () => {
  const dated = (record) => ({ ...record, date: "1921" });
  const text = json([
    { photos: [mill, weir].map(dated), shelf: "A" },
    { photos: [dated(mill)], shelf: "B" },
  ]);
  expect((await rowsOf(text)).map((row) => `${row.code} ${row["group.shelf"]}`)).toEqual(["P1 A", "P2 A", "P1 B"]);
});

test.each([
  ['[{"title": "Mill"},\n{"title": "We', /line 2: is cut off/],
  ['[{"title": "Mill"}\n{"title": "Weir"}]', /line 2: is not valid JSON/],
  ['[{"title": "Mill},\n{"title": "Weir"}]', /line 1: .*not closed/],
  [`[{"a": ${"[".repeat(300)}`, /more than 200 deep/],
  ["[]", /holds no record/],
])("a fault is refused with its cause: %#", (text, message) => expect(rowsOf(text)).rejects.toThrow(message));

test("columns keep row labels that are more than positions", async () => {
  expect(await rowsOf(json({ title: { P1: "Mill", P2: "Weir" }, date: { P1: "1902", P2: null } }))).toEqual([
    { index: "P1", title: "Mill", date: "1902" },
    { index: "P2", title: "Weir" },
  ]);
});

test("a record with several places, or none, is one row", async () => {
  const place = (address) => ({ address, city: "Tesk", country: "NL", latitude: 52.1, longitude: 4.3 });
  const records = [
    { id: "P1", description: "Mill", places: ["Quay", "Dyke", "Lock"].map(place) },
    { id: "P2", description: "Weir", places: [] },
  ];
  expect(await rowsOf(json(records))).toMatchObject([
    { id: "P1", "places.address": "Quay | Dyke | Lock" },
    { id: "P2" },
  ]);
});

test("a pair of years under a date is a span", async () => {
  const [row] = await rowsOf(json([{ ...mill, date: [1955, 1959], pixels: [1200, 1800] }, weir]));
  expect(row).toMatchObject({ date: "1955/1959", pixels: "1200 | 1800" });
});
