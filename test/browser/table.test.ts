import { expect, test } from "vitest";
import { cardsApi } from "../../src/api/cards.ts";
import { searchApi } from "../../src/api/search.ts";
import { accessibilityFaults } from "../support/browser.ts";
import { button, waitForText } from "../support/forms.ts";
import { describeNeeding } from "../support/needs.ts";
import { workbench } from "../support/workbench.ts";

describeNeeding(["chromium"], "the overview and the table", () => {
  test("a number opens its records, which are typed into, filled, pasted, sorted and listed", async () => {
    const { open, add, collection, as, origin } = await workbench();
    const ids = [];
    for (const code of ["A", "B", "C"]) ids.push(await add("item", collection, { code }, false));
    const stored = () =>
      expect.poll(
        async () =>
          (await as.editor.call(searchApi.search, {})).hits.map(({ title, date }) => [title, date?.text].join()),
        { timeout: 15_000 },
      );
    const page = await open("administrator", "/", { permissions: ["clipboard-read", "clipboard-write"] });
    const { keyboard } = page;
    const cell = (row, column) => page.locator(`[aria-rowindex="${row + 1}"] .editable`).nth(column);
    await page.getByRole("link", { name: "3 without a title or date" }).waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);
    await page.getByRole("link", { name: "3 without a title or date" }).click();
    await page.getByLabel("Empty field").selectOption("no title");
    await button(page, "Table").click();

    // Each title takes its row out of the search, and yet the rows stay where they are.
    await cell(1, 1).click();
    await keyboard.type("Quay\nTower\nMill\n");
    await stored().toEqual(["Quay,", "Tower,", "Mill,"]);
    await cell(1, 3).click();
    await keyboard.type("1902\n");
    for (const key of ["ArrowUp", "Shift+ArrowDown", "Shift+ArrowDown", "Control+d"]) await keyboard.press(key);
    await stored().toEqual(["Quay,1902", "Tower,1902", "Mill,1902"]);

    await page.evaluate(() => navigator.clipboard.writeText('"Pier"\tLind, Ada\t1910\r\nDock\t\t1911\r\n'));
    await cell(2, 1).click();
    await keyboard.press("Control+v");
    await stored().toEqual(["Quay,1902", '"Pier",1910', "Dock,1911"]);
    await keyboard.press("Control+z");
    await stored().toEqual(["Quay,1902", "Tower,1902", "Mill,1902"]);
    await cell(3, 1).getByText("Mill").waitFor();
    await cell(3, 3).click({ modifiers: ["Shift"] });
    await keyboard.press("Control+c");
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe("Tower\t\t1902\nMill\t\t1902");
    expect(await accessibilityFaults(page)).toEqual([]);

    // A name is completed from the catalogue, and the bar fills it down.
    await cell(1, 2).click();
    await keyboard.type("Lind, Ada\n");
    await waitForText(page, "New in the catalogue: Lind, Ada.");
    await keyboard.type("Lin");
    await page.getByRole("option", { name: /Lind/ }).waitFor();
    await keyboard.press("Enter");
    await page.getByRole("button", { name: /^Fill down/ }).click();
    await cell(3, 2).getByText("Lind").waitFor();

    // A colleague is first, and the refused text outlasts a visit to another screen.
    await button(page, "Clear search and filters").click();
    await cell(1, 1).getByText("Quay").dblclick();
    await as.editor.call(cardsApi.edit, { cards: [{ id: ids[0], fields: { title: "Quay wall" } }] });
    await keyboard.type("side\n");
    await cell(1, 1).getByText("Not saved").waitFor();
    await page.getByRole("link", { name: "Overview" }).click();
    await waitForText(page, "Fields still empty");
    await page.goBack();
    await cell(1, 1).getByText("Quayside").click();
    await keyboard.press("Escape");
    await cell(1, 1).getByText("Quay wall").waitFor();

    await button(page, "Title").click();
    await cell(1, 1).getByText("Mill").waitFor();
    await button(page, "Grid").click();
    await page
      .locator(".card")
      .nth(0)
      .click({ modifiers: ["Control"] });
    await page
      .locator(".card")
      .nth(1)
      .click({ modifiers: ["Shift"] });
    await button(page, "Add to list…").click();
    await page.getByLabel("Name", { exact: true }).fill("Exhibition");
    await keyboard.press("Enter");
    await page.getByRole("link", { name: "Exhibition" }).click();
    await waitForText(page, "2 items");

    await page.getByRole("link", { name: "Site", exact: true }).click();
    await page.getByLabel("Introduction").fill("Boats and nets.");
    const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><circle r="9"/></svg>';
    await page
      .getByLabel("Logo")
      .setInputFiles({ name: "logo.svg", mimeType: "image/svg+xml", buffer: Buffer.from(svg) });
    await page.frameLocator("iframe").locator(".site-name img").waitFor();
    await waitForText(page.frameLocator("iframe"), "Boats and nets.");
    await page.getByLabel("Website").fill("www.example.org");
    await button(page, "Save").click();
    await waitForText(page, "The site is updated.");
    await expect.poll(() => page.getByLabel("Website").inputValue()).toBe("https://www.example.org");
    await page.goto(`${origin}/records/${ids[0]}`);
    await page.getByRole("link", { name: "Edit", exact: true }).click();
    await page.waitForURL(/staff\/records/);
    expect(page.complaints).toEqual([]);
  });
});
