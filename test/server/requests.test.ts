import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import sharp from "sharp";
import { expect, test } from "vitest";
import { fromBuffer } from "yauzl";
import { mergingApi } from "../../src/api/item-merge.ts";
import { mailApi } from "../../src/api/mail.ts";
import { requestsApi } from "../../src/api/requests.ts";
import { archiveCatalogue } from "../../src/catalogue/archive/archive.ts";
import { eraseExpired } from "../../src/catalogue/retention.ts";
import { languages } from "../../src/site/words/languages.ts";
import { requestWords } from "../../src/site/words/requests.ts";
import { restored } from "../catalogue/archive/support.ts";
import { staffedCatalogue } from "../support/api.ts";
import { withRequests } from "../support/requesting.ts";
import { scratch } from "../support/scratch.ts";

const DAY = 86_400;

async function setUp() {
  const made = await withRequests(await staffedCatalogue());
  const grantOf = ({ record, file, waivers = [] }) => ({ record, files: [{ file, waivers }] });
  return {
    ...made,
    grantOf,
    get: (link, part = "") => made.server.inject(link.replace("?", `${part}?`)),
    async grant(id, pictures, more = {}) {
      return (await made.as.editor.call(requestsApi.answer, { id, granted: pictures.map(grantOf), ...more })).answer;
    },
  };
}

const entriesIn = (zip) =>
  new Promise((resolve, reject) =>
    fromBuffer(zip, (error, file) => (error ? reject(error) : resolve(file.entryCount))),
  );

test("a grant gives the agreed size with its credit, picture by picture, beyond the public's limit", async () => {
  const { picture, ask, grant, get, edit, institute, as, server } = await setUp();
  await edit(institute, { publicPixels: 600 });
  const [quay, pier] = [
    await picture({ title: "Quay", code: "Q1", comments: "STAFF" }),
    await picture({ title: "Pier" }),
  ];
  expect((await server.inject(`/records/${quay.record}`)).body).toContain(`/request?ids=${quay.record}`);
  const ids = `${quay.record}.${pier.record}`;
  expect((await server.inject(`/list?ids=${ids}`)).body).toContain(`/request?ids=${ids}`);
  const id = await ask([quay.record, pier.record], { size: "full" });
  expect(await as.editor.call(mailApi.answerDraft, { id })).toEqual({ draft: null });
  const { link } = await grant(id, [quay], { size: "medium", fee: "€25", reply: "<b>Enjoy</b>", usedIn: "A book" });
  expect((await as.editor.call(mailApi.answerDraft, { id })).draft.body).toMatch(/a part of.*Enjoy.*Fee: €25/s);

  const page = await get(link);
  expect(page.headers["cache-control"]).toBe("no-store");
  for (const text of ["€25", "&lt;b&gt;Enjoy", "Harbour Museum, Q1", "1600 × 1067", "Not granted"])
    expect(page.body).toContain(text);
  expect(page.body).not.toMatch(/Kim|kim@|private remark|STAFF/);
  const { width, height, xmp } = await sharp((await get(link, `/${quay.file}/download.jpg`)).rawPayload).metadata();
  expect([width, height]).toEqual([1600, 1067]);
  expect(xmp.toString()).toContain("Harbour Museum, Q1");
  expect((await get(link, `/${pier.file}/download.jpg`)).statusCode).toBe(404);
  expect(await entriesIn((await get(link, "/pictures.zip")).rawPayload)).toBe(2);
  expect(await as.cataloguer.call(requestsApi.uses, { id: quay.record })).toMatchObject([{ usedIn: "A book" }]);
  expect(await as.cataloguer.call(requestsApi.uses, { id: pier.record })).toEqual([]);
});

test("a link ends when it expires, is revoked or is replaced, and two editors cannot both answer", async () => {
  const { picture, ask, grant, get, wait, as } = await setUp();
  const quay = await picture({ title: "Quay" });
  const id = await ask([quay.record]);
  const statuses = ({ link }) =>
    Promise.all(["", `/${quay.file}/thumbnail.jpg`].map(async (part) => (await get(link, part)).statusCode));
  const first = await grant(id, [quay], { days: 2 });
  await expect(grant(id, [])).rejects.toThrow("answered this request meanwhile");
  wait(2 * DAY - 1);
  expect(await statuses(first)).toEqual([200, 200]);
  wait(1);
  expect(await statuses(first)).toEqual([404, 404]);
  const second = await grant(id, [quay], { basedOn: first.at });
  expect([await statuses(first), await statuses(second)]).toEqual([
    [404, 404],
    [200, 200],
  ]);
  await as.editor.call(requestsApi.revoke, { id });
  expect(await statuses(second)).toEqual([404, 404]);
  expect((await get(second.link, "/pictures.zip")).statusCode).toBe(404);
  expect((await get("/requests/%00?")).statusCode).toBe(404);
});

