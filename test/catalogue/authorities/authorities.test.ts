import { expect, test } from "vitest";
import { createOaiSource } from "../../../src/catalogue/export/oai-source.ts";
import { setRemoved } from "../../../src/catalogue/records/write/edit.ts";
import { smallCatalogue, titles } from "../../support/catalogue.ts";

const names = (reader, text = "") => titles(reader, { kinds: ["actor", "concept", "work"], text, sort: "title" });

test("a name is public only while a public record uses it in a public element", async () => {
  const { add, edit, visitor, staff, institute, collection } = await smallCatalogue();
  const [donor, sitter] = [await add("actor", null, { name: "Donor" }), await add("actor", null, { name: "Sitter" })];
  const acquisitions = [await add("acquisition", institute, { sources: [{ actor: donor }] })];
  const item = await add("item", collection, { acquisitions, names: [{ actor: sitter }] }, false);
  expect([await names(visitor), await visitor.views([donor, sitter])]).toEqual([[], []]);
  await edit(item, {}, { approved: true });
  expect([await names(visitor), await names(visitor, "do*"), await visitor.view(donor)]).toEqual([
    ["Sitter"],
    [],
    undefined,
  ]);
  expect((await visitor.view(sitter)).title).toBe("Sitter");
  expect((await staff.view(donor)).obstacles).toMatchObject([{ cause: "not in public use" }]);
  await edit(collection, { restrictions: [{ effect: "hide record" }] });
  expect([await names(visitor), await visitor.view(sitter)]).toEqual([[], undefined]);
});

test.each([
  ["public", true, true],
  ["semi-public", true, false],
  ["members only", false, false],
  ["contacts only", false, false],
])("an actor who becomes %s", async (visibility, named, described) => {
  const { catalogue, add, edit, wait, visitor, staff, collection } = await smallCatalogue();
  await edit(collection, { creators: [{ actor: await add("actor", null, { name: "Studio" }) }] });
  const actor = await add("actor", null, { name: "Ada Quill", otherNames: ["Nib"], biography: "Lighthouse keeper" });
  const item = await add("item", collection, { title: "Quay", creators: [{ actor, note: "aunt" }] });
  await names(visitor);
  wait(60);
  await edit(actor, { visibility });

  const { hits, facets } = await visitor.search();
  expect(JSON.stringify([hits, facets]).includes("Quill")).toBe(named);
  expect(hits[0].creators).toHaveLength(Number(named));
  for (const text of ["quill", "nib", "aunt"]) expect((await titles(visitor, text)).length).toBe(Number(named));
  expect([await titles(visitor, "studio"), await titles(staff, "nib")]).toEqual([[], ["Quay"]]);
  expect((await visitor.view(actor)) !== undefined).toBe(named);
  expect(JSON.stringify([hits, await visitor.view(actor)]).includes("Lighthouse")).toBe(described);
  expect((await names(visitor, "lighthouse")).length).toBe(Number(described));
  expect((await createOaiSource(catalogue).entry(item)).datestamp).toEqual(catalogue.now());
});

test("a record is found by any label, former name or broader term, but not by a related one", async () => {
  const { add, visitor, collection } = await smallCatalogue();
  const concept = (document) => add("concept", null, document);
  const labels = [
    { label: "silver", language: "en", kind: "preferred" },
    { label: "sliver", kind: "hidden" },
  ];
  const zilver = await concept({
    ...{ label: "zilver", labels, matches: [{ uri: "https://example.org/argentum" }] },
    broader: [await concept({ label: "metals", broader: [await concept({ label: "substances" })] })],
    related: [await concept({ label: "mirrors" })],
  });
  const place = await concept({ label: "St Petersburg", type: "place", formerNames: [{ name: "Leningrad" }] });
  const actor = await add("actor", null, { name: "Quill", places: [{ place: await concept({ label: "Paris" }) }] });
  await add("item", collection, { title: "Spoon", subjects: [zilver], places: [{ place }], creators: [{ actor }] });
  for (const text of ["silver", "sliver", "substances", "leningrad"])
    expect(await titles(visitor, text)).toEqual(["Spoon"]);
  for (const text of ["mirrors", "argentum", "paris"]) expect(await titles(visitor, text)).toEqual([]);
  expect(await names(visitor, "substances")).toEqual(["substances", "metals", "zilver"].sort());
});

test("a merged record leads to its successor, for those who may see that", async () => {
  const { catalogue, add, edit, visitor, staff, collection } = await smallCatalogue();
  const kept = await add("item", collection, { title: "Kept" });
  const first = await add("item", collection, { mergedInto: await add("item", collection, { mergedInto: kept }) });
  await setRemoved(catalogue, [first], true);
  expect([(await visitor.successorOf(first)).id, await visitor.successorOf(kept)]).toEqual([kept, undefined]);
  await edit(kept, {}, { approved: false });
  expect([await visitor.successorOf(first), (await staff.successorOf(first)).id]).toEqual([undefined, kept]);
});
