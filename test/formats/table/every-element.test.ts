import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { exportTo } from "../../../src/catalogue/export/export.ts";
import { importFiles } from "../../../src/catalogue/import/import.ts";
import { getRecord } from "../../../src/catalogue/records/read/records.ts";
import { allHeaders } from "../../../src/formats/table/every-element/columns.ts";
import { targetNamed } from "../../../src/formats/table/mapping/targets.ts";
import { openTable } from "../../../src/formats/table/read/open.ts";
import { elementsOf } from "../../../src/model/elements/by-kind.ts";
import { describeElements } from "../../../src/model/elements/reference.ts";
import { rewriteDocument } from "../../../src/model/elements/walk.ts";
import { emptyCatalogue } from "../../support/catalogue.ts";
import { everything } from "../../support/exchange.ts";
import { picture } from "../../support/importing.ts";
import { file, scratch } from "../../support/scratch.ts";

const LEVELS = ["collection", "grouping", "item", "photograph", "digital-file"];
const AWKWARD = ["=a | b; c + (d \\", "NULL", '<i>0</i> &amp; "e"\n\\| f'];
const DATES = [
  { text: "c. 1900; reprinted 1910" },
  { text: "4/3/1902", edtf: "1902-03-04", earliest: "1902-03-04", latest: "1902-03-04" },
  { text: "Eighteenth Dynasty", earliest: "-1550-01-01", latest: "-1292-12-31" },
];

const source = await emptyCatalogue();
const institute = await source.add("institute", null, { name: "Town archive" });
const named = {
  actor: [
    await source.add("actor", null, { name: "Roe | Ada; and Son", type: "corporation", lifeDates: "1820-1890" }),
    await source.add("actor", null, { name: "SECRET-NAME", visibility: "members only" }),
  ],
  concept: [await source.add("concept", null, { label: "Quays; old", type: "subject", scheme: "LCSH" })],
};
let turn = 0;
const next = (values) => values[turn++ % values.length];

function sampleValue(element, isPrivate, links) {
  if (element.type === "group") return sampleDocument(element.of, isPrivate, links);
  if (element.type === "link") return next(element.to.flatMap((kind) => links[kind] ?? []));
  if (element.type === "choice") return next([...element.list.values, ...(element.open ? [{ other: "x | y" }] : [])]);
  if (element.code) return ["nld", "Latn"].find((code) => element.code.pattern.test(code));
  if (element.type === "text") return isPrivate ? `SECRET ${next(AWKWARD)}` : next(AWKWARD);
  const byType = { number: [0.125, 1, 1e-7], flag: [true, false], day: ["2001-02-03"], date: DATES };
  return next(byType[element.type] ?? ["https://example.org/a;b|c+d"]);
}

/** Every element that a person can fill, each list with two entries. */
function sampleDocument(elements, withinPrivate, links) {
  const filled = Object.entries(elements).filter(([name, { automatic }]) => !automatic && name !== "profile");
  return Object.fromEntries(
    filled.map(([name, element]) => {
      const value = () => sampleValue(element, withinPrivate || element.staffOnly, links);
      return [name, element.repeats ? [value(), value()].filter((each) => each !== undefined) : value()];
    }),
  );
}

const addFilled = (kind, parent, links, own = {}) =>
  source.add(kind, parent, { ...sampleDocument(elementsOf[kind], false, links), ...own });

named.work = [await addFilled("work", null, named)];
named.acquisition = [await addFilled("acquisition", institute, named)];
const plain = await source.add("collection", institute, { title: "Plain" });
const other = await source.add("item", plain, { title: "Other" });
const links = { ...named, item: [other], photograph: [await source.add("photograph", other, { code: "P" })] };
const collection = await addFilled("collection", institute, links, { title: "Harbour" });
links.grouping = [await addFilled("grouping", collection, links)];
const item = await addFilled("item", links.grouping[0], links, { title: "Quay" });
await addFilled("photograph", item, links);
await addFilled("digital-file", item, links);
await source.add("photograph", item, { code: "SECRET-DRAFT" }, false);
await source.add("item", plain, { title: "SECRET-DRAFT" }, false);

async function exported(format, options = {}, { catalogue } = source) {
  const path = join(scratch(), `all.${format}`);
  await exportTo(catalogue, path, { format, allElements: true, ...options });
  return path;
}

