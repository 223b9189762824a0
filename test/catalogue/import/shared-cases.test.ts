// Every input of ../shared/cases that bears on importing, each into a new catalogue, with the result that its README gives.

import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { exportTo } from "../../../src/catalogue/export/export.ts";
import { importFiles } from "../../../src/catalogue/import/import.ts";
import { emptyCatalogue } from "../../support/catalogue.ts";
import { describeNeeding, shared } from "../../support/needs.ts";
import { file, scratch } from "../../support/scratch.ts";

/** A view's values in one flat object, with the names of linked records in place of their ids. */
function flatten(view) {
  const { document, physicalImages, linked, code, title, date, creators, picture } = view;
  const photograph = physicalImages.find(({ kind }) => kind === "photograph")?.document;
  const labels = (ids = []) => ids.map((id) => linked[id].label);
  return {
    ...document,
    ...photograph,
    ...{ view, code, title, picture },
    date: date?.edtf,
    parent: view.ancestors.at(-1).label,
    creators: creators.map((each) => ({ ...linked[each.actor].document, function: each.function })),
    names: (document.names ?? []).map((each) => ({ ...linked[each.actor].document, function: each.function })),
    subjects: labels(document.subjects),
    places: labels(document.places?.map(({ place }) => place)),
  };
}

async function viewsOf(reader, kinds) {
  const { hits } = await reader.search({ kinds }, { limit: 100 });
  return reader.views(hits.map(({ id }) => id));
}

/** `shown` and `stored` are the items as the public and as staff get them, by code, or else by title. */
async function imported(name, options = {}, earlier = undefined) {
  const made = earlier ?? (await emptyCatalogue());
  const path = resolve(shared("cases"), name);
  const report = await importFiles(made.catalogue, [path], { approve: true, ...options });
  expect(report.problems.filter(({ severity }) => severity === "error")).toEqual([]);
  const byCode = async (reader, kinds) =>
    Object.fromEntries((await viewsOf(reader, kinds)).map((view) => [view.code ?? view.title, flatten(view)]));
  return {
    ...made,
    report,
    shown: await byCode(made.visitor, ["item"]),
    stored: await byCode(made.staff, ["item"]),
    containers: await byCode(made.visitor, ["collection", "grouping"]),
    actors: async () => (await viewsOf(made.staff, ["actor"])).map(({ document }) => document),
    async exported(format) {
      const out = join(scratch(), "out");
      await exportTo(made.catalogue, out, { format });
      return out;
    },
  };
}

const keys = (object) => Object.keys(object).sort();
const size = (height, width, unit) => ({ height, width, unit });
const photographer = (name, more) => ({ name, function: "photographer", ...more });

