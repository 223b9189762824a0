import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { imported, labels } from "../../support/exchange.ts";
import { counts } from "../../support/importing.ts";
import { describeNeeding, shared } from "../../support/needs.ts";
import { file } from "../../support/scratch.ts";

const record = (lines, leader = "nkm") =>
  `=LDR  00000${leader} a2200000 a 4500\n${lines.map((line) => `=${line}\n`).join("")}\n`;
const one = async (...lines) => (await imported(record(["001  1", ...lines]))).items[0];

test.each([
  ["$aQuay$h[graphic] :$bat dawn /$cby A. Roe.", "Quay : at dawn"],
  ["$aMain St.", "Main St."],
  ["$aAlbum.$nNo. 2,$pBoats.", "Album. No. 2, Boats"],
  ["$aAnd then ...", "And then ..."],
])("the title of 245 %s", async (subfields, title) => expect((await one(`245  00${subfields}`)).title).toBe(title));

test.each([
  [["264  \\4$c©1950", "264  \\0$c[ca. 1920]."], "1920~"],
  [["260  \\\\$a[Oslo :$bs.n.,$cc1901]."], "1901"],
  [["008  000101q19201925"], "1920/1925"],
  [["008  000101e19200304"], "1920-03-04"],
  [["008  000101s19uu\\\\\\\\"], "19XX"],
])("the date of %j", async (lines, edtf) => expect((await one(...lines)).date.edtf).toBe(edtf));

test("donors, private notes and unmapped fields are kept from the public", async () => {
  const { items, publicText, messages } = await imported(
    record([
      "245  00$aQuay",
      "541  0\\$aSECRET-A;$cGift;$eSECRET-B;$hSECRET-C",
      "561  \\\\$aBought from SECRET-D",
      "700  1\\$aSECRET-E,$eformer owner,$edonor.",
      "710  2\\$aSECRET-F$4dnr",
      "700  1\\$aSECRET-G, Ann, donor.",
      "852  \\\\$aMuseum$cSECRET-H",
      "856  40$uhttps://example.org/1$xSECRET-I",
      "999  \\\\$aSECRET-J",
    ]),
  );
  expect(new Set(JSON.stringify(items).match(/SECRET-./g)).size).toBe(10);
  expect(await publicText()).toContain("Quay");
  expect(await publicText()).not.toContain("SECRET");
  expect(messages).toContain("561 (1), 856 (1), 999 (1)");
});

test.each([
  ["506  \\\\$aClosed until 2050.", false],
  ["506  \\\\$aOpen for research, except for the negatives.", false],
  ["590  \\\\$aNot for publication.", false],
  ["506  \\\\$aCollection is open for research.", true],
  ["506  0\\$aAnyone may come.", true],
  ["590  \\\\$aNo known restrictions. Cleaned in 2001.", true],
])("with %s, images and links to them are public: %s", async (line, isPublic) => {
  const { items, publicText } = await imported(record([line, "856  41$uhttps://example.org/1.jpg"]));
  expect([items[0].access.images, (await publicText()).includes("example.org")]).toEqual([isPublic, isPublic]);
});

test("every record is accounted for, and an edited one is updated", async () => {
  const records = (title) =>
    [
      record(["001  1", `245  00$a${title}`]),
      record(["001  1", "245  00$aSame number"]),
      record(["001  2"], "dkm"),
      record(["001  3"], "nz "),
      record(["001  4", "24 broken"]),
    ].join("");
  const { report, again, messages } = await imported(records("Quay"));
  expect(counts(report)).toEqual([2, 0, 0, 3]);
  expect(messages).toMatch(/the record at line 15 has a line that is no field/);
  expect(counts(await again(file("records.dat", records("Pier"))))).toEqual([0, 1, 1, 3]);
});

test("773 gives the hierarchy, whatever the order, and a circle is broken", async () => {
  const part = (id, host, leader) => record([`001  ${id}`, `245  00$a${id}`, `773  0\\$w(X)${host}`], leader);
  const { titled, report } = await imported(
    part("print", "box") +
      part("box", "fonds", "nkd") +
      part("fonds", "none", "nkc") +
      part("p", "q", "nkd") +
      part("q", "p", "nkd"),
  );
  expect(counts(report)).toEqual([5, 0, 0, 0]);
  expect(titled("print").ancestors.map(({ kind, label }) => `${kind} ${label}`)).toEqual([
    "institute Untitled",
    "collection fonds",
    "grouping box",
  ]);
});

/** The example of appendix C as MARCMaker text. */
function mackay() {
  const text = readFileSync(shared("standards", "picture-queensland.txt"), "utf8").split("Example Marc record")[1];
  const rows = text
    .replace(/\n+\t{4}/g, " ")
    .replace(/ ?<i>\[.*?<\/i>/g, "")
    .split("\n");
  const cells = rows
    .map((row) => row.split("\t").slice(2))
    .filter(([tag, , value]) => /^\d{3}$/.test(tag) && !value.includes("Lastname"));
  const line = ([tag, indicators, value]) =>
    `${tag}  ${tag < "010" ? value : (indicators || "##") + value.replace(/ ?≠(.) ?/g, "$$$1")}`;
  return record(cells.map(line));
}

describeNeeding(["shared"], "Picture Queensland's appendix C", () => {
  test("the Mackay record gives the fields that it lists", async () => {
    const { items, publicText } = await imported(mackay());
    const [view] = items;
    const { document, physicalImages, linked, creators } = view;
    expect(view).toMatchObject({
      title: "Main street, Mackay, Queensland, 1901",
      code: "1234",
      date: { text: "1901" },
    });
    expect(linked[creators[0].actor].document).toMatchObject({ name: "Smith, John", lifeDates: "1859-1935" });
    expect(document).toMatchObject({
      description: expect.stringMatching(/^Mackay's main street.*parade\.$/),
      partOf: ["Deveraux Federation collection"],
      origin: ["Original photograph: Sarina Historical Society"],
      accessionNumber: "76-0003",
      copyright: { statement: expect.stringMatching(/^This image.*Mackay Libraries\.$/) },
    });
    const links = [document.copyright.holders[0].actor, ...document.subjects, document.places[0].place];
    expect(labels(view, links)).toEqual(["Raymond Deveraux", "Streets -- Queensland -- Mackay", "Mackay (Qld.)"]);
    const photograph = physicalImages[0].document;
    expect(photograph).toMatchObject({
      physicalFormat: "1 photographic print : b&w ; 26 x 9 in.",
      colour: "monochromatic",
      dimensions: [{ height: 26, width: 9, unit: "in" }],
    });
    const codes = photograph.otherCodes.map(({ code, note }) => `${code} ${note}`).join("\n");
    expect(codes).toMatch(/^3456 .*55555 .*587b\.jpg Thumbnail, image\/jpeg.*Preview.*Research/s);
    const [source] = linked[document.acquisitions[0]].document.sources;
    expect([linked[source.actor].label, source.function]).toEqual(["Macintosh, Julius", "donor"]);
    expect(await publicText()).not.toContain("Macintosh");
  });
});
