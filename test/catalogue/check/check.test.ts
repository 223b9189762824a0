import { expect, test } from "vitest";
import { checkCatalogue } from "../../../src/catalogue/check/check.ts";
import { fixCatalogue } from "../../../src/catalogue/check/fix.ts";
import { saveProfile } from "../../../src/catalogue/profiles/profiles.ts";
import { getRecord } from "../../../src/catalogue/records/read/records.ts";
import { setRemoved } from "../../../src/catalogue/records/write/edit.ts";
import { undoBatch } from "../../../src/catalogue/records/write/undo.ts";
import { smallCatalogue } from "../../support/catalogue.ts";
import { importingCatalogue } from "../../support/importing.ts";

async function findings(catalogue, options = {}) {
  const all = [];
  for await (const finding of checkCatalogue(catalogue, options)) all.push(finding);
  return all;
}

const fixable = async (catalogue) => (await findings(catalogue)).filter(({ fix }) => fix !== null);

async function twoCollections() {
  const made = await smallCatalogue();
  const queensland = await made.add("collection", made.institute, { title: "Bowen", profile: "queensland" });
  const documentOf = async (id) => (await getRecord(made.catalogue, id)).document;
  return { ...made, queensland, documentOf, draft: (document) => made.add("item", queensland, document, false) };
}

test("an imported table is fixed in one batch, which converges and can be undone", async () => {
  const { catalogue, load, byCode, staff } = await importingCatalogue();
  await load(
    [
      "reference code,title,date,description,creator,subject,place,photographic type",
      'N1,"[The harbor at Bowen, c. 1911.]",c. 1911,boats at anchor,The Wattle Studio,Aboriginal peoples (Australians),"Corner of Bay and Hill Sts, Bowen, Qld",Copy print: B&W',
      'N2,Jetty at Bowen,1912,,"T.R. Oakes, born 1850",jetties,"Bowen, Qld",',
    ],
    { profile: "queensland" },
  );
  const before = await findings(catalogue);
  const { batch } = await fixCatalogue(catalogue);

  const [first, second] = [await staff.view((await byCode("N1")).id), await staff.view((await byCode("N2")).id)];
  const labels = (view) => Object.values(view.linked).map(({ label }) => label);
  expect(first.document).toMatchObject({
    title: "Harbour at Bowen, ca. 1911",
    description: "Boats at anchor.",
    dates: [{ date: { text: "ca. 1911", edtf: "1911~" } }],
    names: [{ function: "related" }],
  });
  expect(first.creators).toEqual([]);
  expect(JSON.stringify(first.physicalImages)).toContain("copy print : b&w");
  expect(labels(first)).toEqual(
    expect.arrayContaining([
      "Wattle Studio",
      "Bay Street, Bowen, Queensland",
      "Hill Street, Bowen, Queensland",
      "Indigenous peoples--Australia",
    ]),
  );
  expect(second.linked[second.creators[0].actor].document).toMatchObject({
    name: "Oakes, T. R.",
    lifeDates: "b. 1850",
  });
  expect(new Set((await findings(catalogue)).map(({ rule }) => rule))).toEqual(new Set(["3.1"]));
  expect(await fixCatalogue(catalogue)).toEqual({ batch: null, fixed: 0 });

  await undoBatch(catalogue, batch);
  expect(await findings(catalogue)).toEqual(before);
});

test("a name that another collection uses keeps its form there", async () => {
  const { catalogue, add, collection, draft, documentOf } = await twoCollections();
  const actor = await add("actor", null, { name: "Thomas Oakes" });
  await add("item", collection, { title: "The harbor.", creators: [{ actor }] });
  const items = [await draft({ creators: [{ actor }] }), await draft({ creators: [{ actor }] })];
  expect((await fixCatalogue(catalogue)).fixed).toBe(2);
  const [one, other] = await Promise.all(items.map(async (id) => (await documentOf(id)).creators[0].actor));
  expect(other).toBe(one);
  expect([(await documentOf(one)).name, (await documentOf(actor)).name]).toEqual(["Oakes, Thomas", "Thomas Oakes"]);
});

