import { expect, test } from "vitest";
import { accessibilityFaults } from "../support/browser.ts";
import { describeNeeding } from "../support/needs.ts";
import { workbench } from "../support/workbench.ts";

const eventually = (read) => expect.poll(read, { timeout: 60_000 });

describeNeeding(["chromium"], "parallel languages in the workbench", () => {
  test("a card and a story are translated, and the item's tiers are listed", { timeout: 180_000 }, async () => {
    const { add, edit, open, staff, institute, collection } = await workbench();
    await edit(collection, { descriptionLanguage: "eng", copyright: { statement: "CC0" } });
    const item = await add("item", collection, {
      title: "Quay",
      otherTitles: [{ title: "Old wharf", note: "former" }],
    });
    await add("digital-file", item, { width: 700, height: 600, stored: { colour: "#808080" } });
    const story = await add("story", institute, { title: "Tides", language: "eng", blocks: [{ text: "Low water." }] });

    const page = await open("editor", `/records/${item}`);
    const input = (name) => page.getByRole("textbox", { name }).or(page.getByRole("combobox", { name }));
    await page.getByRole("button", { name: "Add a language" }).click();
    await page.getByRole("menuitem", { name: "Dutch" }).click();
    await input("Title (Dutch)").pressSequentially("De kade");
    await input("Description (Dutch)").fill("Twee boten.");
    await page.keyboard.press("Control+s");
    await eventually(async () => (await staff.view(item)).document).toMatchObject({
      otherTitles: [
        { title: "Old wharf", note: "former" },
        { title: "De kade", language: "nl" },
      ],
      otherDescriptions: [{ description: "Twee boten.", language: "nl" }],
    });
    expect(await accessibilityFaults(page)).toEqual([]);

    await page.goto(page.url().replace(/records.*/, `stories/${story}`));
    await input("Text, part 1 (Dutch)").fill("Laag water.");
    await page.frameLocator("iframe").getByText("Laag water.").waitFor();
    await page.keyboard.press("Control+s");
    await eventually(async () => (await staff.view(story)).document.blocks).toEqual([
      { text: "Low water.", translations: [{ language: "nl", text: "Laag water." }] },
    ]);

    await page.goto(page.url().replace(/stories.*/, "export/europeana"));
    const row = page.getByRole("row", { name: /Quay/ });
    await eventually(() => row.innerText()).toMatch(/Tier A\s+Give it a date.*Tier 2\s+Add a scan of at least 0.95/s);
    expect(await accessibilityFaults(page)).toEqual([]);
    expect(page.complaints).toEqual([]);
  });
});
