import { expect, test } from "vitest";
import { sideIn } from "../../../src/catalogue/import/scan-side.ts";
import { saveProfile } from "../../../src/catalogue/profiles/profiles.ts";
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
  ["Looking back.jpg", undefined],
  ["Henry_V.jpg", undefined],
])("the scan %s shows the side %s", (name, side) => expect(sideIn(name)).toBe(side));
