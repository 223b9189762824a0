import { dirname } from "node:path";
import { expect, test } from "vitest";
import { importFiles } from "../../../src/catalogue/import/import.ts";
import { importingCatalogue, picture } from "../../support/importing.ts";
import { file } from "../../support/scratch.ts";

async function imported(content, options = {}) {
  const made = await importingCatalogue();
  const report = await importFiles(made.catalogue, [file("export", content)], { approve: true, ...options });
  const textFor = async (reader) => {
    const { hits } = await reader.search({ kinds: ["item"] }, { limit: 100 });
    return JSON.stringify(await reader.views(hits.map(({ id }) => id)));
  };
  return { report, staffText: await textFor(made.staff), publicText: await textFor(made.visitor) };
}

test("Omeka S: private items, values and media stay private", async () => {
  const value = (text, isPublic = true) => ({ type: "literal", property_id: 1, is_public: isPublic, "@value": text });
  const item = (id, isPublic, rest) => ({ "@type": ["o:Item"], "o:id": id, "o:is_public": isPublic, ...rest });
  const resources = [
    item(1, true, {
      "dcterms:title": [value("SECRET title", false), value("Ferry")],
      "dcterms:description": [value("<p>At the <em>quay</em></p>"), value("SECRET note", false)],
      "o:media": [{ "o:id": 5 }],
    }),
    item(2, false, { "dcterms:title": [value("SECRET ward")] }),
    { "@type": "o:Media", "o:id": 5, "o:is_public": false, "o:filename": "ab12.jpg" },
  ];
  const images = dirname(file("ab12.jpg", await picture("red")));
  const { report, staffText, publicText } = await imported(JSON.stringify(resources), { images, acceptLikely: true });
  expect(report).toMatchObject({ created: 2, heldBack: 1, images: { attached: 0 } });
  for (const text of ["Ferry", "At the quay"]) expect(publicText).toContain(text);
  expect(publicText).not.toContain("SECRET");
  for (const text of ["SECRET title", "SECRET note", "SECRET ward"]) expect(staffText).toContain(text);
});

test("Omeka Classic: a private item stays a draft, in XML and in JSON", async () => {
  const items = [
    [1, true, "Ferry"],
    [2, false, "SECRET ward"],
  ];
  const xml = items.map(
    ([id, isPublic, title]) => `<item itemId="${id}" public="${Number(isPublic)}"><elementSetContainer><elementSet>
      <name>Dublin Core</name><elementContainer><element><name>Title</name><description>A name</description>
      <elementTextContainer><elementText><text>${title}</text></elementText></elementTextContainer></element>
      </elementContainer></elementSet></elementSetContainer></item>`,
  );
  const json = items.map(([id, isPublic, text]) => ({
    id,
    public: isPublic,
    item_type: null,
    element_texts: [{ text, element_set: { name: "Dublin Core" }, element: { name: "Title" } }],
  }));
  const container = `<itemContainer xmlns="http://omeka.org/schemas/omeka-xml/v5">${xml.join("")}</itemContainer>`;
  for (const content of [container, JSON.stringify(json)]) {
    const { report, publicText } = await imported(content);
    expect(report).toMatchObject({ created: 2, heldBack: 1 });
    expect(publicText).toContain("Ferry");
    expect(publicText).not.toContain("SECRET");
  }
});

test("Tropy: an item gets its photos, and its notes and paths stay with the staff", async () => {
  const note = [{ text: { "@value": "SECRET hunch", "@language": "en" } }];
  const photo = [{ "@type": "Photo", path: "C:\\Users\\SECRET\\recto 1.jpg", title: "recto 1", note }];
  const graph = [{ "@type": "Item", title: "Ferry", date: { "@type": "date", "@value": "1921" }, photo }];
  const images = dirname(file("recto 1.jpg", await picture("blue")));
  const content = JSON.stringify({ "@context": { "@vocab": "https://tropy.org/v1/tropy#" }, "@graph": graph });
  const { report, staffText, publicText } = await imported(content, { images });
  expect(report).toMatchObject({ created: 1, images: { attached: 1 } });
  expect(publicText).toContain("1921");
  expect(publicText).not.toContain("SECRET");
  expect(staffText).toContain("SECRET hunch");
});
