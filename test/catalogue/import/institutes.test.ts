import { expect, test } from "vitest";
import { TypedNameResolver } from "../../../src/catalogue/cards/typed-names.ts";
import { linkToName } from "../../../src/standards/card/card.ts";
import { importingCatalogue } from "../../support/importing.ts";

async function twoInstitutes() {
  const made = await importingCatalogue();
  const [harbour, hill] = [
    await made.add("institute", null, { name: "Harbour" }),
    await made.add("institute", null, { name: "Hill" }),
  ];
  return { ...made, harbour, hill };
}

test("an imported or typed name does not find what another institute keeps private", async () => {
  const { catalogue, load, byCode, edit, harbour, hill } = await twoInstitutes();
  const creatorOf = async (code) => (await byCode(code)).creators[0].actor;
  await load(["code,creator", "A1,Clara Dunn", "A2,Otto Lind"], { institute: harbour });
  const [donor, known] = [await creatorOf("A1"), await creatorOf("A2")];
  await edit(donor, { visibility: "members only" });
  await edit(known, { privateNames: ["Paul Quist"] });

  const typedBy = async (institute, name) => {
    const resolver = new TypedNameResolver(catalogue, institute, "batch");
    return (await resolver.resolve("item", { creators: [{ actor: linkToName(name) }] })).creators[0].actor;
  };
  expect([await typedBy(harbour, "Clara Dunn"), await typedBy(harbour, "Paul Quist")]).toEqual([donor, known]);
  expect(await typedBy(hill, "Clara Dunn")).not.toBe(donor);

  await load(["code,creator", "B1,Clara Dunn", "B2,Paul Quist", "B3,Otto Lind"], { institute: hill });
  expect(await creatorOf("B1")).not.toBe(donor);
  expect(await creatorOf("B2")).not.toBe(known);
  expect(await creatorOf("B3")).toBe(known);
});

test("an import follows the institute's own earlier mapping, and no other's", async () => {
  const { load, harbour, hill } = await twoInstitutes();
  const lines = ["code,title,description", "P1,Quay,Low tide"];
  const mapping = { columns: { code: "reference code", title: "title", description: "keep" } };
  const descriptionFor = async (institute) =>
    (await load(lines, { institute })).mappings[0].mapping.columns.description;
  await load(lines, { institute: harbour, mapping });
  expect(await descriptionFor(hill)).toBe("description");
  expect(await descriptionFor(harbour)).toBe("keep");
  expect(await descriptionFor(hill)).toBe("description");
});