describeNeeding(["shared"], "publishing", () => {
  test("--century is not for an embargo", async () => {
    const { shown, stored } = await imported("publishing/embargo-century.csv", { century: 1900 });
    expect(shown).toEqual({});
    expect(stored.E1.date).toBe("1923-05-24");
  });

  test.each(["Embargo end date", "Embargo expiry", "Release date"])("%s hides until that day", async (header) => {
    const name = "publishing/embargo-header.csv";
    const text = readFileSync(shared("cases", name), "utf8");
    const { shown, stored } = await imported(
      text.includes(header) ? name : file("embargo.csv", text.replace("Embargo end date", header)),
    );
    expect(shown).toEqual({});
    expect(stored["A-1"].restrictions).toMatchObject([{ until: "2099-01-01" }]);
  });

  test.each([
    ["status-header.csv", [], "A-1"],
    ["status.csv", ["A-1"], "A-2"],
    ["visibility.csv", ["A-1"], "A-2"],
  ])("%s holds back the rows that say so", async (name, open, held) => {
    const { shown, stored } = await imported(`publishing/${name}`);
    expect(keys(shown)).toEqual(open);
    expect(stored[held].view.approved).toBe(false);
  });

  test.each(["sepiades-numbers.csv", "sepiades-names.csv"])("%s", async (name) => {
    const { shown, stored } = await imported(`publishing/${name}`, { profile: "sepiades" });
    expect(stored.K1.view.access.images).toBe(false);
    expect(stored.K2.view.approved).toBe(false);
    expect(shown.K2).toBeUndefined();
    expect(shown.K3.view.access).toEqual({ record: true, images: true, download: true });
  });

  test("a second file withdraws what the first published", async () => {
    const first = await imported("publishing/publish-1.csv", { collection: "Wards" });
    expect(keys(first.shown)).toEqual(["A-1", "A-2"]);
    const { shown, report } = await imported("publishing/publish-2.csv", { collection: "Wards" }, first);
    expect(shown).toEqual({});
    expect(report.withdrawn).toBe(2);
  });

  test("a record with nothing to show stays a draft", async () => {
    const mapping = { columns: { Record_Name_1: "keep", Legenda: "keep" } };
    const { shown, report } = await imported("publishing/nothing-public.csv", { mapping });
    expect(shown).toEqual({});
    expect(report).toMatchObject({ created: 1, heldBack: 1 });
  });

  test("a file server's bins and caches are passed over", async () => {
    const images = shared("cases/publishing/file-server/scans");
    const { shown, report } = await imported("publishing/file-server/list.csv", { images });
    expect(report.images).toMatchObject({ attached: 1, unmatched: 0 });
    expect(shown.B1.picture).not.toBeNull();
  });

  test("a header of two thousand words is answered", async () => {
    expect((await imported("publishing/long-header.csv")).report.created).toBe(1);
  });
});

