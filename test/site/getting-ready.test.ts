import { expect, test, vi } from "vitest";
import { linkTo, site } from "./support.ts";

const browser = { accept: "text/html,*/*;q=0.8" };

test("while the index is built, pages that the gate can answer come at once, and a search says so or waits", async () => {
  const { catalogue, add, collection, get, html } = await site();
  const item = await add("item", collection, { title: "Quay" });
  const draft = await add("item", collection, { title: "Crane" }, false);
  // A task ahead of the build in the index's queue makes the build last as long as the test needs.
  let release;
  const held = new Promise((resolve) => {
    release = resolve;
  });
  catalogue.index.withProjection("staff", catalogue.today(), () => held);
  const prepared = catalogue.index.prepare(catalogue.today(), 1);
  await vi.waitUntil(() => catalogue.index.isGettingReady);

  const programsReply = get("/search?q=quay");
  const { statusCode, headers, body } = await get("/search?q=quay&lang=de", browser);
  expect([statusCode, headers["cache-control"]]).toEqual([503, "no-store"]);
  expect(body).toContain("Die Suche wird vorbereitet");

  const home = await get("/", browser);
  expect([home.statusCode, home.headers["cache-control"], home.headers.etag]).toEqual([200, "no-store", undefined]);
  expect(home.body).toContain("Search is getting ready");
  expect(home.body).toContain(`/records/${collection}`);
  expect(await html(`/records/${item}`)).toMatch(/Search is getting ready.*Quay/s);
  const hidden = await get(`/records/${draft}`, browser);
  expect([hidden.statusCode, hidden.body.includes("Crane")]).toEqual([503, false]);

  release();
  await prepared;
  expect(await html(`/records/${item}`)).not.toContain("getting ready");
  expect((await programsReply).body).toContain("<mark>Quay</mark>");
  expect(await html(linkTo(body, "Erneut versuchen"), browser)).toContain("<mark>Quay</mark>");
});
