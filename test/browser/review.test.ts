import { expect, test } from "vitest";
import { accessibilityFaults } from "../support/browser.ts";
import { describeNeeding } from "../support/needs.ts";
import { importTwins } from "../support/twins.ts";
import { workbench } from "../support/workbench.ts";

describeNeeding(["chromium"], "reviewing", () => {
  test("bulk edit, undo, merge, history, the bin and approval to the public page", async () => {
    const { open, add, edit, collection, catalogue, staff, origin } = await workbench();
    const [quay] = await (await importTwins(catalogue)).items();
    const boats = await add("concept", null, { label: "Boats" });
    const dates = [{ date: { text: "1920" } }];
    const tower = await add("item", collection, { title: "Tower", subjects: [boats], dates }, false);
    const page = await open("editor");
    const press = (name) =>
      page
        .getByRole("button", { name, exact: typeof name === "string" })
        .first()
        .click();
    const go = (name) => page.getByRole("link", { name, exact: true }).first().click();
    const waitForText = (text) => page.getByText(text).first().waitFor();
    async function checked(text) {
      await waitForText(text);
      expect(await accessibilityFaults(page)).toEqual([]);
    }

    await page.getByLabel("From year").fill("1900");
    await page.keyboard.press("Enter");
    await waitForText(/^1 item$/);
    await press("Clear search and filters");
    await page.getByRole("gridcell", { name: "Quay" }).focus();
    expect(await page.getByLabel("From year").inputValue()).toBe("");
    await page.keyboard.press("Control+a");
    await press("Edit…");
    await checked("Mixed");
    await press("Take off Boats");
    await page.getByLabel("Description", { exact: true }).fill("By the water");
    await press("Their originals");
    await page.getByLabel("Find", { exact: true }).fill("Stamp");
    await page.getByLabel("Replace with").fill("Seal");
    await press("Preview the changes");
    await checked("4 records will change.");
    await edit(tower, { description: "Meanwhile" });
    await press("Change 4 records");
    await waitForText("changed since the preview");
    await waitForText("Meanwhile");
    await press("Change 4 records");
    await waitForText("4 records changed.");
    expect((await staff.view(tower)).document.subjects).toBeUndefined();
    expect((await staff.view(quay.id)).physicalImages[0].document.inscriptions).toBe("Seal");

    await edit(tower, { description: "Tall" });
    await go("Review");
    await go("Recent changes");
    await checked("Edited in bulk");
    await press(/^Undo: Edited in bulk/);
    await checked("Later work is in the way");
    await press("Keep later edits, undo the rest");
    await waitForText("Undone.");
    expect((await staff.view(tower)).document).toMatchObject({ description: "Tall", subjects: [boats] });

    await go("Same picture");
    await checked("The very same file.");
    await press("Merge…");
    await checked("What changes in the item that stays");
    await page
      .getByRole("group", { name: /^Title/ })
      .getByLabel("Harbour")
      .check();
    await press("Merge 2 items");
    await waitForText("No likely pairs");
    expect(await staff.view(quay.id)).toMatchObject({ title: "Harbour", physicalImages: { length: 4 } });

    await page.goto(`${origin}/staff/records/${tower}`);
    await press("History of changes");
    await checked("Changed in bulk by Test editor");
    await press("Restore version 3");
    await waitForText("Version 3 restored.");
    await expect
      .poll(() => page.locator('[data-element="description"] textarea').inputValue(), { timeout: 20_000 })
      .toBe("By the water");
    await press("Remove");
    await waitForText("put in the bin");
    await go("Review");
    await go("Bin");
    await checked("Merged into");
    await press("Restore Tower");
    await waitForText("Restored Tower.");
    await go("Drafts");
    await checked("Added by tester");
    await press("Approve all 1");
    await waitForText("Nothing waits for approval");

    await page.goto(`${origin}/staff/records/${quay.physicalImages[0].id}`);
    await press("Split off");
    await waitForText("Split off into this item");
    await page.goto(`${origin}/records/${tower}`);
    expect(await page.locator("main").textContent()).toMatch(/Tower.*By the water/s);
    expect(page.complaints).toEqual([]);
  }, 240_000);
});
