import sharp from "sharp";
import { expect, test } from "vitest";
import { setRemoved } from "../../../src/catalogue/records/write/edit.ts";
import { dismissProposal, findMergeProposals } from "../../../src/catalogue/scans/similar.ts";
import { scene } from "../../images/pictures.ts";
import { scanCatalogue } from "./support.ts";

test("a negative and its print, and two copies of one file, are proposed until dismissed or binned", async () => {
  const { catalogue, loadImages, byCode } = await scanCatalogue();
  const [print, other] = [await scene(1).jpeg().toBuffer(), await scene(2).jpeg().toBuffer()];
  await loadImages({
    "album/print.jpg": print,
    "box/negative.tif": sharp(print).flop().negate().resize(300).tiff(),
    "loose/a.jpg": other,
    "loose/b.jpg": other,
    "loose/c.jpg": scene(3).jpeg(),
  });
  const [one, negative, a, b] = await Promise.all(
    ["print.jpg", "negative.tif", "a.jpg", "b.jpg"].map((code) => byCode(code)),
  );
  const likeness = { inverted: true, mirrored: true, identical: false };
  const pair = { one: { item: one.id }, other: { item: negative.id }, ...likeness };
  expect(await findMergeProposals(catalogue)).toMatchObject([
    { one: { item: a.id }, other: { item: b.id }, identical: true },
    pair,
  ]);
  expect(await findMergeProposals(catalogue, { within: negative.ancestors.at(-1).id })).toMatchObject([pair]);

  await setRemoved(catalogue, [b.id], true);
  expect(await findMergeProposals(catalogue)).toMatchObject([pair]);
  await dismissProposal(catalogue, negative.id, one.id);
  expect(await findMergeProposals(catalogue)).toEqual([]);
});