/** The records as values alone: a link is replaced by what it leads to. */
async function recordsOf({ staff, catalogue }) {
  function withoutIds({ kind, document }, linked) {
    return rewriteDocument(kind, document, (value, element) => {
      if (element.type !== "link") return value;
      const target = linked[value];
      return JSON.stringify(LEVELS.includes(target.kind) ? [target.kind, target.label] : withoutIds(target, linked));
    });
  }
  const records = [];
  for (const view of (await everything(staff)).flatMap((each) => [each, ...each.physicalImages])) {
    const { approved } = await getRecord(catalogue, view.id);
    const path = [...view.ancestors.slice(1).map(({ label }) => label), view.kind, view.title ?? view.code].join("/");
    records.push({ path, approved, document: withoutIds(view, view.linked) });
  }
  return records.sort((a, b) => a.path.localeCompare(b.path));
}

test("every element that a person can fill has a column, and every column a target", () => {
  const headers = allHeaders();
  const paths = describeElements(LEVELS).filter(({ automatic, type }) => !automatic && type !== "group");
  const hasColumn = ({ path }) => headers.some((header) => `${header}.`.startsWith(`${path}.`));
  expect(paths.length).toBeGreaterThan(400);
  expect(paths.filter((each) => !hasColumn(each))).toEqual([]);
  expect(headers.filter((header) => header.includes(".") && !targetNamed(header))).toEqual([]);
});

test.each(["csv", "xlsx"])("%s gives the same records in another catalogue, and changes none here", async (format) => {
  const path = await exported(format);
  const copy = await emptyCatalogue();
  const { problems } = await importFiles(copy.catalogue, [path], { approve: true });
  expect(problems.filter(({ severity }) => severity === "error")).toEqual([]);
  expect(await recordsOf(copy)).toEqual(await recordsOf(source));
  for (const { catalogue } of [copy, source])
    expect(await importFiles(catalogue, [path], { approve: true })).toMatchObject({ created: 0, updated: 0 });
});

test("a public export holds nothing that is staff-only", async () => {
  const text = readFileSync(await exported("csv", { public: true }), "utf8");
  expect(text).toContain("photograph.housing.case");
  expect(text).not.toMatch(/SECRET|restrictions|acquisitions/);
  await expect(exported("marc")).rejects.toThrow(/Only CSV and XLSX/);
});

test("an edited cell changes its own value, and one that cannot be read is reported and kept", async () => {
  const table = await openTable(await exported("csv", { ids: [item, other] }));
  const rows = [];
  for await (const { cells } of table.rows()) rows.push(cells);
  const set = (id, header, text) => rows.find(([own]) => own === id).splice(table.headers.indexOf(header), 1, text);
  const before = (await getRecord(source.catalogue, item)).document;
  set(item, "item.places.note", "Low tide | a \\| b");
  set(other, "publish", "no");
  set(links.photograph[0], "photograph.signed", "perhaps");
  const csv = [table.headers, ...rows].map((cells) => cells.map((cell) => `"${cell.replaceAll('"', '""')}"`).join());
  const { problems } = await importFiles(source.catalogue, [file("edited.csv", csv.join("\n"))], {});
  const places = ["Low tide", "a | b"].map((note, at) => ({ ...before.places[at], note }));
  expect((await getRecord(source.catalogue, item)).document).toEqual({ ...before, places });
  expect((await getRecord(source.catalogue, other)).approved).toBe(false);
  expect(problems).toContainEqual(expect.objectContaining({ field: "photograph.signed" }));
  const { document } = await getRecord(source.catalogue, links.photograph[0]);
  expect(document.unmapped).toEqual([{ column: "photograph.signed", value: "perhaps" }]);
});

test("scans are attached to their own rows", async () => {
  const images = join(file("A1.jpg", await picture("#806040")), "..");
  const [first, second] = [await emptyCatalogue(), await emptyCatalogue()];
  await importFiles(first.catalogue, [file("list.csv", "code,title\nA1,Quay\n")], { images });
  await importFiles(second.catalogue, [await exported("csv", {}, first)], { images });
  expect((await second.staff.search()).hits[0].picture).toMatchObject({ width: 60 });
  expect(await recordsOf(second)).toEqual(await recordsOf(first));
});
