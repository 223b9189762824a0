import fc from "fast-check";
import { expect, test } from "vitest";
import { createOaiSource } from "../../../src/catalogue/export/oai-source.ts";
import { setRemoved } from "../../../src/catalogue/records/write/edit.ts";
import { createGate } from "../../../src/model/gate/gate.ts";
import { smallCatalogue, titles } from "../../support/catalogue.ts";

const DAY = 86_400;
const scan = { width: 4, height: 3, stored: { sha256: "a".repeat(64), colour: "#808080" } };

test("a draft collection hides its approved descendants until it is approved", async () => {
  const { add, edit, visitor, institute } = await smallCatalogue();
  const draft = await add("collection", institute, { title: "Draft" }, false);
  const item = await add("item", await add("grouping", draft, { title: "Series" }), { title: "Quay" });
  expect([await visitor.view(item), await titles(visitor, "quay")]).toEqual([undefined, []]);
  await edit(draft, {}, { approved: true });
  expect([(await visitor.view(item)).title, await titles(visitor, "quay")]).toEqual(["Quay", ["Quay"]]);
});

test("an acquisition's embargo lifts on its day, with no job", async () => {
  const { add, edit, wait, visitor, staff, institute, collection } = await smallCatalogue();
  const restrictions = [{ effect: "hide record", until: "2030-06-02" }];
  await edit(collection, { acquisitions: [await add("acquisition", institute, { code: "A1", restrictions }, false)] });
  const item = await add("item", collection, { title: "Quay" });
  expect(await titles(visitor, "")).toEqual([]);
  expect((await staff.view(item)).obstacles).toMatchObject([
    { cause: "restriction", until: "2030-06-02", on: { label: "A1" } },
  ]);
  wait(DAY / 2 - 1);
  expect(await visitor.view(item)).toBeUndefined();
  wait(1);
  expect(await titles(visitor, "")).toEqual(["Quay"]);
});

test("a hidden physical image is not shown, matched or counted", async () => {
  const { add, visitor, staff, collection } = await smallCatalogue();
  const item = await add("item", collection, { title: "Quay" });
  const actor = await add("actor", null, { name: "Shy Maker" });
  const hidden = { code: "N7", process: "calotype", creators: [{ actor }], restrictions: [{ effect: "hide record" }] };
  await add("digital-file", item, { ...scan, source: await add("photograph", item, hidden) });

  const { hits, facets } = await visitor.search();
  expect(hits).toMatchObject([{ title: "Quay", code: null, picture: null, physicalImages: [], creators: [] }]);
  expect(Object.keys(facets).sort()).toEqual(["collection", "image"]);
  expect(facets.image).toMatchObject([{ value: "no" }]);
  for (const text of ["N7", "calotype", "shy"]) {
    expect([await titles(visitor, text), await titles(staff, text)]).toEqual([[], ["Quay"]]);
  }
});

test("a restriction in free text hides the images and nothing else", async () => {
  const { add, visitor, staff, collection } = await smallCatalogue();
  const item = await add("item", collection, { title: "Quay", restrictions: [{ note: "Ask the family" }] });
  await add("digital-file", item, scan);
  expect(await visitor.view(item)).toMatchObject({ picture: null, access: { images: false, download: false } });
  expect((await staff.view(item)).picture).toMatchObject({ width: 4 });
});

test("staff-only values and hidden records are in no public view or match", async () => {
  const { add, edit, visitor, staff, institute, collection } = await smallCatalogue();
  const donor = await add("actor", null, { name: "SECRET-DONOR" });
  const gift = await add("acquisition", institute, { sources: [{ actor: donor }], terms: "SECRET price" });
  const draft = await add("item", collection, { title: "SECRET draft" }, false);
  await edit(collection, { permanentLocation: "SECRET vault", comments: "SECRET" });
  const item = await add("item", collection, {
    title: "Quay",
    acquisitions: [gift],
    related: [{ record: draft, note: "SECRET twin" }],
    copyright: { holders: [{ contact: "SECRET street" }] },
    unmapped: [{ column: "SECRET", value: "SECRET" }],
  });
  await add("photograph", item, { permanentLocation: "SECRET box", examinations: [{ agent: donor }] });

  const kinds = ["institute", "acquisition", "collection", "item", "photograph", "actor"];
  const everything = JSON.stringify([await visitor.search({ kinds }), await visitor.views([donor, gift, draft])]);
  expect(everything).toContain("Quay");
  expect(everything).not.toMatch(new RegExp(`SECRET|${donor}|${gift}|${draft}`));
  expect(await titles(visitor, { kinds, text: "secret*" })).toEqual([]);
  expect(await titles(visitor, "quay -secret")).toEqual(["Quay"]);
  expect(await titles(staff, "secret-donor")).toEqual(["Quay"]);
});

