import { readFile } from "node:fs/promises";
import { beforeAll, expect, test } from "vitest";
import { site } from "../site/support.ts";
import { accessibilityFaults } from "../support/browser.ts";
import { describeNeeding } from "../support/needs.ts";
import { newTab, workbench } from "../support/workbench.ts";
import { unzipped } from "../support/zip.ts";

const MM = 96 / 25.4;

describeNeeding(["chromium"], "lists, downloads and printing in a browser", () => {
  let made;
  let ids;

  beforeAll(async () => {
    made = await workbench();
    const { scan } = await site({}, async () => made);
    ids = [];
    for (const title of ["Mill", "Quay", "Tower"]) {
      ids.push(await made.add("item", made.collection, { title, code: `C-${title}` }));
      await scan(ids.at(-1));
    }
    await made.add("photograph", ids[0], { code: "Neg 1", permanentLocation: "Box 7" });
    await made.add("photograph", ids[0], { code: "Print 1" });
  }, 60_000);

  const press = (page, name) => page.getByRole("button", { name, exact: true }).press("Enter");
  const expectTitles = (page, titles) =>
    expect.poll(() => page.locator(".list-text h2").allTextContents(), { timeout: 20_000 }).toEqual(titles);

  async function namesInDownload(page, button) {
    const [download] = await Promise.all([page.waitForEvent("download"), press(page, button)]);
    return Object.keys(await unzipped(await readFile(await download.path())));
  }

  test.each([true, false])(
    "a visitor keeps a list by keyboard on a phone; JavaScript: %s",
    { timeout: 90_000 },
    async (javaScriptEnabled) => {
      const page = await newTab({ javaScriptEnabled, viewport: { width: 320, height: 700 }, colorScheme: "dark" });
      async function addToList(title) {
        await press(page, `Add to list: ${title}`);
        await page.getByRole("button", { name: `Remove from list: ${title}` }).waitFor();
      }
      await page.goto(`${made.origin}/search`);
      await addToList("Mill");
      await addToList("Quay");
      await page.goto(`${made.origin}/records/${ids[2]}`);
      await addToList("Tower");
      await page.getByRole("link", { name: /^My list ?3$/ }).press("Enter");
      await page.waitForURL("**/list");
      await press(page, "Move up: Tower");
      await expectTitles(page, ["Mill", "Tower", "Quay"]);
      if (javaScriptEnabled) {
        expect(await page.locator(":focus").getAttribute("aria-label")).toBe("Move up: Tower");
        expect(await accessibilityFaults(page)).toEqual([]);
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
      }
      await press(page, "Remove: Mill");
      await expectTitles(page, ["Tower", "Quay"]);
      expect(await namesInDownload(page, "Download ZIP")).toEqual(["C-Tower.jpg", "C-Quay.jpg", "credits.txt"]);
      expect(await page.locator("#list-address").textContent()).toBe(`${made.origin}/list?ids=${ids[2]}.${ids[1]}`);
      if (javaScriptEnabled) {
        await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
        await press(page, "Copy link");
        await page.getByRole("button", { name: "Copied" }).waitFor();
        expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
          `${made.origin}/list?ids=${ids[2]}.${ids[1]}`,
        );
      }

      await page.goto(`${made.origin}/list?ids=${ids[0]}.${ids[1]}`);
      await expectTitles(page, ["Mill", "Quay"]);
      if (javaScriptEnabled) expect(await accessibilityFaults(page)).toEqual([]);
      await press(page, "Add all to my list");
      await page.waitForURL("**/list");
      await expectTitles(page, ["Tower", "Quay", "Mill"]);
      await page.getByText("Empty the list").press("Enter");
      await press(page, "Yes, remove all");
      await page.getByText("Your list is empty").waitFor();
      expect(page.complaints).toEqual([]);
    },
  );

  test("staff download a selection, and print labels that lie where the sheet has them", {
    timeout: 90_000,
  }, async () => {
    const page = await made.open("cataloguer");
    await page
      .getByRole("checkbox", { name: /^Select/ })
      .first()
      .press("Space");
    await page.getByRole("button", { name: /^Select all/ }).click();
    async function choose(name) {
      await page.getByRole("button", { name: "Download or print" }).click();
      await page.getByRole("menuitem", { name }).click();
    }
    await choose("Download the pictures…");
    await page.getByRole("dialog").getByLabel("Size").selectOption("original");
    expect((await namesInDownload(page, "Download")).slice(-3)).toEqual([
      "SECRET (3).tif",
      "SECRET (3).xmp",
      "credits.txt",
    ]);

    await choose("Print sleeve labels…");
    await page.getByLabel("Label sheet").selectOption("5160");
    await page.getByLabel("Start at label").selectOption("29");
    await page.getByLabel("Location").click();
    await page.getByText("4 labels on 2 sheets").waitFor();
    expect(await page.locator(".sleeve-label strong").allTextContents()).toEqual([
      "Neg 1",
      "Print 1",
      "C-Quay",
      "C-Tower",
    ]);
    expect(await page.locator(".sleeve-label").first().textContent()).toContain("Box 7");
    expect(await accessibilityFaults(page)).toEqual([]);

    const pdf = (await page.pdf({ preferCSSPageSize: true })).toString("latin1");
    expect(pdf.match(/(?<=\/MediaBox )\[.*?\]/g)).toEqual(["[0 0 612 792]", "[0 0 612 792]"]);
    await page.emulateMedia({ media: "print" });
    // The middle of the last row: Avery gives margins of 3/16 and 1/2 inch, and pitches of 2 3/4 and 1 inch.
    const { x, y } = await page.locator(".sleeve-label").first().boundingBox();
    expect(x / MM).toBeCloseTo((3 / 16 + 2.75) * 25.4, 1);
    expect(y / MM).toBeCloseTo((0.5 + 9) * 25.4, 1);

    await page.emulateMedia({ media: "screen" });
    await page.goto(`${made.origin}/staff/print/contact-sheet`);
    await page.getByText("3 items on 1 page").waitFor();
    expect(await page.locator(".contact-print img").count()).toBe(3);
    expect(await accessibilityFaults(page)).toEqual([]);
    expect(page.complaints).toEqual([]);
  });
});
