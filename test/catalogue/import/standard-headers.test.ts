import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { exportTo } from "../../../src/catalogue/export/export.ts";
import { decodeAuthorityRef } from "../../../src/formats/import-source.ts";
import { mapRow } from "../../../src/formats/table/mapping/map-row.ts";
import { toMappingRule } from "../../../src/formats/table/mapping/mapping.ts";
import { targetNamed } from "../../../src/formats/table/mapping/targets.ts";
import { proposeMapping } from "../../../src/formats/table/proposal/propose.ts";
import { describeElements } from "../../../src/model/elements/reference.ts";
import { linksOf } from "../../../src/model/elements/walk.ts";
import { recordsBy } from "../../../src/store/records.ts";
import { importingCatalogue } from "../../support/importing.ts";
import { describeNeeding, shared } from "../../support/needs.ts";
import { scratch } from "../../support/scratch.ts";

const elements = describeElements();
const tagged = (standard, tag) => elements.filter(({ tags }) => tags[standard]?.includes(tag));
const isWritable = ({ automatic }) => !automatic;

function sampleFor({ type, values, path }) {
  if (path.endsWith("descriptionLanguage")) return "nld";
  if (path.endsWith("descriptionScript")) return "Latn";
  return (
    values?.[0] ??
    { number: "7", flag: "yes", url: "https://example.org/", date: "1903", day: "1999-02-03" }[type] ??
    "Quay"
  );
}

const withMentions = (kind, document = {}) => [
  { kind, document },
  ...linksOf(kind, document)
    .flatMap(({ value }) => decodeAuthorityRef(value) ?? [])
    .flatMap((record) => withMentions(record.kind, record.document)),
];

const valuesAt = (value, [name, ...rest]) =>
  [value ?? []].flat().flatMap((each) => (name ? valuesAt(each[name], rest) : [each]));

/** Whether a value under the last of the headers, alone in its row, reaches the element. */
function arrives(headers, standard, element, others = []) {
  const text = sampleFor(element);
  const header = headers.at(-1);
  const columns = [...headers, ...others].map((each) => ({ header: each, samples: each === header ? [text] : [] }));
  const { to } = toMappingRule(proposeMapping(columns, standard).columns[header]);
  const [kind, ...names] = element.path.split(".");
  // The institute is found by its name, as a test below shows.
  if (element.path === "institute.name") return to === "institute";
  const level = [kind, to.split(".")[0]].find((each) => each === "collection" || each === "grouping") ?? "item";
  const row = mapRow([{ header, text, to, target: targetNamed(to) }], level, new Map());
  return [
    ...withMentions(level, row.document),
    ...withMentions("photograph", row.photograph),
    ...withMentions("digital-file", row.scan),
    ...withMentions("institute", row.institute),
  ].some((record) => record.kind === kind && valuesAt(record.document, names).length > 0);
}

const tagsOf = (standard) => [...new Set(elements.filter(isWritable).flatMap(({ tags }) => tags[standard] ?? []))];
const reaches = (headers, standard, tag, others) =>
  tagged(standard, tag).some((element) => arrives(headers, standard, element, others));

test("every SEPIADES number is a header, with no profile", () => {
  const lost = tagsOf("sepiades").filter(
    (tag) => !tagged("sepiades", tag).some((each) => arrives([tag], undefined, each)),
  );
  expect(lost).toEqual([]);
});

test.each(["daguerreobase", "cdwa", "queensland"])("every name of %s is a header", (standard) => {
  const before = { Value: "Dimension Type", Unit: "Dimension Type", Extent: "Image Maker/Agent" };
  // These depend on another column, or fill another element than the one that bears the tag; see the tests below.
  const apart = ["Image: role", "Collection: acquisition"];
  const headersFor = (tag) => [before[tag] ?? [], tag].flat();
  const lost = tagsOf(standard).filter((tag) => !apart.includes(tag) && !reaches(headersFor(tag), standard, tag));
  expect(lost).toEqual([]);
});

test("Picture Queensland's names need no section number", () => {
  const bare = (tag) => tag.replace(/^[\d.]+ /, "");
  const lost = tagsOf("queensland").filter(
    (tag) => !reaches(["Identifier (Control no.)", bare(tag)], "queensland", tag),
  );
  expect(lost).toEqual([]);
});

describeNeeding(["shared"], "the standards' own texts", () => {
  const text = (name) => readFileSync(shared("standards", name), "utf8");

  test.each([..."ABCDE"])("the printed names of SEPIADES' level %s, in their order, reach their elements", (level) => {
    const rows = text("sepiades-elements.tsv")
      .split("\n")
      .filter((line) => line.startsWith(`${level}.`))
      .map((line) => line.split("\t"));
    const headers = rows.map(([, name], at) => {
      const count = rows.slice(0, at + 1).filter(([, other]) => other === name).length;
      return count > 1 ? `${name} (${count})` : name;
    });
    expect(rows.filter(([number]) => tagged("sepiades", number).length === 0)).toEqual([]);
    const lost = rows.filter(
      ([number], at) =>
        tagged("sepiades", number).some(isWritable) &&
        !reaches(headers.slice(0, at + 1), "sepiades", number, headers.slice(at + 1)),
    );
    expect(lost).toEqual([]);
  });

  test("each heading of CDWA is a header, as it is printed", () => {
    const found = text("cdwa-related-visual-documentation.txt").matchAll(
      /^Related\s+Visual\s+Documentation\s(?:(?!DEFINITION|\nRelated\s+Visual)[\s\S]){1,160}(?=DEFINITION)/gm,
    );
    const headings = [...found]
      .map(([heading]) => heading.replace(/\s+/g, " ").trim())
      .filter((each) => each.includes(" - "));
    expect(headings.length).toBeGreaterThan(40);
    const tagOf = (heading) =>
      heading
        .split(" - ")
        .slice(/(Earliest|Latest) Date$/.test(heading) ? -2 : -1)
        .join(" - ");
    expect(headings.filter((heading) => !reaches([heading], "cdwa", tagOf(heading)))).toEqual([]);
  });
});

