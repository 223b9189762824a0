import { expect, test } from "vitest";
import { validateMapping } from "../../../src/formats/table/mapping/mapping.ts";
import { proposeMapping } from "../../../src/formats/table/proposal/propose.ts";
import { describeElements } from "../../../src/model/elements/reference.ts";
import { linkedLabelIn } from "../../../src/model/gate/view.ts";
import { titles } from "../../support/catalogue.ts";
import { counts, importingCatalogue } from "../../support/importing.ts";

const proposed = (headers, samples = []) =>
  Object.values(proposeMapping(headers.map((header) => ({ header, samples }))).columns);

const common = ["reference code", "title", "date", "creator", "place", "subject", "dimensions", "photographic type"];

test.each([
  ["Reference_Code", "TITLE", " date ", "Photographer name", "dc:spatial", "Keywords", "Size", "photographictype"],
  ["Inv.-Nr.", "Titel", "Datierung", "Fotograf/in", "Aufnahmeort", "Schlagwoerter", "Maße", "Technik"],
  ["N° d'inventaire", "Titre", "Date de prise de vue", "Photographe", "Lieu", "Mots-clés", "Dimensions", "Procédé"],
  ["Inventarisnummer", "Titel", "Datering", "Vervaardiger", "Plaats", "Trefwoorden", "Afmetingen", "Techniek"],
  ["Signatura", "Título", "Fecha", "Fotógrafo", "Lugar", "Materias", "Medidas", "Técnica"],
])("headers are known: %s, %s, %s…", (...headers) => {
  expect(proposed(headers)).toEqual(common);
});

test("a header that only resembles a public one is kept staff-only", () => {
  const headers = ["Donor address", "Internal description", "Title deed", "Date of birth", "Creator phone", "Price"];
  expect(proposed(headers)).toEqual(headers.map(() => "keep"));
});

test("the values tell a storage location from a place", () => {
  expect(proposed(["Location"], ["Box 3", "Shelf B"])).toEqual(["permanent location"]);
  expect(proposed(["Location"], ["Ghent", "Ostend"])).toEqual(["place"]);
  expect(proposed(["Location"], ["B2/14", "B2/15"])).toEqual(["keep"]);
});

test.each([
  ["o:is_public", "1", "0"],
  ["Freigabe", "ja", "nein"],
  ["Visibility", "public", "hidden"],
  ["Suppress", "no", "yes"],
  ["Communicabilité", "libre", "non communicable"],
  ["Restrictions", "none", "Do not publish"],
])("a row that its column %s holds back is not approved", async (header, open, closed) => {
  const { load, byCode } = await importingCatalogue();
  const report = await load([`code,title,${header}`, `P1,Quay,${open}`, `P2,Mill,${closed}`], { approve: true });
  expect(report.heldBack).toBe(1);
  expect((await byCode("P1")).access).toMatchObject({ record: true, images: true });
  expect((await byCode("P2")).access.record).toBe(false);
});

test("a number sign, a date over three columns and a donor among the makers", async () => {
  const { load, byCode, visitor } = await importingCatalogue();
  await load(
    [
      "Photo #,Year,Month,Day,Creator",
      "P1,1944,6,3,Ann Ray; Mary Secret (donor)",
      "P2,1910,11,,Gift of Tom Secret",
      "P3,1930,Mai,,",
      "P4,1931,2,31,",
    ],
    { approve: true },
  );
  const views = await Promise.all(["P1", "P2", "P3", "P4"].map((code) => byCode(code)));
  expect(views.map(({ date }) => date.edtf)).toEqual(["1944-06-03", "1910-11", "1930-05", "1931"]);
  expect(JSON.stringify(views[0])).toContain("Secret");
  const shown = JSON.stringify(await visitor.views(views.map(({ id }) => id)));
  expect(shown).toContain("Ann Ray");
  expect(shown).not.toContain("Secret");
});

test("the standard headers fill their proper elements", async () => {
  const { load, byCode, visitor } = await importingCatalogue();
  const report = await load(
    [
      "reference code,title,date,description,creator,subject,place,photographic type,dimensions,rights,permanent location,donor,Price",
      'P1,Quay,"1950, printed 1975",Low tide,"Visser, Anna",boats; cranes,Ghent,Albuminabzug,"26 x 22,7 cm",CC0,Box 3,SECRET-DONOR,SECRET-PRICE',
    ],
    { approve: true },
  );
  expect(report.problems).toEqual([]);
  const view = await byCode("P1");
  const name = linkedLabelIn(view);
  expect(view.document).toMatchObject({
    title: "Quay",
    description: "Low tide",
    dates: [{ date: { text: "1950, printed 1975", edtf: "1950" }, kind: "exposure" }],
    copyright: { licence: "https://creativecommons.org/publicdomain/zero/1.0/" },
    unmapped: [{ column: "Price", value: "SECRET-PRICE" }],
  });
  expect(view.physicalImages[0].document).toMatchObject({
    code: "P1",
    made: { date: { edtf: "1975" } },
    process: "albumen print",
    dimensions: [{ height: 26, width: 22.7, unit: "cm" }],
    permanentLocation: "Box 3",
  });
  expect([view.creators[0].actor, ...view.document.subjects, view.document.places[0].place].map(name)).toEqual([
    "Visser, Anna",
    "boats",
    "cranes",
    "Ghent",
  ]);
  expect(name(view.linked[view.document.acquisitions[0]].document.sources[0].actor)).toBe("SECRET-DONOR");
  expect(JSON.stringify(await visitor.view(view.id))).not.toMatch(/SECRET|Box 3/);
  expect(await titles(visitor, "albuminabzug")).toEqual(["Quay"]);
});

