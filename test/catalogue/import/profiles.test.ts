import { expect, test } from "vitest";
import { sideFromFileName } from "../../../src/catalogue/import/plan/scan-side.ts";
import { saveProfile } from "../../../src/catalogue/profiles/profiles.ts";
import { proposeMapping } from "../../../src/formats/table/proposal/propose.ts";
import { counts, importingCatalogue } from "../../support/importing.ts";

test("a row that lacks what its profile asks for stays a draft, until the file completes it", async () => {
  const { catalogue, load, byCode } = await importingCatalogue();
  await load(["code,title", "X1,First"], {}, "other.csv");
  const institute = (await byCode("X1")).ancestors[0].id;
  await saveProfile(catalogue, institute, { name: "town", extends: "sepiades", required: ["item.description"] });
  const options = { profile: "town", approve: true };
  const lines = ["code,title,description", "P1,Quay,Low tide", "P2,Crane,"];
  const warning = { row: 3, message: expect.stringMatching(/^stays a draft: Description/) };
  expect((await load(lines, { ...options, dryRun: true })).problems).toMatchObject([warning]);
  expect((await load(lines, options)).problems).toMatchObject([warning]);
  expect([(await byCode("P1")).approved, (await byCode("P2")).approved]).toEqual([true, false]);
  expect(await load(lines, options)).toMatchObject({ batch: null, unchanged: 2 });

  expect(counts(await load([...lines.slice(0, 2), "P2,Crane,At work"], options))).toEqual([0, 1, 1, 0]);
  expect((await byCode("P2")).approved).toBe(true);
  expect((await load(lines.slice(0, 2), { profile: "cdwa" })).problems[0].message).toContain(
    'keeps its profile "town"',
  );
  await expect(load(lines, { profile: "village" })).rejects.toThrow(/no profile "village".*town/);
});

test.each([
  ["D12_recto.tif", "recto"],
  ["D12-v.jpg", "verso"],
  ["D12_Rückseite.jpg", "verso"],
  ["D12_case_verso.jpg", "case verso"],
  ["front.jpg", "recto"],
  ["Back.JPG", "verso"],
  ["V.jpg", undefined],
  ["Looking back.jpg", undefined],
  ["Henry_V.jpg", undefined],
])("the scan %s shows the side %s", (name, side) => expect(sideFromFileName(name)).toBe(side));

const mapped = (header, standard, samples = []) => proposeMapping([{ header, samples }], standard).columns[header];

test.each([
  ["queensland", "Coverage (Period)", "date"],
  ["queensland", "COVERAGE (Location)", "place"],
  ["queensland", "Subject (APT) (2)", "item.subjects[APT]"],
  ["queensland", "Date Created", "keep"],
  ["queensland", "Origin", "keep"],
  ["cdwa", "View Date", "date"],
  ["cdwa", "Image Date - Latest Date", "photograph.made.date.latest"],
  ["cdwa", "Repository Numbers", "reference code"],
  ["cdwa", "Image Maker/Agent", "creator"],
  ["cdwa", "Related Image", "item.relatedImages.label"],
  ["cdwa", "Image Source", "acquisition.sources.actor"],
  ["cdwa", "Value", "keep"],
  ["daguerreobase", "style_type", "photograph.housing.style"],
  ["daguerreobase", "Case: material color", "photograph.housing.case.colour"],
  ["daguerreobase", "window size type", "photograph.housing.windowSize.unit"],
  ["daguerreobase", "remarks", "comments"],
  ["daguerreobase", "provenance", "keep"],
  ["sepiades", "E.1.2.1", "reference code"],
  ["sepiades", "Standard format", "photograph.standardFormat"],
  [undefined, "Image Type", "keep"],
])("under %s the header %s goes to %s", (standard, header, to) => expect(mapped(header, standard)).toBe(to));

test("a standard's field name does not publish contact details", () =>
  expect(mapped("Source (Origin)", "queensland", ["Lent by ada@example.org"])).toBe("keep"));

test("a standard's field names are read by the profile, by the collection's, or where there are several", async () => {
  const { load, byCode, edit } = await importingCatalogue();
  const lines = ["Accession no.,Negative no.,Is Part Of", "84-1,N1,Harbour album"];
  expect((await load(lines, { profile: "queensland" })).problems).toEqual([]);
  expect((await byCode("N1")).document).toMatchObject({ accessionNumber: "84-1", partOf: ["Harbour album"] });
  expect(await load(lines)).toMatchObject({ batch: null, unchanged: 1 });

  await load(
    ["Negative no.,Physical format,Coverage (Period),Subject (APT)", "N2,slide : col.,1950,piers"],
    {},
    "b.csv",
  );
  expect(await byCode("N2")).toMatchObject({
    date: { edtf: "1950" },
    physicalImages: [{ document: { physicalFormat: "slide : col." } }],
  });

  const plain = ["Accession no.,Title", "A3,Quay"];
  await load(plain, {}, "c.csv");
  await edit((await byCode("A3")).ancestors[1].id, { profile: "queensland" });
  expect(await load(plain, {}, "c.csv")).toMatchObject({ batch: null, unchanged: 1 });
});