const targets = (standard, columns) =>
  Object.values(
    proposeMapping(
      Object.entries(columns).map(([header, value]) => ({ header, samples: [value] })),
      standard,
    ).columns,
  );

test("a vague or shared name is settled by its neighbours and its values", () => {
  expect(targets("sepiades", { "Formal title": "Quay", "E-mail": "a@example.org", Status: "draft" })).toEqual([
    "title",
    "keep",
    "keep",
  ]);
  expect(targets("sepiades", { "Main acquisition code": "7", Name: "Ida Holt" })[1]).toBe("acquisition.sources.actor");
  expect(targets("sepiades", { "Formal title": "Quay", "Carrier/base": "glass", Name: "Ida Holt" })[2]).toBe("creator");
  expect(targets("cdwa", { "Repository Numbers": "7", Value: "250" })[1]).toBe("keep");
  expect(targets("queensland", { Coverage: "ca. 1920" })).toEqual(["date"]);
  expect(targets("queensland", { Coverage: "Brisbane, Queensland" })).toEqual(["place"]);
  expect(targets("daguerreobase", { "Collection: acquisition": "Bought" })).toEqual(["acquisition.history"]);
});

test("SEPIADES' numbers describe the institute, a collection, a grouping and an item", async () => {
  const { catalogue, load, byCode } = await importingCatalogue();
  const lines = [
    "A.1.3.2,A.1.3.9,C.1.2.1,C.3.1.1,C.2.2,D.1.2.1,D.3.1.1,D.3.5.2.1,D.3.5.3.1,E.1.2.1,E.3.1.5.2,E.3.1.5.3,E.3.1.6.1.1,E.3.1.6.1.2",
    "Town museum,Mondays,C1,Harbour,Found in a loft,,,,,,,,,",
    ",,,Harbour,,G1,Album,1900,1940,,,,,",
    ",,,Harbour,,,Album,,,P1,1903,1931,quays; cranes,APT",
  ];
  expect(await load(lines)).toMatchObject({ created: 3, problems: [] });
  const item = await byCode("P1");
  expect(item.ancestors.map(({ label }) => label)).toEqual(["Town museum", "Harbour", "Album"]);
  expect(item.ancestors[2].id).toBe((await byCode("G1")).id);
  expect([item.date.edtf, (await byCode("G1")).date.edtf]).toEqual(["1903/1931", "1900/1940"]);
  expect(item.document.subjects.map((id) => item.linked[id].document.scheme)).toEqual(["APT", "APT"]);
  expect((await byCode("C1")).document.history).toBe("Found in a loft");
  expect((await recordsBy(catalogue.store.db, "kind", ["institute"]))[0].document.openingHours).toBe("Mondays");
  expect(await load(lines)).toMatchObject({ batch: null, unchanged: 3 });
});

test("a Daguerreobase table gives dates, roles and the process", async () => {
  const { load, byCode } = await importingCatalogue();
  const lines = [
    "identification,dated begin,dated end,name from Actor,role",
    "D1,1843,1849,Ida Holt; Jon Aas,Creator; Depicted person",
  ];
  await load(lines, { profile: "daguerreobase" });
  const { date, creators, document, linked, physicalImages } = await byCode("D1");
  expect([date.edtf, physicalImages[0].document.process]).toEqual(["1843/1849", "daguerreotype"]);
  expect([linked[creators[0].actor].label, linked[document.names[0].actor].label]).toEqual(["Ida Holt", "Jon Aas"]);
  expect(await load(lines)).toMatchObject({ batch: null, unchanged: 1 });
  await load(["identification,process", "D1,ambrotype"]);
  expect((await byCode("D1")).physicalImages[0].document.process).toBe("ambrotype");
});

test("CDWA's Image Date is the slide's or the set's, and never the view's", async () => {
  const { catalogue, load, byCode } = await importingCatalogue();
  const lines = [
    "Repository Numbers,Image Title/Name,Image Date,level",
    "S1,Gate,1988,",
    "S2,Slides,1961-1972,grouping",
  ];
  expect((await load(lines, { profile: "cdwa" })).problems).toEqual([]);
  expect((await byCode("S2")).date.edtf).toBe("1961/1972");
  const folder = scratch();
  await exportTo(catalogue, folder, { format: "qdc" });
  const text = readdirSync(folder)
    .map((name) => readFileSync(join(folder, name), "utf8"))
    .join();
  expect(text.match(/<[^<]*1988[^>]*>/g)).toEqual([expect.stringMatching(/^<dc\w*:date>1988</)]);
});
