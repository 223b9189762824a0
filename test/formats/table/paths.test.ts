import { join } from "node:path";
import { expect, test } from "vitest";
import { exportTo } from "../../../src/catalogue/export/export.ts";
import { importFiles } from "../../../src/catalogue/import/import.ts";
import { targetNamed } from "../../../src/formats/table/mapping/targets.ts";
import { addedElementsOf } from "../../../src/model/elements/by-kind.ts";
import { describeElements } from "../../../src/model/elements/reference.ts";
import { profiledKinds } from "../../../src/model/profiles/profile.ts";
import { importingCatalogue } from "../../support/importing.ts";
import { scratch } from "../../support/scratch.ts";

const row = {
  "reference code": "D-1",
  "item.descriptionlanguage": "Dutch",
  "item.subjects[APT]": "streets",
  "item.subjects[LCSH]": "Streets",
  "item.local[Ward]": "Northgate",
  "item.works.work.location": "Hull | Leeds",
  "item.works.work": "Town hall | Town hall",
  "item.relatedImages.date.earliest": "1945",
  "item.relatedImages.date.latest": "9999",
  "photograph.housing.frame.material": "silver",
  "PHOTOGRAPH.Housing.Frame.COLOUR": "silver",
  "photograph.housing.case.tray.insert": "Unknown",
  "photograph.plates.number": "1 | 2",
  "photograph.plates.platemarks.silverNumber": "40; 30 | 20",
  "photograph.plates.platemarks.manufacturer": "; Varenne |",
};
const lines = (cells) => [Object.keys(cells), Object.values(cells)].map((line) => `"${line.join('","')}"`);

/** The item and its photograph, with each link replaced by the record that it leads to. */
async function described({ byCode }) {
  const { document, physicalImages, linked } = await byCode("D-1");
  const json = JSON.stringify({ ...document, unmapped: undefined, photograph: physicalImages[0].document });
  return JSON.parse(json, (_name, value) => linked[value]?.document ?? value);
}

test("every added element of a collection's records is a target", () => {
  const unreachable = describeElements(profiledKinds)
    .filter(
      ({ path, type, automatic }) =>
        type !== "group" && !automatic && path.split(".")[1] in addedElementsOf[path.split(".")[0]],
    )
    .filter(({ path }) => !targetNamed(path));
  expect(unreachable.map(({ path }) => path)).toEqual([]);
});

test("paths reach nested lists, works, bounds and the right schemes, and the export reads back the same", async () => {
  const first = await importingCatalogue();
  expect((await first.load(lines(row))).problems).toEqual([]);
  const record = await described(first);
  expect(record).toMatchObject({
    descriptionLanguage: "nld",
    subjects: [{ scheme: "APT" }, { scheme: "LCSH" }],
    local: [{ name: "Ward", value: "Northgate" }],
    works: [{ work: { title: "Town hall", location: "Hull" } }, { work: { location: "Leeds" } }],
    relatedImages: [{ date: { text: "1945/9999", edtf: "1945-01-01/..", earliest: "1945-01-01" } }],
    photograph: {
      housing: {
        frame: { material: { scheme: "materials" }, colour: { scheme: "colours" } },
        case: { tray: { insert: "unknown" } },
      },
      plates: [
        {
          number: "1",
          platemarks: [{ silverNumber: "40" }, { silverNumber: "30", manufacturer: { name: "Varenne" } }],
        },
        { number: "2", platemarks: [{ silverNumber: "20" }] },
      ],
    },
  });
  expect((await first.load(lines(row))).unchanged).toBe(1);

  const [path, second] = [join(scratch(), "out.csv"), await importingCatalogue()];
  await exportTo(first.catalogue, path, { format: "csv" });
  await importFiles(second.catalogue, [path], {});
  record.relatedImages[0].date.edtf = "1945/..";
  expect(await described(second)).toEqual(record);
});

test("a value that its element cannot hold is kept and reported", async () => {
  const { load, byCode } = await importingCatalogue();
  const { problems } = await load(lines({ "reference code": "D-1", "item.descriptionScript": "Roman letters" }));
  expect(problems).toMatchObject([{ row: 2, message: expect.stringContaining("ISO 15924") }]);
  expect((await byCode("D-1")).document.unmapped).toMatchObject([{ value: "Roman letters" }]);
});