test("a cell with two languages gives two values, in a dry run as in a real one", async () => {
  const { load, byCode } = await importingCatalogue();
  const lines = ["code,parent,language,date,subject", "P1,B1,en | fr,31.02.1902,boats", "P2,P2,nl,1902,boats"];
  const dry = await load(lines, { dryRun: true });
  expect(await byCode("P1")).toBeUndefined();
  const real = await load(lines);
  expect({ ...dry, batch: real.batch, mappings: real.mappings }).toEqual(real);
  expect(counts(real)).toEqual([1, 0, 0, 1]);
  expect((await byCode("P1")).document.languages).toEqual(["en", "fr"]);
});

test("a value in another case is taken from the list, and the list stays as it is", async () => {
  const { load, byCode } = await importingCatalogue();
  const lists = JSON.stringify(describeElements());
  const report = await load(["code,photograph.polarity,photograph.base", "P1,NEGATIVE,Leather", "P2,sideways,Glass"]);
  expect((await byCode("P1")).physicalImages[0].document).toMatchObject({
    polarity: "negative",
    base: { other: "Leather" },
  });
  expect((await byCode("P2")).document.unmapped).toEqual([{ column: "photograph.polarity", value: "sideways" }]);
  expect(report.problems).toMatchObject([{ row: 3, message: expect.stringContaining("one of: positive, negative") }]);
  expect(JSON.stringify(describeElements())).toBe(lists);
});

test("a given mapping replaces the proposal, and columns of one group run in parallel", async () => {
  const { load, byCode } = await importingCatalogue();
  const columns = {
    A: "reference code",
    title: "keep",
    On: "photograph.examinations.date",
    State: "photograph.examinations.category",
  };
  await load(["A,Title,On,State", "P1,Quay,2002-12-29 | 2003-01-20,2 | 3"], {
    mapping: validateMapping({ columns }, "map.json"),
  });
  const view = await byCode("P1");
  expect(view.title).toBeNull();
  expect(view.physicalImages[0].document.examinations).toEqual([
    { date: "2002-12-29", category: "2 treatment needed" },
    { date: "2003-01-20", category: "3 treatment needed now" },
  ]);
  expect(() => validateMapping({ columns: { A: "titel" } }, "map.json")).toThrow(
    'map.json, "A": there is no target "titel"',
  );
});

test("the whole column settles the order of day and month", async () => {
  const { load, byCode } = await importingCatalogue();
  await load(["code,date", "P1,01/02/1950", "P2,25/12/1950"]);
  expect((await byCode("P1")).date.edtf).toBe("1950-02-01");
  const unsettled = await load(["code,date", "Q1,01/02/1950"]);
  expect((await byCode("Q1")).date).toEqual({ text: "01/02/1950" });
  expect(unsettled.problems.at(-1)).toMatchObject({ row: 2, field: "date" });
  await load(["code,date", "Q1,01/02/1950"], { dateOrder: "mdy" });
  expect((await byCode("Q1")).date.edtf).toBe("1950-01-02");
});

test("embargoes, restrictions and a publish column hide what is in doubt", async () => {
  const { load, visitor, byCode, wait } = await importingCatalogue();
  const rows = [
    "A,open,,none,yes",
    "B,dated,2.6.2030,,yes",
    "C,unread,ask Anna,,yes",
    "D,restricted,,Family only,yes",
    "E,private,,,no",
    "F,year,2030,,yes",
  ];
  await load(["code,title,embargo until,restrictions,public", ...rows], { approve: true });
  expect(await titles(visitor, "")).toEqual(["open", "restricted"]);
  expect([(await byCode("A")).access.images, (await byCode("D")).access.images]).toEqual([true, false]);
  wait(86_400);
  expect(await titles(visitor, "")).toEqual(["open", "dated", "restricted"]);
});

test("a row's only place gets its coordinates, rounded", async () => {
  const { load, staff, visitor } = await importingCatalogue();
  const lines = [
    "code,place,lat,lon",
    "A,Ghent,51.05434,-3.71742",
    "B,Ghent,51.1,3.8",
    "C,Ostend | Bruges,51.2,2.9",
    "D,Ypres,0,0",
  ];
  await load(lines, { approve: true });
  const { hits } = await staff.search({ kinds: ["concept"], sort: "title" });
  expect(hits.map(({ title, document }) => [title, document.coordinates])).toEqual([
    ["Bruges", undefined],
    ["Ghent", { latitude: "51.05", longitude: "-3.72" }],
    ["Ostend", undefined],
    ["Ypres", undefined],
  ]);
  expect(JSON.stringify(await visitor.search())).not.toContain("51.05434");
  expect(await load(lines, { approve: true })).toMatchObject({ batch: null });
});

test("an embargo keeps its day, however far ahead", async () => {
  const { load, byCode } = await importingCatalogue();
  expect((await load(["code,embargo until", "A,2999-01-01"])).problems).toEqual([]);
  expect((await byCode("A")).document.restrictions).toEqual([{ effect: "hide record", until: "2999-01-01" }]);
});
