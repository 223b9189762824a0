import { expect, test } from "vitest";
import { imported, labels } from "../../support/exchange.ts";

const context = (version) => ({ "@context": `http://iiif.io/api/presentation/${version}/context.json` });
const entry = (label, value) => ({ label: { nl: [label] }, value: { nl: [value] } });
const body = {
  id: "https://example.org/small.jpg",
  type: "Image",
  service: [{ id: "https://example.org/1", type: "ImageService3" }],
};
const manifest = (name, more = {}) => ({
  id: `https://example.org/${name}`,
  type: "Manifest",
  label: { nl: [name] },
  items: [{ type: "Canvas", items: [{ items: [{ body }] }] }],
  ...more,
});

test("labels mean what headers mean, and the picture is asked for whole", async () => {
  const json = JSON.stringify({
    ...context(3),
    ...manifest("Manifest 1"),
    metadata: [
      entry("Titel", "De kade"),
      entry("Fotograaf", '<a href="https://example.org/search">Roe, Ada</a>'),
      entry("Datering", "1962"),
      entry("Standplaats", "SECRET-SHELF"),
    ],
    summary: { en: ["Boats."], nl: ["<p>Boten.</p>"] },
    rights: "http://creativecommons.org/licenses/by/4.0/",
  });
  const { items, publicText } = await imported(json);
  expect(items).toMatchObject([{ title: "De kade", date: { edtf: "1962" }, document: { description: "Boten." } }]);
  expect(labels(items[0], [items[0].creators[0].actor])).toEqual(["Roe, Ada"]);
  expect(await publicText()).toContain("licenses/by/4.0");
  expect(await publicText()).not.toContain("SECRET");
  expect(items[0].document.unmapped).toContainEqual({
    column: "IIIF pictures",
    value: "https://example.org/1/full/max/0/default.jpg",
  });
});

test("canvases with descriptions of their own become items under their manifest", async () => {
  const canvas = (label, description) => ({
    "@id": `https://example.org/${label}`,
    "@type": "sc:Canvas",
    label,
    description,
  });
  const canvases = [canvas("HM-1", "Boats at the quay"), canvas("HM-2", "Nets on the pier")];
  const album = {
    ...context(2),
    "@id": "https://example.org/m",
    "@type": "sc:Manifest",
    label: "Harbour",
    sequences: [{ canvases }],
  };
  const { items } = await imported(JSON.stringify(album));
  expect(items.map(({ code, document, ancestors }) => [code, document.description, ancestors.at(-1).label])).toEqual([
    ["HM-1", "Boats at the quay", "Harbour"],
    ["HM-2", "Nets on the pier", "Harbour"],
  ]);
});

test("a collection keeps its members, restricts those behind a login, and reports those it only names", async () => {
  const login = { service: [{ profile: "http://iiif.io/api/auth/1/login" }] };
  const items = [manifest("Kade"), manifest("Pier", login), manifest("Mole", { items: undefined })];
  const top = { ...context(3), id: "https://example.org/c", type: "Collection", label: { nl: ["Haven"] }, items };
  const made = await imported(JSON.stringify(top));
  expect(
    made.items.map(({ title, access, ancestors }) => [title, access.images, ancestors.at(-1).label]).sort(),
  ).toEqual([
    ["Kade", true, "Haven"],
    ["Pier", false, "Haven"],
  ]);
  expect(made.messages).toMatch(/1 manifest or collection is only named.*example.org\/Mole/);
});

test("a member of no known type is reported", async () => {
  const items = [manifest("Kade", { type: "MANIFEST" })];
  const made = await imported(
    JSON.stringify({ ...context(3), id: "https://example.org/c", type: "Collection", items }),
  );
  expect(made.messages).toMatch(/only named.*example.org\/Kade/);
});

test("a document with no manifest is refused", () =>
  expect(imported(JSON.stringify({ ...context(3), type: "AnnotationPage" }))).rejects.toThrow(
    "nothing of the IIIF type",
  ));
