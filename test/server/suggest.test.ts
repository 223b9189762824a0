import { expect, test } from "vitest";
import { recordsApi } from "../../src/api/records.ts";
import { suggestionsApi } from "../../src/api/suggestions.ts";
import { suggestionLimits } from "../../src/catalogue/suggestions/submit.ts";
import { createServer } from "../../src/server/server.ts";
import { staffedCatalogue } from "../support/api.ts";
import { suggestingSite } from "../support/suggesting.ts";

async function opened(limits = {}) {
  const made = await staffedCatalogue();
  const site = await suggestingSite(made.catalogue, { ...suggestionLimits, ...limits });
  const item = await made.add("item", made.collection, { title: "Quay", dates: [{ date: { text: "1900s" } }] });
  const post = (form = {}, headers = {}, id = item) =>
    site.inject({
      method: "POST",
      url: `/records/${id}/suggest`,
      headers: { "content-type": "application/x-www-form-urlencoded", ...headers },
      payload: String(new URLSearchParams({ field: "name", value: "Anna Berg", ...form })),
    });
  const queue = async (who = made.as.cataloguer) => (await who.call(suggestionsApi.list)).suggestions;
  return { ...made, site, item, post, queue };
}

test.each([
  ["name", "Anna Berg"],
  ["place", "Netherlands"],
  ["date", "c. 1904"],
])("a suggested %s is unseen until applied, then credited, and waits again after an undo", async (field, value) => {
  const { as, site, item, post, queue, visitor } = await opened();
  const sent = await post({ field, value, note: "my grandmother", credit: "Kim <b>", email: "kim@example.org" });
  expect([sent.statusCode, sent.headers["set-cookie"]]).toEqual([303, undefined]);
  const before = JSON.stringify(await visitor.view(item));
  expect(before + (await site.inject(sent.headers.location)).body).not.toMatch(new RegExp(`${value}|Kim|grandmother`));

  const [{ id, email }] = await queue();
  const { batch } = await as.cataloguer.call(suggestionsApi.apply, { id });
  const page = (await site.inject(`/records/${item}`)).body;
  expect(email).toBe("kim@example.org");
  expect(page).toContain(value);
  expect(page).toContain("uggested by Kim &lt;b&gt;");
  expect(page).not.toMatch(/grandmother|kim@/);
  expect([await queue(), await as.cataloguer.status(suggestionsApi.apply, { id })]).toEqual([[], 400]);

  const undone = await as.cataloguer.call(recordsApi.undo, { id: batch });
  expect((await visitor.view(item)).document).toEqual(JSON.parse(before).document);
  expect(await queue()).toHaveLength(1);
  await as.cataloguer.call(recordsApi.undo, { id: undone.batch });
  expect(await queue()).toEqual([]);
});

test("applying a name does not publish a namesake whom only staff know", async () => {
  const { as, add, post, queue, visitor } = await opened();
  const donor = await add("actor", null, { name: "Anna Berg", biography: "Our donor." });
  await post();
  await as.editor.call(suggestionsApi.apply, { id: (await queue())[0].id });
  expect(await visitor.view(donor)).toBeUndefined();
});

test("only the record's institute has it in its queue, where it can be dismissed and put back", async () => {
  const { as, add, hire, post, queue } = await opened();
  const stranger = await hire("editor", await add("institute", null, { name: "Hill Archive" }));
  await post();
  const [{ id }] = await queue();
  expect(await queue(stranger)).toEqual([]);
  for (const route of [suggestionsApi.apply, suggestionsApi.dismiss])
    expect(await stranger.status(route, { id })).toBe(404);
  await as.cataloguer.call(suggestionsApi.dismiss, { id });
  expect(await queue()).toEqual([]);
  await as.cataloguer.call(suggestionsApi.dismiss, { id, dismissed: false });
  expect(await queue()).toHaveLength(1);
});

test("a draft is answered as a record that never was, and bad input queues nothing", async () => {
  const { add, collection, site, post, queue } = await opened();
  const draft = await add("item", collection, { title: "Secret" }, false);
  const [hidden, missing] = [
    await site.inject(`/records/${draft}/suggest`),
    await site.inject("/records/none/suggest"),
  ];
  expect([hidden.statusCode, hidden.body]).toEqual([404, missing.body]);
  expect((await post({}, {}, draft)).statusCode).toBe(404);

  const faulty = await post({ value: " ", note: "kept <text>" }, { "accept-language": "de" });
  expect(faulty.statusCode).toBe(400);
  expect(faulty.body).toMatch(/Bitte prüfen Sie: Ihr Hinweis.*kept &lt;text&gt;/s);
  expect((await post({ value: "x".repeat(201) })).statusCode).toBe(400);
  expect((await post({ note: "x".repeat(30_000) })).statusCode).toBe(413);
  expect((await post({}, { "content-type": "application/json" })).statusCode).toBe(415);
  expect((await post({}, { "sec-fetch-site": "cross-site" })).statusCode).toBe(403);
  expect(await queue()).toEqual([]);
});

test("suggestions are limited for an hour, by address and in all, even when sent at once", async () => {
  const { post, wait } = await opened({ fromOneAddress: 2, fromAll: 3 });
  const from = async (address) => (await post({}, { "x-forwarded-for": address })).statusCode;
  expect((await Promise.all([1, 2, 3, 4].map(() => from("203.0.113.1")))).sort()).toEqual([303, 303, 429, 429]);
  expect([await from("203.0.113.2"), await from("203.0.113.3")]).toEqual([303, 429]);
  wait(3601);
  expect(await from("203.0.113.1")).toBe(303);
});

test("a record's page leads to the form, under a sub-path too", async () => {
  const { catalogue, item, queue } = await opened();
  const server = await createServer(catalogue, { baseUrl: "https://example.org/photos" });
  const url = `/photos/records/${item}/suggest`;
  expect((await server.inject(`/photos/records/${item}`)).body).toContain(`href="${url}"`);
  expect((await server.inject(url)).body).toContain(`action="${url}"`);
  const headers = { "content-type": "application/x-www-form-urlencoded" };
  const sent = await server.inject({ method: "POST", url, headers, payload: "field=place&value=Ghent" });
  expect(sent.headers.location).toContain(url);
  expect(await queue()).toMatchObject([{ value: "Ghent" }]);
  await server.close();
});
