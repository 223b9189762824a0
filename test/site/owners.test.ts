import { expect, test } from "vitest";
import { publicApi } from "../../src/api/public.ts";
import { siteApi } from "../../src/api/site.ts";
import { staffedCatalogue } from "../support/api.ts";

const headingOf = (html) => html.match(/<h1[^>]*>(.*?)<\/h1>/)[1];

async function withCollector(document = {}) {
  const made = await staffedCatalogue();
  const collector = await made.add("institute", null, { name: "Aardvark collection", ...document });
  const item = await made.add("item", await made.add("collection", collector, { title: "Cases" }), { title: "Lid" });
  await made.add("item", made.collection, { title: "Quay" });
  return { ...made, collector, item, html: async (url) => (await made.server.inject(url)).body };
}

test("each owner has a page under their own name, which their records, the list and a facet lead to", async () => {
  const { html, as, collector, item, institute } = await withCollector();
  const page = await html(`/records/${collector}`);
  expect(headingOf(page)).toBe("Aardvark collection");
  expect([page.includes("Lid"), page.includes("Quay")]).toEqual([true, false]);
  expect(await html(`/records/${item}`)).toContain(`Held by <a href="/records/${collector}">Aardvark collection</a>`);
  for (const id of [collector, institute]) expect(await html("/owners")).toContain(`href="/records/${id}"`);
  expect(await html("/sitemap.xml")).toContain("/owners</loc>");
  const { facets } = await as.nobody.call(publicApi.search, {});
  expect(facets.institute).toContainEqual({ value: collector, label: "Aardvark collection", count: 1 });
  const filtered = await html(`/search?f.institute=${collector}`);
  expect([filtered.includes("Lid"), filtered.includes("Quay")]).toEqual([true, false]);
});

test("the site is the first institute's, and can have a name of its own", async () => {
  const { html, as, hire, collector, institute } = await withCollector({ site: { name: "Taken over" } });
  await as.administrator.call(siteApi.save, { name: "Town museum" });
  expect(headingOf(await html("/"))).toBe("Town museum");
  await as.administrator.call(siteApi.save, { siteName: "Silver mirrors", siteIntroduction: "From many hands." });
  expect(headingOf(await html("/"))).toBe("Silver mirrors");
  expect(await html("/")).toContain("From many hands.");
  expect(headingOf(await html(`/records/${institute}`))).toBe("Town museum");
  const preview = await (await hire("administrator", collector)).call(siteApi.preview, { name: "Renamed" });
  expect([preview.runsSite, headingOf(preview.html)]).toEqual([false, "Renamed"]);
});

test("a catalogue of one institute does not say who holds its pictures", async () => {
  const { server, add, collection, as } = await staffedCatalogue();
  const item = await add("item", collection, { title: "Quay" });
  for (const url of ["/", "/search", `/records/${item}`])
    expect((await server.inject(url)).body).not.toMatch(/Held by|\/owners/);
  expect((await as.nobody.call(publicApi.search, {})).facets.institute).toBeUndefined();
});

test("a private collector's details are public only once they choose so", async () => {
  const details = { email: "zebra@example.org", visitingAddress: { city: "Zebraville" }, otherNames: ["Zebra"] };
  const { html, hire, as, collector, item } = await withCollector({ privateCollector: true, ...details });
  const urls = [collector, item].flatMap((id) => [`/records/${id}`, `/api/v1/public/records/${id}`]);
  const found = async () => (await as.nobody.call(publicApi.search, { text: "zebraville", kind: "institute" })).total;
  for (const url of [...urls, "/owners", "/oai?verb=Identify"]) expect(await html(url), url).not.toMatch(/zebra/i);
  expect(await found()).toBe(0);
  await (await hire("administrator", collector)).call(siteApi.save, { showsDetails: true });
  for (const url of urls.slice(0, 2)) expect(await html(url), url).toContain("Zebraville");
  expect(await found()).toBe(1);
});
