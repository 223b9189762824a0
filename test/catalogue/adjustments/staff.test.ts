import { expect, test } from "vitest";
import { adjustmentsApi } from "../../../src/api/adjustments.ts";
import { ASK, PUBLISH_HEADER } from "../../../src/api/publishing.ts";
import { recordsApi } from "../../../src/api/records.ts";
import { reviewApi } from "../../../src/api/review.ts";
import { issueCredential } from "../../../src/catalogue/access/credentials.ts";
import { painted, solid } from "../../images/pictures.ts";
import { colourBar, drawnScan } from "../../images/scenes.ts";
import { client, staffedCatalogue } from "../../support/api.ts";
import { withScans } from "./support.ts";

const crop = { left: 0.25, top: 0, width: 0.5, height: 1 };

async function twoScans() {
  const made = withScans(await staffedCatalogue());
  const [one, other] = await made.loadScans({ "a.png": solid([9, 9, 9]).png(), "b.png": solid([99, 9, 9]).png() });
  return { ...made, one, other };
}

test("a selection gets what is set and keeps the rest, as one batch; the history tells and restores it", async () => {
  const { as, one, other, adjust, adjustmentsOf, staff } = await twoScans();
  await adjust(one.file, { crop, mirror: true });
  const both = async () => [await adjustmentsOf(one.file), await adjustmentsOf(other.file)];
  const edit = { selection: { query: {} }, set: { turn: "left" }, clear: ["mirror"] };
  const { batch, count } = await as.cataloguer.call(adjustmentsApi.apply, edit);
  expect([count, await both()]).toEqual([2, [{ crop, turn: "left" }, { turn: "left" }]]);
  expect(await as.cataloguer.call(adjustmentsApi.apply, edit)).toEqual({ batch: null, count: 0 });
  await as.cataloguer.call(recordsApi.undo, { id: batch });
  expect(await both()).toEqual([{ crop, mirror: true }, undefined]);

  const { versions } = await as.editor.call(reviewApi.history, { id: other.file });
  expect(versions[1]).toMatchObject({
    differences: [{ label: "Picture", before: "as scanned", after: "turned left" }],
    restorable: true,
  });
  const { revision } = await staff.view(other.file);
  await as.editor.call(reviewApi.restore, { id: other.file, to: versions[1].revision, revision });
  expect(await adjustmentsOf(other.file)).toEqual({ turn: "left" });
});

test("uncovering a part of a public scan takes an editor, who is asked first", async () => {
  const { as, one, adjust, catalogue, server } = await twoScans();
  const { batch } = (await adjust(one.file, { crop }, "cataloguer")).body;
  for (const wider of [{}, { crop, offerWhole: true }]) {
    expect((await adjust(one.file, wider, "cataloguer")).body.message).toContain("show what was cropped away");
  }
  const { secret } = await issueCredential(catalogue, as.editor.user, "token", "Tests");
  const asking = client(server, { authorization: `Bearer ${secret}`, [PUBLISH_HEADER]: ASK });
  expect(JSON.stringify((await asking.send(recordsApi.undo, { id: batch })).body)).toContain("what was cropped away");
});

test("a bad crop, a stale revision and a record without a picture are refused, and nothing is saved", async () => {
  const { as, one, other, adjust, adjustmentsOf, hire, add, staff } = await twoScans();
  const codeOf = async (id, adjustments) => (await adjust(id, adjustments)).body.code;
  expect(await codeOf(one.file, { crop: { ...crop, left: 0.75 } })).toBe("crop-outside-scan");
  expect(await codeOf(one.file, { crop: { ...crop, width: 0 } })).toBe("crop-empty");
  expect(await codeOf(one.item, { mirror: true })).toBe("adjustment-needs-picture");
  expect((await adjust(one.file, { straighten: 46 })).status).toBe(400);
  expect((await adjust(one.file, { mirror: true }, "contributor")).status).toBe(404);
  const { revision } = await staff.view(one.file);
  const scans = [
    { id: one.file, revision, adjustments: { mirror: true } },
    { id: other.file, revision: 0, adjustments: { mirror: true } },
  ];
  expect(await as.editor.status(adjustmentsApi.save, { scans })).toBe(409);
  const outsider = await hire("editor", await add("institute", null, { name: "Other" }));
  expect(await outsider.status(adjustmentsApi.proposals, { selection: { ids: [one.file] } })).toBe(404);
  expect(await outsider.status(adjustmentsApi.save, { scans: scans.slice(0, 1) })).toBe(404);
  expect(await adjustmentsOf(one.file)).toBeUndefined();
});

test("proposals follow the pixels and the catalogue, and are not made twice", async () => {
  const { as, add, loadScans, adjust } = withScans(await staffedCatalogue());
  const print = [80, 70, 440, 300];
  const shaded = (colourAt) => painted(200, 150, (x, y) => colourAt(y + (x % 20))).png();
  const scans = await loadScans({
    "bar.jpg": await drawnScan("#e6d5b8", colourBar(90, 0), print),
    "border.jpg": await drawnScan("#111", "", print),
    "case.jpg": await drawnScan("#121212", "", print),
    "glass.png": shaded((tone) => [tone, tone, tone]),
    "film.png": shaded((tone) => [80 + tone, 40 + tone / 2, 20 + tone / 3]),
    "inverted.png": shaded((tone) => Array(3).fill(230 - tone)),
    "either.png": shaded((tone) => [tone, tone, tone + 1]),
  });
  const [bar, border, cased, glass, film, inverted, either] = scans;
  await add("photograph", cased.item, { process: "daguerreotype" });
  for (const { item } of [glass, film, inverted, either]) await add("photograph", item, { polarity: "negative" });
  await add("photograph", either.item, { polarity: "positive" });
  async function proposed() {
    const selection = { ids: scans.map(({ item }) => item) };
    const { proposals } = await as.cataloguer.call(adjustmentsApi.proposals, { selection });
    return Object.fromEntries(proposals.map((proposal) => [proposal.scan.id, proposal]));
  }
  const proposals = await proposed();
  expect(Object.keys(proposals)).toHaveLength(5);
  expect(proposals).toMatchObject({
    [bar.file]: { croppedOff: ["colour bar"], doubts: [] },
    [border.file]: { croppedOff: ["scanner bed"], doubts: ["may be a mount"] },
    [glass.file]: { proposed: { negative: "black and white" }, doubts: [] },
    [film.file]: { proposed: { negative: "colour" }, doubts: [] },
    [inverted.file]: { doubts: ["may be a positive"] },
  });
  for (const { file } of [bar, glass, film]) await adjust(file, proposals[file].proposed);
  await adjust(border.file, { proposalDeclined: true });
  expect(Object.keys(await proposed())).toEqual([inverted.file]);
});
