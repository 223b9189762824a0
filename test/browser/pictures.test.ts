import sharp from "sharp";
import { beforeAll, expect, test } from "vitest";
import { scansApi } from "../../src/api/scans.ts";
import { setApproved } from "../../src/catalogue/records/write/edit.ts";
import { drained } from "../catalogue/scans/support.ts";
import { accessibilityFaults } from "../support/browser.ts";
import { describeNeeding } from "../support/needs.ts";
import { plainScan } from "../support/plain-scan.ts";
import { newTab, workbench } from "../support/workbench.ts";

const poll = (read) => expect.poll(read, { timeout: 20_000 });
const near = (box) =>
  Object.fromEntries(Object.entries(box).map(([side, value]) => [side, expect.closeTo(value, 1.7)]));

/** Drags between two points that are given in fractions of an element. */
async function drag(page, selector, [fromX, fromY], [toX, toY]) {
  const { x, y, width, height } = await page.locator(selector).boundingBox();
  await page.mouse.move(x + fromX * width, y + fromY * height);
  await page.mouse.down();
  await page.mouse.move(x + toX * width, y + toY * height, { steps: 3 });
  await page.mouse.up();
}

describeNeeding(["chromium"], "describing pictures in a browser", () => {
  let made;
  let id;
  let page;
  const press = (name, within = page) => within.getByRole("button", { name }).first().click();
  const view = () => made.staff.view(id);

  beforeAll(async () => {
    made = await workbench();
    id = await made.add("item", made.collection, { title: "Crew" });
    for (const tone of [10, 90, 170])
      await made.as.editor.call(scansApi.upload, { id, name: `${tone}.jpg` }, await plainScan(tone));
    await drained(made.catalogue);
    await setApproved(made.catalogue, [id], true);
    page = await made.open("editor", `/records/${id}`);
  });

  test("scans are put in order by dragging and by keyboard", async () => {
    await press("Main picture and order");
    const row = (name) => page.getByRole("row", { name });
    await row("170.jpg").dragTo(row(/^10\.jpg/), { targetPosition: { x: 200, y: 3 } });
    await row("90.jpg").getByRole("button", { name: "Move up" }).press("Enter");
    expect(await accessibilityFaults(page)).toEqual([]);
    await press("Save", page.getByRole("dialog"));
    await poll(async () => (await view()).physicalImages.map(({ code }) => code)).toEqual([
      "170.jpg",
      "90.jpg",
      "10.jpg",
    ]);
  });

  test("boxes are drawn by mouse and by keyboard, and a name that is still being typed is saved", async () => {
    await page.reload();
    await press("Mark and describe");
    const dialog = page.getByRole("dialog", { name: "Mark and describe" });
    await dialog.getByLabel("Alternative text").fill("Five rowers");
    await dialog.getByRole("button", { name: "Add box" }).press("Enter");
    for (const key of ["ArrowRight", "ArrowRight", "Shift+ArrowDown", "Enter", "Tab"]) await page.keyboard.press(key);
    await page.keyboard.type("Zeemeeuw");
    expect(await accessibilityFaults(page)).toEqual([]);
    await drag(page, ".box-canvas", [0.3, 0.4], [0.1, 0.1]);
    await page.keyboard.type("Anna Berg");
    await page.locator(".box-footer button", { hasText: "Save" }).click();
    await page.getByText(/^Marked in the picture: .*Berg/).waitFor();
    await poll(async () => (await view()).picture).toMatchObject({
      altText: "Five rowers",
      regions: [
        { transcription: "Zeemeeuw", left: 0.47, top: 0.425, width: 0.1, height: 0.16 },
        { actor: expect.any(String), ...near({ left: 0.1, top: 0.1, width: 0.2, height: 0.3 }) },
      ],
    });
  });

  test("without JavaScript a visitor opens the list and sees the boxes on the picture", async () => {
    const visitor = await newTab({ javaScriptEnabled: false });
    await visitor.goto(`${made.origin}/records/${id}`);
    const box = visitor.locator(".region-box").last();
    expect(await box.isVisible()).toBe(false);
    await visitor.getByText("Who and what is where (2)").click();
    const picture = await visitor.getByAltText("Five rowers").first().boundingBox();
    const { x, height } = await box.boundingBox();
    expect({ left: (x - picture.x) / picture.width, height: height / picture.height }).toEqual(
      near({ left: 0.1, height: 0.3 }),
    );
    expect(await visitor.getByRole("link", { name: "Anna Berg" }).isVisible()).toBe(true);
  });

  test("a visitor draws a box, which staff see and apply", async () => {
    const visitor = await newTab();
    await visitor.goto(`${made.origin}/records/${id}/suggest`);
    await drag(visitor, ".box-surface.drawable", [0.6, 0.1], [0.8, 0.5]);
    await visitor.getByLabel("Your suggestion").fill("Piet Visser");
    expect(await accessibilityFaults(visitor)).toEqual([]);
    await press("Send suggestion", visitor);
    await visitor.getByRole("heading", { name: "Thank you" }).waitFor();
    await page.goto(`${made.origin}/staff/review/suggestions`);
    await page.getByAltText("The suggested box").waitFor();
    await press("Apply");
    await poll(async () => (await view()).picture.regions[2]).toMatchObject(
      near({ left: 0.6, top: 0.1, width: 0.2, height: 0.4 }),
    );
    expect([...visitor.complaints, ...page.complaints]).toEqual([]);
  });

  test("a replaced scan keeps its address and boxes, and shows at once", async () => {
    const before = (await view()).picture;
    await page.goto(`${made.origin}/staff/records/${id}`);
    const redOf = async (image) => {
      const { channels } = await sharp(await image.screenshot())
        .resize(9, 9)
        .extract({ left: 4, top: 4, width: 1, height: 1 })
        .toBuffer()
        .then((bytes) => sharp(bytes).stats());
      return Math.round(channels[0].mean / 10) * 10;
    };
    const image = page.locator(".item-viewer figure img");
    await poll(() => redOf(image)).toBe(170);
    const chooser = page.waitForEvent("filechooser");
    await press("Replace");
    await (await chooser).setFiles({ name: "better.jpg", mimeType: "image/jpeg", buffer: await plainScan(250) });
    await page.getByText("Preparing the pictures").waitFor();
    await drained(made.catalogue);
    await poll(() => redOf(image)).toBe(250);
    expect((await view()).picture).toMatchObject({ file: before.file, regions: before.regions });
    await press("Undo");
    await press("Go ahead and publish");
    await poll(() => redOf(image)).toBe(170);
  });
});
