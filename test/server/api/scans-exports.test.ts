import sharp from "sharp";
import { expect, onTestFinished, test } from "vitest";
import { exportsApi } from "../../../src/api/exports.ts";
import { recordsApi } from "../../../src/api/records.ts";
import { scansApi } from "../../../src/api/scans.ts";
import { issueCredential } from "../../../src/catalogue/access/credentials.ts";
import { exportFormats } from "../../../src/formats/export-formats.ts";
import { staffedCatalogue } from "../../support/api.ts";
import { picture as plainPicture } from "../../support/importing.ts";
import { plainScan } from "../../support/plain-scan.ts";

async function listening() {
  const made = await staffedCatalogue();
  await made.server.listen({ host: "127.0.0.1", port: 0 });
  onTestFinished(() => made.server.close());
  return made;
}

async function upload(person, id, name, bytes, route = scansApi.upload) {
  const ids = [(await person.call(route, { id, name }, bytes)).id];
  const job = async () => (await person.call(scansApi.jobs, { ids }))[0];
  await expect.poll(async () => (await job()).state, { timeout: 60_000 }).toMatch(/done|failed/);
  return job();
}

test("a listening server ingests uploads as their sender's drafts, and names a bad file", async () => {
  const { as, add, collection } = await listening();
  const job = await upload(as.contributor, collection, "quay.jpg", await plainScan());
  expect(await as.contributor.call(recordsApi.get, { id: job.item })).toMatchObject({
    editable: true,
    view: { approved: false, picture: { width: 900 } },
  });
  expect(await upload(as.contributor, job.item, "torn.jpg", Buffer.from("torn"))).toMatchObject({
    problem: expect.stringContaining("torn.jpg"),
    code: "upload-failed",
    params: { name: "torn.jpg", cause: { code: "image-name-without-image" } },
  });
  expect(await as.editor.call(scansApi.jobs, { ids: [job.id] })).toEqual([]);
  const theirs = { id: await add("item", collection, { title: "Not theirs" }), name: "x.jpg" };
  expect((await as.contributor.send(scansApi.upload, theirs, Buffer.from("x"))).status).toBe(404);
  await as.contributor.call(recordsApi.undo, { id: job.batch });
});

test("an upload tells which empty fields the text inside the file has filled", async () => {
  const { as, add, collection } = await listening();
  const signed = await sharp(await plainScan())
    .withExif({ IFD0: { Artist: "Scan Bureau" } })
    .toBuffer();
  const draft = await add("item", collection, { title: "Quay" }, false);
  expect((await upload(as.editor, draft, "quay.jpg", signed)).filledFields).toEqual(["creators"]);
  const published = await add("item", collection, { title: "Pier" });
  expect((await upload(as.editor, published, "pier.jpg", signed)).filledFields).toBeUndefined();
});

test("an editor replaces a scan at its address, and can undo that", async () => {
  const { as, collection, staff } = await listening();
  const { item } = await upload(as.editor, collection, "quay.jpg", await plainScan());
  const { file } = (await staff.view(item)).picture;
  const better = await plainPicture("teal", "png");
  expect((await as.cataloguer.send(scansApi.replace, { id: file, name: "quay.png" }, better)).status).toBe(403);
  const ofItem = await as.editor.send(scansApi.replace, { id: item, name: "quay.png" }, better);
  expect(ofItem.body.message).toContain("not a digital file");
  const job = await upload(as.editor, file, "quay.png", better, scansApi.replace);
  const { physicalImages } = await staff.view(item);
  expect(physicalImages).toMatchObject([
    { id: file, document: { format: "PNG", earlierScans: [{ name: "quay.jpg" }] } },
  ]);
  expect(physicalImages[0].picture.version).toMatch(/^\w+$/);
  await as.editor.call(recordsApi.undo, { id: job.batch });
  expect((await staff.view(item)).picture).toMatchObject({ file, width: 900 });
});