test("after any edits, search lists what the gate passes, and harvest what it has ever passed", async () => {
  const restrictions = fc.constantFrom(
    [],
    [{ effect: "hide record" }],
    [{ effect: "hide record", until: "2030-06-03" }],
    [{ effect: "hide images", until: "2030-06-02" }],
  );
  const actions = fc.constantFrom("approve", "restrict", "remove", "move", "acquire", "wait");
  const step = fc.record({ action: actions, on: fc.nat(), other: fc.nat(), yes: fc.boolean(), restrictions });
  const property = fc.asyncProperty(fc.array(step, { minLength: 25, maxLength: 25 }), async (steps) => {
    const { catalogue, add, edit, wait, visitor, institute, collection } = await smallCatalogue();
    const gift = await add("acquisition", institute, { code: "A" });
    const boxes = [await add("grouping", collection, {}), await add("grouping", collection, {}, false)];
    const items = [
      await add("item", boxes[0], {}),
      await add("item", boxes[1], {}),
      await add("item", boxes[0], {}, false),
    ];
    const print = await add("photograph", items[0], { shelvedIn: boxes[1] });
    const scans = [
      await add("digital-file", items[0], { ...scan, source: print }),
      await add("digital-file", items[1], { ...scan, source: print }),
    ];
    const described = [collection, ...boxes, ...items];
    const all = [gift, ...described, print, ...scans];
    const source = createOaiSource(catalogue);
    const everPublic = new Set((await visitor.views(described)).map(({ id }) => id));
    let harvested = new Map();

    for (const { action, on, other, yes, restrictions } of steps) {
      const pick = (ids, at = on) => ids[at % ids.length];
      wait(action === "wait" ? DAY : 2);
      if (action === "approve") await edit(pick([institute, ...all]), {}, { approved: yes || other % 2 === 0 });
      if (action === "restrict") await edit(pick(all), { restrictions });
      if (action === "remove") await setRemoved(catalogue, [pick(all.slice(1))], yes && other % 2 === 0);
      if (action === "move") await edit(pick(items), {}, { parent: pick(boxes, other) });
      if (action === "acquire") await edit(pick(described), { acquisitions: yes ? [gift] : [] });

      const passed = await visitor.views(all);
      const kinds = ["collection", "grouping", "item", "photograph", "digital-file"];
      expect((await visitor.search({ kinds })).total).toBe(passed.length);
      expect((await visitor.search({ kinds, filters: { image: ["yes"] } })).total).toBe(
        passed.filter((view) => view.picture).length,
      );

      for (const view of passed) if (described.includes(view.id)) everPublic.add(view.id);
      const { entries } = await source.page({}, 0, 100);
      expect(entries.map(({ id }) => id).sort()).toEqual([...everPublic].sort());
      for (const entry of entries) {
        const last = harvested.get(entry.id);
        const changed = last && JSON.stringify(last.view) !== JSON.stringify(entry.view);
        if (changed) expect(entry.datestamp.getTime()).toBeGreaterThan(last.datestamp.getTime());
      }
      harvested = new Map(entries.map((entry) => [entry.id, entry]));
    }
  });
  await fc.assert(property, { seed: 1839, numRuns: 25 });
});

test("an item below 4,000 groupings has a view", () => {
  const made = (kind, id, parent) => ({ id, kind, parent, revision: 1, approved: true, removed: false, document: {} });
  const line = [made("institute", "0", null), made("collection", "1", "0")];
  for (let n = 2; n <= 4002; n++) line.push(made(n < 4002 ? "grouping" : "item", `${n}`, `${n - 1}`));
  const graph = { get: (id) => line[id], physicalImagesOf: () => [], ownProfile() {}, timesOf: () => ({}) };
  expect(createGate(graph, "2000-01-01").staffView(line.at(-1)).ancestors).toHaveLength(4002);
});
