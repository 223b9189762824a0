import { hash, randomBytes, randomUUID } from "node:crypto";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { S3 } from "@aws-sdk/client-s3";
import sharp from "sharp";
import { expect, onTestFinished, test, vi } from "vitest";
import { startRelay } from "../../scripts/relay.mjs";
import { openCatalogue } from "../../src/catalogue/catalogue.ts";
import { publicImageService } from "../../src/catalogue/scans/image-service.ts";
import { getUploadJobs, receiveUpload } from "../../src/catalogue/scans/uploads.ts";
import { startUploadWorker } from "../../src/catalogue/scans/worker.ts";
import { verifyCatalogue } from "../../src/catalogue/verify/verify.ts";
import { Unavailable } from "../../src/problems/unavailable.ts";
import { checksumOf, derivedKey, isFileNotFound, originalKey } from "../../src/store/files.ts";
import { clientConfig, S3FileStore } from "../../src/store/s3/s3-file-store.ts";
import { PART_BYTES } from "../../src/store/s3/upload.ts";
import { scene } from "../images/pictures.ts";
import { smallCatalogue } from "../support/catalogue.ts";
import { importingCatalogue } from "../support/importing.ts";
import { sharedPlace } from "../support/places.ts";
import { scratch } from "../support/scratch.ts";

const newPrefix = () => `${process.env.FOTOTECA_TEST_S3}/${randomUUID()}`;

/** Until the test ends, new clients reach the store through `handle`. Gives the requests that it has seen. */
async function through(handle = ({ pass, body }) => pass(body)) {
  const seen = [];
  const relay = await startRelay(new URL(process.env.AWS_ENDPOINT_URL).port, (request) => {
    seen.push(request);
    return handle(request, seen.length);
  });
  vi.stubEnv("AWS_ENDPOINT_URL_S3", relay.endpoint);
  onTestFinished(() => relay.stop().then(() => void vi.unstubAllEnvs()));
  return seen;
}

test("a large file goes up in checked parts, with no ACL, and is read by range", async () => {
  const seen = await through();
  const files = new S3FileStore(newPrefix(), scratch());
  const content = randomBytes(2 * PART_BYTES + 5);
  await files.put("originals/big", content);
  const parts = seen.filter(({ path }) => path.includes("partNumber"));
  expect(parts.map(({ headers }) => "content-md5" in headers)).toEqual([true, true, true]);
  expect(seen.filter(({ headers }) => "x-amz-acl" in headers)).toEqual([]);
  expect(await checksumOf(files.open("originals/big"))).toBe(hash("sha256", content));
  expect(await files.readRange("originals/big", PART_BYTES - 2, 4)).toEqual(
    content.subarray(PART_BYTES - 2, PART_BYTES + 2),
  );
  expect(seen.at(-1).headers.range).toBe(`bytes=${PART_BYTES - 2}-${PART_BYTES + 1}`);
  expect(await files.readRange("originals/big", content.length - 3, 100)).toEqual(content.subarray(-3));
  await files.remove("originals/big");
  expect(await files.stat("originals/big")).toBeUndefined();
  await expect(buffer(files.open("originals/big"))).rejects.toSatisfy(isFileNotFound);
});

test("a busy store is asked again, and a reply that breaks off is taken up where it stopped", async () => {
  const content = randomBytes(300_000);
  const seen = await through(async ({ pass, body, outgoing }, count) => {
    if (count === 1) return void outgoing.writeHead(503).end();
    if (count !== 3) return pass(body);
    const reply = await pass(body);
    outgoing.writeHead(200, reply.headers).write((await buffer(reply)).subarray(0, 1000));
    setTimeout(() => outgoing.destroy(), 300);
  });
  const files = new S3FileStore(newPrefix(), scratch());
  await files.put("a", content);
  expect(await checksumOf(files.open("a"))).toBe(hash("sha256", content));
  expect(seen.map(({ method }) => method)).toEqual(["PUT", "PUT", "GET", "GET"]);
});

test("bytes that change on the way are not stored", async () => {
  await through(({ pass, body }) => pass(body.fill(0)));
  const files = new S3FileStore(newPrefix(), scratch());
  await expect(files.put("a", Buffer.from("plate"))).rejects.toThrow(Unavailable);
  expect(await files.stat("a")).toBeUndefined();
});

test("an upload outlasts an outage of the store, and verify mends what is lost there", async () => {
  let isDown = false;
  await through(({ pass, body, outgoing }) => (isDown ? void outgoing.writeHead(403).end() : pass(body)));
  const { catalogue, collection } = await smallCatalogue();
  const scan = await scene(1).jpeg().toBuffer();
  await receiveUpload(catalogue, [scan], { name: "a.jpg", parent: collection });
  isDown = true;
  let faults = 0;
  const worker = startUploadWorker(catalogue, { lease: 100, onError: () => faults++ });
  await vi.waitUntil(() => faults > 5, 60_000);
  isDown = false;
  await vi.waitUntil(async () => (await getUploadJobs(catalogue)).counts.done === 1, 60_000).finally(worker.stop);

  await catalogue.store.files.remove(derivedKey(hash("sha256", scan), "tiles"));
  expect(await verifyCatalogue(catalogue)).toMatchObject({
    ok: false,
    faults: [{ kind: "derivative missing" }],
    unused: [],
  });
  await verifyCatalogue(catalogue, { repair: true });
  expect(await verifyCatalogue(catalogue)).toMatchObject({ ok: true, originals: 1, faults: [] });
});

