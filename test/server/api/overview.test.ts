import { expect, test } from "vitest";
import { bulkApi } from "../../../src/api/bulk.ts";
import { cardsApi } from "../../../src/api/cards.ts";
import { overviewApi } from "../../../src/api/overview.ts";
import { publicApi } from "../../../src/api/public.ts";
import { recordsApi } from "../../../src/api/records.ts";
import { reviewApi } from "../../../src/api/review.ts";
import { savedApi } from "../../../src/api/saved.ts";
import { searchApi } from "../../../src/api/search.ts";
import { siteApi } from "../../../src/api/site.ts";
import { cardFieldNames } from "../../../src/model/profiles/card-layout.ts";
import { progressStates } from "../../../src/model/search/progress.ts";
import { cardField } from "../../../src/standards/card/fields.ts";
import { cardCell } from "../../../src/standards/card/values.ts";
import { markFilledFields } from "../../../src/store/schema/filled-fields.ts";
import { staffedCatalogue } from "../../support/api.ts";

const typed = {
  code: "P1",
  title: "Quay",
  photographer: "Lind, Ada",
  date: "no idea when",
  place: "Bergen",
  people: "Berg, Nils",
  subjects: "boats",
  description: "At anchor.",
  process: "albumen print",
  size: "13 x 18 cm",
  location: "Attic",
  rights: "CC BY 4.0",
};

const idsFound = async (client, query) => (await client.call(searchApi.search, query)).hits.map(({ id }) => id);

test("an item is found by each field that its card shows empty, and each count is that of its filter", async () => {
  const { as, add, collection, catalogue } = await staffedCatalogue();
  const box = await add("grouping", collection, { title: "Box", permanentLocation: "Cellar" });
  const cards = Object.entries(typed).map(([name, text]) => ({ parent: collection, fields: { [name]: text } }));
  await as.editor.call(cardsApi.edit, { cards: [...cards, { parent: box }, { parent: box, fields: typed }] });
  await add("item", collection, { title: "Shown" });
  await add("item", collection, { title: "Restricted", restrictions: [{ until: "2099-01-01" }] });
  const { hits } = await as.editor.call(searchApi.search, {});
  const inState = (state) => idsFound(as.editor, { filters: { progress: [state] } });
  for (const name of cardFieldNames) {
    const empty = hits.filter(
      (hit) => !cardCell(cardField(name), hit).text && !cardCell(cardField(name), hit).inherited,
    );
    expect([name, await inState(`no ${name}`)]).toEqual([name, empty.map(({ id }) => id)]);
  }
  expect(await inState("not public")).toEqual(hits.filter(({ access }) => !access.record).map(({ id }) => id));
  const { total, counts } = await as.editor.call(overviewApi.progress);
  for (const state of progressStates) expect([state, counts[state]]).toEqual([state, (await inState(state)).length]);
  expect([total, counts.public, counts.described]).toEqual([16, hits.filter(({ access }) => access.record).length, 1]);
  expect((await as.contributor.call(overviewApi.progress)).total).toBe(0);
  for (const filters of [{ progress: ["no size"] }, { changed: ["7"] }]) {
    expect((await as.nobody.call(publicApi.search, { filters })).total).toBe(0);
  }

  await as.editor.call(recordsApi.approve, { selection: { ids: [collection] }, approved: false });
  expect(await inState("public")).toEqual([]);

  const entries = () => catalogue.store.db.selectFrom("records").select("entry").orderBy("n").execute();
  const before = await entries();
  await catalogue.store.write(markFilledFields);
  expect(await entries()).toEqual(before);
});

test("a table sorts by a name, with empty cells last, and an address finds its record", async () => {
  const { as, collection, hire, add } = await staffedCatalogue();
  const cards = ["Moe", "", "Aas", "Zorn"].map((photographer) => ({ parent: collection, fields: { photographer } }));
  const [moe, none, aas, zorn] = (await as.editor.call(cardsApi.edit, { cards })).views.map(({ id }) => id);
  expect(await idsFound(as.editor, { sortField: "photographer" })).toEqual([aas, moe, zorn, none]);
  const descending = await as.editor.call(searchApi.ids, { sortField: "photographer", descending: true });
  expect(descending.ids).toEqual([zorn, moe, aas, none]);

  const print = await add("photograph", moe, {});
  for (const text of [moe, ` https://example.org/photos/records/${moe}?lang=de `, `/files/${print}/preview.jpg`]) {
    expect(await idsFound(as.editor, { text })).toEqual([moe]);
  }
  const stranger = await hire("editor", await add("institute", null, { name: "Other" }));
  expect(await idsFound(stranger, { text: moe })).toEqual([]);
  expect(await stranger.call(searchApi.views, { ids: [moe] })).toEqual({ hits: [] });
  expect((await as.editor.call(overviewApi.recent)).map(({ id }) => id)).toHaveLength(1);
});