test("whatever withdraws or restricts a picture after a grant takes it out of the link, until that is lifted", async () => {
  const { picture, ask, grant, get, edit, collection, as } = await setUp();
  const quay = await picture({ title: "Quay" });
  const id = await ask([quay.record]);
  const { link } = await grant(id, [quay]);
  const statuses = () =>
    Promise.all(
      [`/${quay.file}/thumbnail.jpg`, `/${quay.file}/download.jpg`, "/pictures.zip"].map(
        async (part) => (await get(link, part)).statusCode,
      ),
    );
  for (const record of [collection, quay.record, quay.file]) {
    for (const effect of ["hide record", "hide images", "no download", "withdraw"]) {
      if (effect === "withdraw") await edit(record, {}, { approved: false });
      else await edit(record, { restrictions: [{ effect }] });
      expect([record, effect, await statuses()]).toEqual([record, effect, [404, 404, 404]]);
      const isHidden = record !== quay.file && ["hide record", "withdraw"].includes(effect);
      const { body } = await get(link);
      expect([body.includes("No longer available"), body.includes("Quay")]).toEqual([true, !isHidden]);
      expect((await as.editor.call(requestsApi.get, { id })).items[0].withheldSince).toBe(true);
      await edit(record, { restrictions: undefined }, { approved: true });
    }
  }
  expect(await statuses()).toEqual([200, 200, 200]);
});

test("an editor waives only the restrictions that they saw, and never one that hides the record", async () => {
  const { picture, ask, grant, get, edit, as, server } = await setUp();
  const restriction = { effect: "hide images", note: "The family decides" };
  const ward = await picture({ title: "Ward", restrictions: [restriction] });
  const other = await picture({ title: "Other" });
  const id = await ask([ward.record]);
  expect((await as.editor.call(requestsApi.get, { id })).items[0].restrictionNotes).toEqual(["The family decides"]);
  await expect(grant(id, [ward])).rejects.toThrow("has not been waived");
  await expect(grant(id, [other])).rejects.toThrow("not one of those");
  await expect(grant(id, [{ ...ward, file: other.file }])).rejects.toThrow("not one of its scans");

  const waiver = { on: ward.record, effect: "hide images", until: null };
  const { link, at } = await grant(id, [{ ...ward, waivers: [waiver, waiver] }]);
  const status = async () => (await get(link, `/${ward.file}/thumbnail.jpg`)).statusCode;
  expect(await status()).toBe(200);
  expect((await get(link)).body).not.toContain("family");
  expect((await server.inject(`/files/${ward.file}/thumbnail.jpg`)).statusCode).toBe(404);
  await edit(ward.record, { restrictions: [restriction, { effect: "hide images" }] });
  expect(await status()).toBe(404);
  await edit(ward.record, { restrictions: [{ effect: "hide record" }] });
  await expect(grant(id, [ward], { basedOn: at })).rejects.toThrow("is not public");
});

test("a grant and its use follow a merged item", async () => {
  const { picture, ask, grant, get, as } = await setUp();
  const [quay, twin] = [await picture({ title: "Quay" }), await picture({ title: "Quay again" })];
  const { link } = await grant(await ask([twin.record]), [twin], { usedIn: "A poster" });
  const merge = { selection: { ids: [quay.record, twin.record] }, into: quay.record };
  const { seen } = await as.editor.call(mergingApi.preview, merge);
  await as.editor.call(mergingApi.merge, { ...merge, seen });
  expect((await get(link, `/${twin.file}/thumbnail.jpg`)).statusCode).toBe(200);
  expect(await as.editor.call(requestsApi.uses, { id: quay.record })).toMatchObject([{ usedIn: "A poster" }]);
});

