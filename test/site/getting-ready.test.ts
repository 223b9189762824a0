import { expect, test, vi } from "vitest";
import { linkTo, site } from "./support.ts";

const browser = { accept: "text/html,*/*;q=0.8" };

test("while the index is built, a browser is told so at once and a program waits for its answer", async () => {
  const { catalogue, add, collection, get, html } = await site();
  await add("item", collection, { title: "Quay" });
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

  release();
  await prepared;
  expect((await programsReply).body).toContain("<mark>Quay</mark>");
  expect(await html(linkTo(body, "Erneut versuchen"), browser)).toContain("<mark>Quay</mark>");
});