describeNeeding(["shared"], "values", () => {
  const marcOf = async ({ exported }) => readFileSync(await exported("mrk"), "utf8");

  test.each([
    ["namesakes.csv", ["1850-1900", "1867-1902", "1931-2004", "1931-2004"]],
    ["round-trip.mrk", ["1850-1900", "1931-2004"]],
  ])("%s: life dates that conflict make two actors", async (name, dates) => {
    const actors = await (await imported(`values/${name}`)).actors();
    expect(actors.flatMap(({ lifeDates }) => lifeDates ?? []).sort()).toEqual(dates);
  });

  test("MARC goes out as it came in", async () => {
    const marc = await marcOf(await imported("values/round-trip.mrk", { profile: "queensland" }));
    expect(marc).toContain("$a1 photographic print :$bsepia ;$c9 x 12 cm.");
    expect(marc).toContain("$aPonds$zNorthby");
    expect(marc).toMatch(/=856 .*\$[y3]Thumbnail/);
    const fromTable = await marcOf(await imported("values/physical-format.csv", { profile: "queensland" }));
    expect(fromTable).toContain("$aslide :$bcol. ;$c5 x 5 cm.");
  });

  test.each(["time-span.csv", "sepiades-headers.csv"])("%s", async (name) => {
    const { shown, stored } = await imported(`values/${name}`, { profile: "sepiades" });
    expect(shown.T1.date).toBe("1903/1931");
    expect(stored.T1.unmapped ?? []).toEqual([]);
  });

  test("daguerreobase.csv", async () => {
    const { stored } = await imported("values/daguerreobase.csv", { profile: "daguerreobase" });
    expect(stored.D1).toMatchObject({ date: "1846/1851", process: "daguerreotype" });
  });

  test("CDWA's Image Date is the slide's", async () => {
    const { shown, containers, exported } = await imported("values/image-date.csv", { profile: "cdwa" });
    expect(shown.V1.made.date.edtf).toBe("1997");
    expect(shown.V1.dates).toBeUndefined();
    expect(containers.V2.date).toBe("1950/1960");
    const dublinCore = readFileSync(join(await exported("qdc"), `fototeca-${shown.V1.view.id}.xml`), "utf8");
    expect(dublinCore).not.toContain("temporal");
  });

  test("size-ranges.csv", async () => {
    const { shown } = await imported("values/size-ranges.csv", { unit: "cm" });
    expect(shown.S1.dimensions).toMatchObject([size(60, 92, "mm")]);
    expect(shown.S2.dimensions).toEqual([size(12, 16.5, "cm")]);
  });

  test("terms.csv", async () => {
    const { shown, visitor } = await imported("values/terms.csv");
    expect(shown.T7).toMatchObject({ title: `The baker's "new" van`, subjects: ["Bread & cakes"] });
    expect(shown.T3.view.document.subjects).toEqual(shown.T1.view.document.subjects);
    const { hits } = await visitor.search({ kinds: ["actor"], sort: "title" }, { limit: 100 });
    const names = hits.map(({ title }) => title);
    expect(names.indexOf("Anna Zellmoor")).toBeGreaterThan(names.indexOf("Berta Quill"));
  });

  test("commas.csv has one heading a row", async () => {
    const { shown } = await imported("values/commas.csv");
    expect(Object.values(shown).map(({ subjects, names }) => subjects.length + names.length)).toEqual(Array(8).fill(1));
  });

  test("processes.csv", async () => {
    const { shown } = await imported("values/processes.csv");
    const codesOf = (process) => keys(shown).filter((code) => process.test(shown[code].process));
    expect(codesOf(/^silver gelatin/)).toEqual(["P1", "P11", "P2", "P9"]);
    expect(codesOf(/^platino/)).toEqual(["P3"]);
    expect(codesOf(/^chromogenic/)).toEqual(["P5", "P6", "P7"]);
    expect(shown.P8).toMatchObject({ polarity: "positive", transparency: "transparent" });
  });

  test("measures.csv", async () => {
    const { shown } = await imported("values/measures.csv");
    expect(shown["M.1"].dimensions).toMatchObject([
      { part: "print size", ...size(11, 9, "in") },
      { part: "image area", ...size(10, 8, "in") },
    ]);
    expect(shown["M.2"].dimensions).toHaveLength(1);
    expect([shown["M.3"].dates, shown["M.3"].dimensions]).toEqual([undefined, undefined]);
    expect(shown["M.4"].date).toBe("1869");
  });

  test("an address is never a name, a term or a title", async () => {
    const { shown, containers, actors } = await imported("values/addresses.csv");
    expect(shown["0001_01"]).toMatchObject({ subjects: [], parent: "addresses" });
    expect(keys(containers)).toEqual(["addresses"]);
    expect(await actors()).toEqual([]);
  });

  test("not-persons.csv", async () => {
    const { shown, actors } = await imported("values/not-persons.csv");
    expect((await actors()).map(({ name, type }) => `${name}: ${type}`).sort()).toEqual([
      "Collezione del Fondo Marrone: corporation",
      "Edith Marrow Foundation: corporation",
      "Edith P. Marrow: person",
      "Marrow family: family",
      "Tobias L. Quill: person",
      "Varn Gallery: corporation",
    ]);
    expect(shown.N3.creators).toHaveLength(2);
  });

  test("licence names become their addresses", async () => {
    const { shown } = await imported("values/licences.csv");
    expect(["R1", "R2", "R3"].map((code) => shown[code].copyright.licence)).toEqual([
      "https://creativecommons.org/licenses/by-sa/4.0/",
      "https://creativecommons.org/licenses/by-sa/4.0/",
      "http://rightsstatements.org/vocab/InC/1.0/",
    ]);
  });

  test("closed-list.csv", async () => {
    const { shown } = await imported("values/closed-list.csv");
    expect(keys(shown).map((code) => shown[code].colour)).toEqual(["monochromatic", "monochromatic", "polychromatic"]);
  });

  test("key-column", async () => {
    const { shown } = await imported("values/key-column/works.csv", { images: shared("cases/values/key-column") });
    expect(keys(shown).filter((code) => shown[code].picture)).toEqual(["qv101", "qv102"]);
    expect(shown.qv101).toMatchObject({
      creators: [photographer("Studio Panzeri")],
      names: [{ name: "Olmo Trevisan", function: "creator of depicted image" }],
    });
  });
});