test("changed lately counts an edit of the photograph too, and moves with the day", async () => {
  const { as, add, collection, catalogue } = await staffedCatalogue();
  const [old, edited] = [await add("item", collection, {}), await add("item", collection, {})];
  const lately = () => idsFound(as.editor, { filters: { changed: ["7"] } });
  expect(await lately()).toEqual([old, edited]);
  const later = new Date(catalogue.now().getTime() + 10 * 86_400_000);
  Object.assign(catalogue, { now: () => later, today: () => later.toISOString().slice(0, 10) });
  expect(await lately()).toEqual([]);
  await add("photograph", edited, { code: "P1" });
  expect(await lately()).toEqual([edited]);
  expect(await as.editor.status(searchApi.search, { filters: { changed: ["soon"] } })).toBe(400);
});

test("lists and saved searches stay within their institute", async () => {
  const { as, add, collection, hire } = await staffedCatalogue();
  const [one, two] = [await add("item", collection, { code: "1" }), await add("item", collection, { code: "2" })];
  const { id } = await as.cataloguer.call(savedApi.changeList, { name: "Exhibition", selection: { query: {} } });
  const takeOff = { name: "exhibition", selection: { ids: [one] }, isListed: false };
  expect(await as.editor.call(savedApi.changeList, takeOff)).toEqual({ id, changed: [one] });
  expect(await idsFound(as.editor, { filters: { list: [id] } })).toEqual([two]);
  expect(await as.editor.status(savedApi.changeList, { name: "Exhibition", selection: { ids: [collection] } })).toBe(
    400,
  );
  await as.editor.call(savedApi.saveSearch, { name: "Boats", parameters: "q=boat" });
  await as.editor.call(savedApi.saveSearch, { name: "Boats", parameters: "q=boats" });
  expect(await as.cataloguer.call(savedApi.list)).toMatchObject([{ parameters: "q=boats" }, { name: "Exhibition" }]);

  const stranger = await hire("editor", await add("institute", null, { name: "Other" }));
  expect([await stranger.call(savedApi.list), await stranger.status(savedApi.remove, { id })]).toEqual([[], 404]);
  expect(await as.editor.call(savedApi.remove, { id })).toEqual({ members: [two] });
  expect(await idsFound(as.editor, { filters: { list: [id] } })).toEqual([]);
});

test("the site's preview saves nothing, and a saved logo is served until it is undone", async () => {
  const { as, server } = await staffedCatalogue();
  const logoImage = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";
  const settings = { description: "Boats & <nets>", colour: "#1d5c8c", email: "desk@example.org", logoImage };
  const { html } = await as.administrator.call(siteApi.preview, settings);
  expect(html).toMatch(/--own-light:#1d5c8c.*data:image\/png.*Boats &amp; &lt;nets&gt;.*desk@example.org/s);
  expect((await server.inject("/")).body).not.toContain("Boats");
  expect(await as.administrator.status(siteApi.save, { logoImage: btoa("<svg/>") })).toBe(400);
  expect(await as.administrator.status(siteApi.save, { colour: "blue" })).toBe(400);

  expect(await as.administrator.status(siteApi.save, { arkPrefix: "my ark" })).toBe(400);
  expect(await as.administrator.status(siteApi.save, { arkPrefix: "99999/fk4" })).toBe(200);

  const { batch } = await as.administrator.call(siteApi.save, settings);
  const [address] = (await server.inject("/")).body.match(/\/logo\.png\?v=\w+/);
  expect((await server.inject(address)).rawPayload.toString("base64")).toBe(logoImage);
  await as.administrator.call(recordsApi.undo, { id: batch });
  expect((await server.inject(address)).statusCode).toBe(404);
});

test("a table sorts by size and by text that the index does not hold, and follows an edit", async () => {
  const { as, collection } = await staffedCatalogue();
  const values = [
    { size: "9 x 12 cm", location: "Box 10" },
    {},
    { size: "4 x 5 in", location: "box 9" },
    { size: "60 x 60 mm" },
  ];
  const cards = values.map((fields, at) => ({ parent: collection, fields: { code: `N${at}`, ...fields } }));
  const [medium, none, large, small] = (await as.editor.call(cardsApi.edit, { cards })).views.map(({ id }) => id);
  expect(await idsFound(as.editor, { sortField: "size" })).toEqual([small, medium, large, none]);
  expect(await idsFound(as.editor, { sortField: "location", descending: true })).toEqual([medium, large, none, small]);
  await as.editor.call(cardsApi.edit, { cards: [{ id: small, fields: { size: "24 x 30 cm" } }] });
  expect(await idsFound(as.editor, { sortField: "size" })).toEqual([medium, large, small, none]);
  const [latest] = (await as.editor.call(reviewApi.batches, {})).batches;
  expect(latest.fields).toEqual(["Size"]);
});

test("a name typed into a bulk edit is made once, by the edit and not by its preview", async () => {
  const { as, collection, add, staff } = await staffedCatalogue();
  const id = await add("item", collection, { title: "Quay" });
  const request = {
    selection: { ids: [id] },
    card: { people: { add: ["+Ada Lind"] } },
    edits: [{ op: "add", of: "photograph", path: "creators", entries: [{ actor: "+Ada Lind" }] }],
  };
  const nameCount = async () => (await staff.search({ kinds: ["actor"] })).total;
  const { seen } = await as.editor.call(bulkApi.preview, request);
  expect(await nameCount()).toBe(0);
  await as.editor.call(bulkApi.apply, { ...request, seen });
  expect([await nameCount(), cardCell(cardField("photographer"), await staff.view(id)).text]).toEqual([1, "Ada Lind"]);
});