test("no fix drops a shared name's details, joins namesakes or uncovers an inherited creator", async () => {
  const { catalogue, add, collection, queensland, draft } = await twoCollections();
  const named = async (document) => ({ creators: [{ actor: await add("actor", null, document) }] });
  const withheld = await named({ name: "Mary Oakes", visibility: "members only" });
  await add("item", collection, withheld);
  await draft(withheld);
  const elder = await named({ name: "Oakes, Thomas", lifeDates: "1801-1870" });
  await draft(await named({ name: "Thomas Oakes", lifeDates: "1850-1920" }));
  await add("item", await add("grouping", queensland, elder), await named({ name: "Wattle Studio" }), false);

  const style = (await findings(catalogue)).filter(({ rule }) => rule.startsWith("6."));
  expect(style.map(({ rule, fix }) => [rule, fix])).toEqual([
    ["6.8", null],
    ["6.8", null],
    ["6.21", null],
  ]);
  expect((await fixCatalogue(catalogue)).batch).toBeNull();
});

test("unread dates and repeated codes are found under any profile, but not in the bin", async () => {
  const { catalogue, add, collection } = await smallCatalogue();
  await add("item", collection, { code: "A 1", dates: [{ date: { text: "31.02.1902" } }] });
  const box = await add("grouping", collection, { title: "Box" });
  await add("item", box, { code: "a 1" });
  const summary = async () =>
    (await findings(catalogue)).map(({ code, rule, severity }) => `${code} ${rule} ${severity}`);
  expect(await summary()).toEqual(["A 1 value warning", "A 1 code error", "a 1 code error"]);
  await setRemoved(catalogue, [box], true);
  expect(await summary()).toEqual(["A 1 value warning"]);
});

test("a chosen profile judges every record, and an approved record's gaps are errors", async () => {
  const { catalogue, add, collection, institute } = await smallCatalogue();
  await add("item", collection, { title: "The wharf" });
  await saveProfile(catalogue, institute, { name: "ours", extends: "queensland" });
  expect(await fixable(catalogue)).toEqual([]);
  for (const profile of ["queensland", "ours"]) {
    const found = await findings(catalogue, { profile });
    expect(found).toContainEqual(expect.objectContaining({ rule: "5.5", fix: "Wharf" }));
    expect(found).toContainEqual(
      expect.objectContaining({ severity: "error", message: expect.stringMatching(/^A subject/) }),
    );
  }
  await expect(findings(catalogue, { profile: "nope" })).rejects.toThrow('There is no profile "nope"');
});

test("findings and fixes can be limited to rules, and findings grouped by rule", async () => {
  const { catalogue, draft, documentOf } = await twoCollections();
  const first = await draft({ title: "The harbor at Bowen", accessionNumber: "83 - 10" });
  await draft({ title: "The jetty at Bowen" });
  const rules = async (options) => (await findings(catalogue, options)).map(({ rule }) => rule);
  expect(await rules({ rule: "5, 14.3" })).toEqual([
    expect.stringMatching(/^5\./),
    "14.3",
    expect.stringMatching(/^5\./),
  ]);
  expect((await rules({ rule: ["14", "5"], group: true })).map(Number.parseFloat).map(Math.floor)).toEqual([5, 5, 14]);
  expect(new Set(await rules({ rule: "obligation" }))).toEqual(new Set(["3.1"]));
  expect(await rules({ rule: "1" })).toEqual([]);
  await expect(rules({ rule: "titles" })).rejects.toThrow(/no rule "titles"/);
  await fixCatalogue(catalogue, { rule: "14.3" });
  expect(await documentOf(first)).toEqual({ title: "The harbor at Bowen", accessionNumber: "83-10" });
});