describeNeeding(["shared"], "formats", () => {
  test.each(
    Object.entries({
      "pastperfect.xml": {
        "2031.4.1": {
          date: "1900~",
          creators: [photographer("Edith Marrow")],
          dimensions: [size(8, 10, "in")],
          places: ["Ostwick Mill"],
        },
      },
      "contentdm.xml": {
        "0006": {
          dates: [{ date: { edtf: "1895/1910" } }],
          subjects: ["Quarries", "Streams"],
          dimensions: [size(5, 7, "in")],
        },
      },
      "mods.xml": {
        "OS-31": {
          creators: [photographer("Marrow, Edith", { lifeDates: "1880-1961" })],
          date: "1927/1935",
          technique: "lantern slides",
          dimensions: [size(3.25, 4, "in")],
          subjects: ["Gardens"],
          places: ["Ostwick"],
        },
      },
      "lido.xml": { "KJ:77": { title: "Kuusjärven laituri" } },
      "iiif.json": { "Brug bij Oostwijk": { creators: [photographer("Merel Dijkhoorn")], date: "1962" } },
      "keyed.json": { X001: { date: "1927/1931" }, X002: { creators: [photographer("Lundhage, Sixten")] } },
      "islandora.csv": {
        "HV-002": {
          subjects: ["Cranes", "Quays"],
          date: "1971-05",
          creators: [photographer("Edith Marrow")],
          copyright: { licence: "https://creativecommons.org/licenses/by/4.0/" },
          parent: "Harbour views",
        },
      },
      "atom.csv": {
        "F9-1": {
          creators: [photographer("Marrow, Edith")],
          names: [],
          dates: [{ date: { edtf: "1912" } }],
          dimensions: [size(9, 14, "cm")],
        },
      },
      "omeka.csv": { "OS-11": { subjects: ["Ferries", "Rivers", "ferry", "quay"] } },
      "ead3.xml": {
        "X-1": {
          date: "1900/1924",
          process: "albumen print",
          dimensions: [size(180, 240, "mm")],
          description: "Prima riga.\nSeconda riga.",
          view: { holder: { name: "Istituto Fotografico di Varna" } },
        },
      },
    }),
  )("%s", async (name, items) => {
    const { shown } = await imported(`formats/${name}`);
    expect(keys(shown)).toEqual(keys(items));
    expect(shown).toMatchObject(items);
  });

  test("CONTENTdm's own fields are for staff alone", async () => {
    const { shown, stored } = await imported("formats/contentdm.xml");
    expect(JSON.stringify(shown)).not.toMatch(/desk 4|13\.jpg/);
    expect(JSON.stringify(stored)).toMatch(/desk 4/);
  });

  test("Islandora's collections are collections, even an empty one", async () => {
    const collections = await viewsOf((await imported("formats/islandora.csv")).staff, ["collection"]);
    expect(collections.map(({ title }) => title).sort()).toEqual(["Empty as yet", "Harbour views"]);
  });

  test("Omeka's private item stays a draft", async () => {
    expect((await imported("formats/omeka.csv")).stored["OS-12"].view.approved).toBe(false);
  });

  test("ead3-names.xml", async () => {
    const { containers } = await imported("formats/ead3-names.xml");
    expect(containers.MC9).toMatchObject({ creators: [{ name: "Marrow, Edith P." }], date: "1900/1930" });
  });
});

describeNeeding(["shared"], "scans", () => {
  test("a scan that arrives later finds its record", async () => {
    const options = { collection: "Plates", images: shared("cases/scans/later/first") };
    const first = await imported("scans/later/first/plates.csv", options);
    expect(first.shown["HM-002"].picture).toBeNull();
    const { shown, stored } = await imported("scans/later/second", { collection: "Plates" }, first);
    expect(keys(stored)).toEqual(["HM-001", "HM-002"]);
    expect(shown["HM-002"].picture).not.toBeNull();
  });
});