test("a bucket that does not exist is named", async () => {
  const { where } = await sharedPlace();
  await expect(openCatalogue(where, { files: "s3://absent/a" })).rejects.toThrow(/s3:..absent.a cannot be used/);
});

test.each([
  ["", "localhost/scans/a"],
  ["path", "localhost/scans/a"],
  ["virtual", "scans.localhost/a"],
])("with the addressing '%s', a file is asked for at %s", async (style, address) => {
  vi.stubEnv("AWS_ENDPOINT_URL_S3", "http://localhost");
  vi.stubEnv("FOTOTECA_S3_ADDRESSING", style);
  onTestFinished(() => void vi.unstubAllEnvs());
  // In place of the network, so that no name is looked up.
  const handle = vi.fn(async () => ({ response: { statusCode: 200, headers: {} } }));
  await new S3({ ...clientConfig(), requestHandler: { handle } }).headObject({ Bucket: "scans", Key: "a" });
  expect(handle.mock.calls.map(([{ hostname, path }]) => hostname + path)).toEqual([address]);
});

const refuse = (outgoing, code) => void outgoing.writeHead(403).end(`<Error><Code>${code}</Code></Error>`);

test.each([
  ["RequestTimeTooSkewed", "this machine's clock"],
  ["InvalidObjectState", "cold storage"],
  ["InvalidAccessKeyId", "AWS_ACCESS_KEY_ID"],
  ["SignatureDoesNotMatch", "AWS_SECRET_ACCESS_KEY"],
  ["ExpiredToken", "expired"],
  ["AccessDenied", "access is denied"],
])("a 403 for %s speaks of %s", async (code, words) => {
  await through(({ outgoing }) => refuse(outgoing, code));
  await expect(buffer(new S3FileStore(newPrefix(), scratch()).open("a"))).rejects.toThrow(words);
});

test("a 403 without a body is put down to the clock if the store's is far off", async () => {
  const date = new Date(Date.now() + 3_600_000).toUTCString();
  await through(({ outgoing }) => void outgoing.writeHead(403, { date }).end());
  await expect(new S3FileStore(newPrefix(), scratch()).stat("a")).rejects.toThrow("this machine's clock");
});

/** Two public scans. Originals whose checksums are put into `cold` can no longer be read. */
async function withScans() {
  const cold = new Set();
  const isMaster = ({ method, path }) => method === "GET" && path.includes("/originals/");
  const seen = await through((request) =>
    isMaster(request) && [...cold].some((sha256) => request.path.includes(sha256))
      ? refuse(request.outgoing, "InvalidObjectState")
      : request.pass(request.body),
  );
  const made = await importingCatalogue();
  const images = scratch();
  for (const n of [1, 2]) await scene(n).toFile(join(images, `P${n}.jpg`));
  await made.load(["code,title", "P1,Quay", "P2,Lock"], { images, approve: true });
  const { hits } = await made.visitor.search({ sort: "title" });
  const item = hits.find(({ title }) => title === "Quay");
  const pictures = publicImageService(made.catalogue);
  return {
    ...made,
    cold,
    item,
    checksums: await Promise.all([1, 2].map((n) => checksumOf(join(images, `P${n}.jpg`)))),
    mastersRead: () => seen.filter(isMaster).length,
    download: async () => (await pictures.download(item.picture.file, (id) => `https://example.org/${id}`)).content(),
  };
}

test("verify names a cold original, and goes on to the others", async () => {
  const { catalogue, cold, checksums } = await withScans();
  cold.add(checksums[0]);
  expect(await verifyCatalogue(catalogue)).toMatchObject({ ok: true, faults: [], cold: [originalKey(checksums[0])] });
  await catalogue.store.files.remove(originalKey(checksums[1]));
  await catalogue.store.files.remove(derivedKey(checksums[0], "tiles"));
  expect(await verifyCatalogue(catalogue, { repair: true })).toMatchObject({
    ok: false,
    faults: [
      { kind: "derivative missing", repaired: false, message: expect.stringContaining("cold storage") },
      { kind: "original missing" },
    ],
  });
});

test("downloads read the master once, and each has the credit and the limit of its day", async () => {
  const { download, mastersRead, edit, item } = await withScans();
  const before = mastersRead();
  const [first, second] = await Promise.all([download(), download()]);
  expect(second.equals(first)).toBe(true);
  await edit(item.id, { title: "Old quay" });
  expect(String((await sharp(await download()).metadata()).xmp)).toContain("Old quay");
  expect(mastersRead() - before).toBe(1);
  await edit(item.ancestors[0].id, { publicPixels: 200 });
  expect((await sharp(await download()).metadata()).width).toBe(200);
});

test("the download of a cold master is made from its tiles", async () => {
  const { download, cold, checksums, item } = await withScans();
  cold.add(checksums[0]);
  const { width, height, xmp } = await sharp(await download()).metadata();
  expect([width, height]).toEqual([item.picture.width, item.picture.height]);
  expect(String(xmp)).toContain("Quay");
});
