import { hash } from "node:crypto";
import { beforeAll, expect, test } from "vitest";
import { recordsApi } from "../../src/api/records.ts";
import { storiesApi } from "../../src/api/stories.ts";
import { ingestScan } from "../../src/catalogue/scans/ingest.ts";
import { accessibilityFaults } from "../support/browser.ts";
import { describeNeeding } from "../support/needs.ts";
import { plainScan } from "../support/plain-scan.ts";
import { file } from "../support/scratch.ts";
import { newTab, workbench } from "../support/workbench.ts";

describeNeeding(["chromium"], "the editor of stories", () => {
  let made;
  const scans = {};
  beforeAll(async () => {
    made = await workbench();
    const jpeg = await plainScan();
    const scan = { path: file("scan.jpg", jpeg), name: "scan.jpg", sha256: hash("sha256", jpeg) };
    const { document } = await ingestScan(made.catalogue, scan);
    for (const [title, year, approved] of [
      ["Quay", "1910", true],
      ["Tower", "1890", true],
      ["Ward", "1900", false],
    ]) {
      const item = await made.add(
        "item",
        made.collection,
        { title, code: title, dates: [{ date: { text: year } }] },
        approved,
      );
      scans[title] = await made.add("digital-file", item, document);
    }
  });
  const button = (within, name) => within.getByRole("button", { name, exact: typeof name === "string" });
  const storyAt = async (page) => (await made.staff.view(page.url().split("/").at(-1))).document;
  async function save(page) {
    await page.keyboard.press("Control+s");
    await page.getByText("Not saved").waitFor({ state: "hidden" });
  }

  test("a story is written, previewed, reordered by keyboard, kept through a reload and published", {
    timeout: 180_000,
  }, async () => {
    const page = await made.open("editor", "/stories");
    const preview = page.frameLocator("iframe");
    const dialog = page.getByRole("dialog");
    await button(page, "New story…").click();
    await dialog.getByLabel("Title").fill("Tides");
    await page.keyboard.press("Enter");
    await page.getByRole("textbox", { name: "Text, part 1" }).fill("Low <water>");
    await page.keyboard.press("Control+a");
    await page.keyboard.press("Control+i");
    await preview.locator("em", { hasText: "Low <water>" }).waitFor();

    await button(page, "Pair").click();
    await button(dialog, /^Quay/).click();
    await button(dialog, /^Ward.*Not public/).click();
    expect(await accessibilityFaults(page)).toEqual([]);
    await button(dialog, "Add 2 pictures").click();
    await page.getByText("Visitors will not see 1 picture").waitFor();
    await page.getByLabel("Caption").last().fill("A patient");
    await page.getByLabel("Caption").first().fill("At dawn");
    await preview.getByText("At dawn").waitFor();
    expect(await preview.locator("article").textContent()).not.toMatch(/patient|Ward/);

    await button(page, "Detail").click();
    await dialog.getByLabel("Find pictures").fill("tower");
    await dialog.getByText("1 record").waitFor();
    await button(dialog, /^Tower/).click();
    const { x, y, width, height } = await page.locator(".box-canvas").boundingBox();
    await page.mouse.move(x + width * 0.1, y + height * 0.1);
    await page.mouse.down();
    await page.mouse.move(x + width * 0.6, y + height * 0.5, { steps: 3 });
    await page.mouse.up();
    await button(dialog, "Use this detail").click();
    await preview.locator(".locator").waitFor();

    await button(page, "Move up: Detail, part 3").focus();
    await page.keyboard.press("Enter");
    await page.keyboard.press("Enter");
    await button(page, "Remove: Text, part 2").click();
    await button(page, "Undo").click();
    await page.reload();
    await preview.getByText("At dawn").waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);
    await button(page, "Publish").click();
    await button(page, "Go ahead and publish").click();
    await page.getByText("See the public page").waitFor();
    const near = (fraction) => expect.closeTo(fraction, 1);
    const region = { left: near(0.1), top: near(0.1), width: near(0.5), height: near(0.4) };
    expect((await storyAt(page)).blocks).toEqual([
      { type: "detail", pictures: [{ scan: scans.Tower, region }] },
      { type: "text", text: "*Low <water>*" },
      {
        type: "pair",
        pictures: [
          { scan: scans.Quay, caption: "At dawn" },
          { scan: scans.Ward, caption: "A patient" },
        ],
      },
    ]);
    expect(page.complaints).toEqual([]);
  });

  test("selected pictures become a timeline, and a colleague's save loses nothing typed", {
    timeout: 120_000,
  }, async () => {
    const page = await made.open("cataloguer");
    for (const title of ["Quay", "Tower"]) await page.getByRole("checkbox", { name: title }).check({ force: true });
    await button(page, "Story…").click();
    await page.getByLabel("Title", { exact: true }).fill("Years");
    await page.getByLabel("Arrangement").selectOption("timeline");
    await button(page, "Add 2 pictures").click();
    expect(await button(page, "Move up: Tower").isDisabled()).toBe(true);
    await button(page, "Move up: Quay").click();
    await button(page, "Sort by date").click();
    const header = (name) => page.getByRole("heading", { name, exact: true });
    await header("Timeline").dragTo(header("Text"));
    await made.edit(page.url().split("/").at(-1), { subtitle: "From a colleague" });
    await save(page);
    expect(await storyAt(page)).toMatchObject({
      subtitle: "From a colleague",
      blocks: [{ type: "timeline", pictures: [{ scan: scans.Tower }, { scan: scans.Quay }] }, { type: "text" }],
    });
    const tower = (await made.staff.view(scans.Tower)).ancestors.at(-1).id;
    await page.goto(`${made.origin}/staff/records/${tower}`);
    const uses = page.getByRole("region", { name: "Where it has been used" });
    await uses.getByText("Years A story that is not public").waitFor();
  });

  test("the public page fits a phone and passes axe, in light and dark", { timeout: 120_000 }, async () => {
    const pictures = [scans.Quay, scans.Tower].map((scan) => ({ scan, caption: "A caption", position: "53, 5" }));
    const blocks = ["pair", "map", "timeline"].map((type) => ({ type, pictures }));
    blocks.push({ text: "## Later\n\n> Said" }, { type: "picture", layout: "wall", pictures: pictures.slice(1) });
    const id = await made.add("story", made.institute, { title: "All parts", cover: scans.Quay, blocks });
    const page = await newTab({ viewport: { width: 360, height: 740 } });
    await page.goto(`${made.origin}/records/${id}`);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    for (const colorScheme of ["light", "dark"]) {
      await page.emulateMedia({ colorScheme });
      expect(await accessibilityFaults(page)).toEqual([]);
    }
  });

  test("a preview saves nothing, and is only for a story of one's own institute", async () => {
    const { as, add, hire, institute, collection } = made;
    const id = await add("story", institute, { title: "Stored" }, false);
    const { html } = await as.cataloguer.call(storiesApi.preview, {
      id,
      document: { title: "Typed", placement: "footer" },
    });
    expect(html.split("<footer")[1]).toContain("Typed");
    expect((await as.cataloguer.call(recordsApi.get, { id })).view.title).toBe("Stored");
    const stranger = await hire("editor", await add("institute", null, { name: "Another" }));
    expect(await stranger.status(storiesApi.preview, { id, document: {} })).toBe(404);
    expect(await as.cataloguer.status(storiesApi.preview, { id: collection, document: {} })).toBe(404);
  });
});