test("staff pictures and originals reach those who may read the record, and nobody else", async () => {
  const { as, add, hire, catalogue, collection, server, staff } = await listening();
  const bytes = await plainScan();
  const owner = await hire("contributor");
  const { picture } = await staff.view((await upload(owner, collection, "quay.jpg", bytes)).item);
  const stranger = await hire("administrator", await add("institute", null, { name: "Hill Archive" }));
  const [image, files] = ["iiif/image", "files"].map((area) => `/api/v1/pictures/${area}/${picture.file}`);
  const addresses = [
    ...["", "/info.json", "/full/max/0/default.jpg"].map((rest) => image + rest),
    ...["thumbnail.jpg", "preview.jpg", "download.jpg", "original"].map((name) => `${files}/${name}`),
  ];
  const expected = {
    nobody: 401,
    contributor: 404,
    stranger: 404,
    owner: 200,
    cataloguer: 200,
    editor: 200,
    administrator: 200,
  };
  for (const [who, { user }] of Object.entries({ ...as, owner, stranger })) {
    const headers = user && {
      authorization: `Bearer ${(await issueCredential(catalogue, user, "token", "Pictures")).secret}`,
    };
    for (const url of addresses) {
      const reply = await server.inject({ url, headers });
      expect([who, url, reply.statusCode]).toEqual([
        who,
        url,
        url === image && expected[who] === 200 ? 303 : expected[who],
      ]);
      if (reply.statusCode !== 200) continue;
      expect(reply.headers["cache-control"]).not.toContain("public");
      if (url.endsWith("original")) expect(reply.rawPayload.equals(bytes)).toBe(true);
      if (url.endsWith("info.json")) expect(new URL(reply.json().id).pathname).toBe(image);
    }
  }
});

const exported = async (person, wanted) =>
  person.call(exportsApi.download, { id: (await person.call(exportsApi.prepare, wanted)).id });

test("a search or a collection is exported in every format, for staff or for the public", async () => {
  const { as, add, collection } = await staffedCatalogue();
  await add("item", collection, { title: "Quay", comments: "a private note" });
  const draft = await add("item", collection, { title: "Quay at night" }, false);
  await add("item", collection, { title: "Tower" });
  const selection = { query: { text: "quay" } };
  const text = async (wanted) => String(await exported(as.cataloguer, { selection, format: "csv", ...wanted }));
  expect(await text({})).toMatch(/^(?=.*a private note)(?=.*at night)(?!.*Tower)/s);
  expect(await text({ public: true })).toMatch(/^(?=.*Quay)(?!.*(private|at night))/s);
  expect(await text({ selection: { ids: [collection] } })).toContain("Tower");
  const offered = (await as.cataloguer.call(exportsApi.formats)).map(({ name }) => name);
  expect(offered).toEqual([...exportFormats.keys()]);
  await add("concept", null, { label: "Slipways" });
  expect((await as.cataloguer.send(exportsApi.prepare, { selection, format: "edm" })).body.message).toContain(
    "none of these",
  );
  for (const format of offered.filter((name) => name !== "edm"))
    expect((await exported(as.cataloguer, { selection, format })).length).toBeGreaterThan(0);

  const { body } = await as.cataloguer.send(exportsApi.prepare, {
    selection: { ids: [draft] },
    format: "csv",
    public: true,
  });
  expect(body.message).toBe("None of these records is public.");
  const { id } = await as.cataloguer.call(exportsApi.prepare, { selection, format: "csv" });
  expect(await as.editor.status(exportsApi.download, { id })).toBe(404);
});

test("an export holds neither another institute's records nor its notes on a shared name", async () => {
  const { as, add, hire, collection } = await staffedCatalogue();
  const stranger = await hire("editor", await add("institute", null, { name: "Hill Archive" }));
  const document = { name: "Anna Example", comments: "owes us a print" };
  const actor = (await stranger.call(recordsApi.create, { kind: "actor", document })).view.id;
  const selection = { ids: [await add("item", collection, { title: "Quay", names: [{ actor }] })] };
  expect(await stranger.status(exportsApi.prepare, { selection, format: "jsonl" })).toBe(404);
  expect(await as.editor.status(exportsApi.prepare, { selection, format: "jsonl" })).toBe(403);
  expect(String(await exported(as.editor, { selection, format: "jsonl", public: true }))).not.toContain("owes");
});