test("each institute gets, and sees, only the part of a list that is its own and public", async () => {
  const { add, collection, post, as, hire, server } = await setUp();
  const elsewhere = await add("institute", null, { name: "Town Archive" });
  const theirs = await add("item", await add("collection", elsewhere, { title: "Streets" }), { title: "Street" });
  const [ours, draft] = [
    await add("item", collection, { title: "Quay" }),
    await add("item", collection, { title: "Unseen" }, false),
  ];
  expect((await server.inject(`/request?ids=${ours}.${draft}`)).body).not.toMatch(new RegExp(`Unseen|${draft}`));
  expect([(await post([draft])).statusCode, (await post([collection])).statusCode]).toEqual([404, 404]);
  await post([ours, draft, theirs]);
  const neighbour = await hire("editor", elsewhere);
  for (const [staff, stranger, record] of [
    [as.editor, neighbour, ours],
    [neighbour, as.editor, theirs],
  ]) {
    const { total, requests } = await staff.call(requestsApi.list);
    const { id } = requests[0];
    expect([total, (await staff.call(requestsApi.get, { id })).items.map((item) => item.record)]).toEqual([
      1,
      [record],
    ]);
    for (const route of [requestsApi.get, requestsApi.revoke, requestsApi.erase])
      expect(await stranger.status(route, { id })).toBe(404);
    expect(await stranger.status(requestsApi.answer, { id, granted: [] })).toBe(404);
    expect(await stranger.status(requestsApi.uses, { id: record })).toBe(404);
  }
});

test("the form keeps what was typed, speaks five languages, and is limited as suggestions are", async () => {
  const { add, collection, post, wait, as } = await setUp();
  const ids = [await add("item", collection, { title: "Quay" })];
  for (const lang of languages) {
    const { statusCode, body } = await post(ids, { email: "a@example.org, b@example.org", name: '"><i>' }, { lang });
    expect(statusCode).toBe(400);
    expect(body).toContain(requestWords[lang].title);
    expect(body).toMatch(/name="email"[^>]*aria-invalid="true"|aria-invalid="true"[^>]*name="email"/);
    expect(body).toContain("&quot;&gt;&lt;i&gt;");
  }
  expect((await post(ids, {}, { headers: { "sec-fetch-site": "cross-site" } })).statusCode).toBe(403);
  const longest = { purpose: 300, name: 100, organisation: 200, message: 2000 };
  const inKanji = Object.fromEntries(Object.entries(longest).map(([name, length]) => [name, "写".repeat(length)]));
  const replies = await Promise.all(Array.from({ length: 22 }, () => post(ids, inKanji)));
  expect(replies.filter(({ statusCode }) => statusCode === 429)).toHaveLength(2);
  expect((await as.editor.call(requestsApi.list)).total).toBe(20);
  wait(3601);
  expect((await post(ids)).statusCode).toBe(303);
});

test("a visitor's details are never archived and are erased in time, while the use stays", async () => {
  const { picture, ask, grant, catalogue, wait, as } = await setUp();
  const quay = await picture({ title: "Quay" });
  const granted = await ask([quay.record]);
  const { link } = await grant(granted, [quay], { usedIn: "A book", reply: "Dear Kim" });
  const declined = await ask([quay.record]);
  await grant(declined, []);
  const unanswered = await ask([quay.record]);

  const bag = scratch();
  await archiveCatalogue(catalogue, bag);
  const lists = readdirSync(join(bag, "data/lists")).map((name) => readFileSync(join(bag, "data/lists", name), "utf8"));
  expect(lists.join()).not.toMatch(new RegExp(`Kim|kim@|private remark|Quays of|${link.split(/[/?]/)[2]}`));
  const rowsOf = ({ store }, table) =>
    store.db
      .selectFrom(table)
      .selectAll()
      .orderBy(table === "requests" ? "id" : "request")
      .execute();
  const copy = (await restored(bag)).catalogue;
  for (const table of ["requests", "request_items"])
    expect(await rowsOf(copy, table)).toEqual(await rowsOf(catalogue, table));

  async function stateAfter(days) {
    wait(days * DAY);
    await eraseExpired(catalogue);
    const replies = await Promise.all(
      [granted, declined, unanswered].map((id) => as.editor.send(requestsApi.get, { id })),
    );
    return replies.map(({ status, body }) => (status === 404 ? "gone" : (body.visitor?.name ?? "erased")));
  }
  expect(await stateAfter(89)).toEqual(["Kim Visitor", "Kim Visitor", "Kim Visitor"]);
  expect(await stateAfter(2)).toEqual(["erased", "gone", "Kim Visitor"]);
  expect(await stateAfter(275)).toEqual(["erased", "gone", "gone"]);
  expect(await rowsOf(catalogue, "request_details")).toEqual([]);
  expect(await as.editor.call(requestsApi.uses, { id: quay.record })).toMatchObject([{ usedIn: "A book" }]);
});
