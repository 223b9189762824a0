import { expect, test } from "vitest";
import { recordsApi } from "../../src/api/records.ts";
import { importFiles } from "../../src/catalogue/import/import.ts";
import { getRecord } from "../../src/catalogue/records/read/records.ts";
import { staffedCatalogue } from "../support/api.ts";
import { file } from "../support/scratch.ts";

const baseUrl = "https://photos.example.org";

/** Injected requests: the addresses are only labels, and no socket is opened. */
async function limited(options) {
  const made = await staffedCatalogue({ rateLimit: 3, ...options });
  const get = (url, remoteAddress = "203.0.113.7", headers = {}) => made.server.inject({ url, remoteAddress, headers });
  async function statuses(times, ...request) {
    const all = [];
    while (all.length < times) all.push((await get(...request)).statusCode);
    return all;
  }
  return { ...made, get, statuses };
}

test("past the rate, every public door says when to come back, and other visitors are served", async () => {
  const { get, statuses } = await limited();
  expect(await statuses(4, "/search")).toEqual([200, 200, 200, 429]);
  for (const url of ["/", "/oai?verb=Identify", "/api/v1/openapi.json", "/iiif/manifest/x", "/nowhere"]) {
    const { statusCode, headers, body } = await get(url);
    expect([url, statusCode]).toEqual([url, 429]);
    expect(headers["retry-after"]).toMatch(/^([1-9]|[1-5]\d|60)$/);
    expect(body).toContain("Too many requests");
  }
  expect((await get("/api/v1/openapi.json")).json().error).toBe("TooManyRequests");
  expect(await statuses(1, "/healthz")).toEqual([200]);
  expect(await statuses(1, "/search", "203.0.113.8")).toEqual([200]);
});

test("pictures have twenty times the allowance, and do not use up that of pages", async () => {
  const { statuses } = await limited();
  expect(await statuses(61, "/files/x/thumbnail.jpg")).toEqual([...Array(60).fill(404), 429]);
  expect(await statuses(1, "/")).toEqual([200]);
});

test("this computer is limited only under a base URL, and nobody with a rate of 0", async () => {
  expect(await (await limited()).statuses(4, "/", "127.0.0.1")).not.toContain(429);
  expect(await (await limited({ baseUrl })).statuses(4, "/", "127.0.0.1")).toContain(429);
  expect(await (await limited({ baseUrl, rateLimit: 0 })).statuses(4, "/")).not.toContain(429);
});

test("visitors behind a proxy count apart, but nobody else may say whom they stand for", async () => {
  const { get } = await limited({ baseUrl });
  const via = (peer) =>
    Promise.all(
      [1, 2, 3, 4].map(async (n) => (await get("/", peer, { "x-forwarded-for": `198.51.100.${n}` })).statusCode),
    );
  expect(await via("127.0.0.1")).not.toContain(429);
  expect(await via("203.0.113.7")).toContain(429);
});

test("staff are not counted, but a made-up token is", async () => {
  const { as, collection, statuses } = await limited({ baseUrl });
  const guesses = await statuses(4, `/api/v1/records/${collection}`, "127.0.0.1", { authorization: "Bearer made-up" });
  expect(guesses).toEqual([401, 401, 401, 429]);
  for (const title of "abcde") {
    await as.editor.call(recordsApi.create, { kind: "item", parent: collection, document: { title } });
  }
});

test("a record past the limit is refused by name, and stays as it was", async () => {
  const { add, edit, catalogue, collection } = await staffedCatalogue();
  const id = await add("item", collection, { title: "Quay" });
  const otherTitles = Array(6).fill({ title: "a".repeat(900_000) });
  await expect(edit(id, { otherTitles })).rejects.toThrow(/"Quay" would hold 5,400,004 characters.*5,000,000/);
  expect((await getRecord(catalogue, id)).revision).toBe(1);
});

test("an imported record past the limit is skipped, and the others come in", async () => {
  const { catalogue } = await staffedCatalogue();
  const record = (code, notes) =>
    `<oai_dc:dc><dc:identifier>${code}</dc:identifier><dc:title>Quay</dc:title>${notes.join("")}</oai_dc:dc>`;
  const notes = [..."abcdef"].map((letter) => `<dc:title>${letter.repeat(900_000)}</dc:title>`);
  const names =
    'xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/"';
  const path = file("plates.xml", `<records ${names}>${record("P1", notes)}${record("P2", [])}</records>`);
  const report = await importFiles(catalogue, [path]);
  expect(report).toMatchObject({ created: 1, skipped: 1 });
  expect(report.problems.map(({ message }) => message).join()).toContain("limit of 5,000,000 for one record");
});
