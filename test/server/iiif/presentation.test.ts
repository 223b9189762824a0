import { readFileSync } from "node:fs";
import Ajv from "ajv";
import addFormats from "ajv-formats";
import { beforeAll, expect, test } from "vitest";
import { Batch } from "../../../src/catalogue/records/write/batch.ts";
import { buildRecord } from "../../../src/catalogue/records/write/edit.ts";
import { site } from "../../site/support.ts";
import { describeNeeding, shared } from "../../support/needs.ts";

describeNeeding(["shared"], "IIIF Presentation API 3", () => {
  let validate;
  beforeAll(() => {
    const schema = JSON.parse(readFileSync(shared("schemas/iiif/iiif_3_0.json"), "utf8"));
    validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);
  });

  async function valid(get, address) {
    const document = (await get(address.replace("https://example.org", ""))).json();
    expect(validate(document) || validate.errors).toBe(true);
    expect(document.id).toBe(address);
    return document;
  }
  const baseUrl = "https://example.org/photos";

  test("manifests pass the schema, and hold only what is public, as text", async () => {
    const { add, scan, get, collection } = await site({ baseUrl });
    const item = await add("item", collection, {
      title: "Quay <b>",
      description: "<script>alert(1)</script>",
      dates: [{ date: { text: "4 March 1879" } }],
      subjects: [await add("concept", null, { label: "Boats" })],
      copyright: { licence: "https://creativecommons.org/licenses/by/4.0/deed.de", statement: "Credit us" },
      comments: "SECRET",
    });
    for (const code of ["recto", "verso"]) await scan(item, { code });
    await scan(item, { code: "SECRET", restrictions: [{ effect: "hide images" }] });
    const manifest = await valid(get, `${baseUrl}/iiif/manifest/${item}`);
    expect(manifest).toMatchObject({
      label: { none: ["Quay <b>"] },
      rights: "http://creativecommons.org/licenses/by/4.0/",
      navDate: "1879-03-04T00:00:00Z",
      items: [{ label: { none: ["recto"] }, width: 900 }, { label: { none: ["verso"] } }],
    });
    expect(JSON.stringify(manifest)).not.toMatch(/SECRET|<script/);
    expect(validate({ ...manifest, label: "Quay" })).toBe(false);

    const bare = await add("item", collection, { copyright: { licence: "https://example.org/terms" } });
    expect((await get(`/iiif/manifest/${bare}`)).statusCode).toBe(404);
    await scan(bare);
    expect((await valid(get, `${baseUrl}/iiif/manifest/${bare}`)).requiredStatement.value.none).toEqual([
      "https://example.org/terms",
    ]);
  });

  test("from the institute, collections lead once to every manifest, in parts where they are many", async () => {
    const { catalogue, add, scan, get, staff, institute, collection } = await site({ baseUrl });
    const first = await add("item", await add("grouping", collection, { title: "Album" }), {});
    const { document } = await staff.view(await scan(first));
    await add("grouping", collection, { title: "Draft" }, false);
    const items = Array.from({ length: 205 }, () =>
      buildRecord({ kind: "item", parent: collection, approved: true, document: {} }),
    );
    const files = items.map(({ id }) => buildRecord({ kind: "digital-file", parent: id, approved: true, document }));
    await new Batch(catalogue, { kind: "import", label: "Many" }).finish([...items, ...files]);

    const [collections, manifests] = [[`${baseUrl}/iiif/collection/${institute}`], []];
    for (const address of collections) {
      for (const { id, type } of (await valid(get, address)).items)
        (type === "Manifest" ? manifests : collections).push(id);
    }
    expect(collections).toHaveLength(5);
    expect(manifests.map((id) => id.split("/").at(-1)).sort()).toEqual([first, ...items.map(({ id }) => id)].sort());
    for (const page of ["3", "0", "x"])
      expect((await get(`/iiif/collection/${collection}?page=${page}`)).statusCode).toBe(404);
  });
});
