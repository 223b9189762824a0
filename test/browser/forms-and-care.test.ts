import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { getRecord } from "../../src/catalogue/records/read/records.ts";
import { accessibilityFaults } from "../support/browser.ts";
import { button, fill, labelled, waitForText } from "../support/forms.ts";
import { describeNeeding } from "../support/needs.ts";
import { workbench } from "../support/workbench.ts";

const link = (page, name) => page.getByRole("link", { name, exact: true });
const choose = async (page, menu, name) => {
  await button(page, menu).first().click();
  await page.getByRole("menuitem", { name }).click();
};

/** Runs axe in the light theme at full width, then in the dark theme at phone width, where nothing may overflow. */
async function expectAccessible(page) {
  const faults = await accessibilityFaults(page);
  await page.emulateMedia({ colorScheme: "dark" });
  await page.setViewportSize({ width: 360, height: 800 });
  faults.push(...(await accessibilityFaults(page)));
  const overflow = await page.locator("main").evaluate((main) => main.scrollWidth - innerWidth);
  expect([faults, overflow, page.complaints]).toEqual([[], 0, []]);
  await page.emulateMedia({ colorScheme: "light" });
  await page.setViewportSize({ width: 1280, height: 800 });
}

describeNeeding(["chromium"], "forms and care", () => {
  test("an administrator edits a form, a contributor gets it, and it is exported and loaded as a file", async () => {
    const { open, edit, collection, catalogue } = await workbench();
    const page = await open("administrator", "/forms");
    await button(page, "Adapt SEPIADES").click();
    await fill(page, { Name: "Town archive" });
    await button(page, "Create").click();
    const [shape, preview] = [page.locator(".form-settings"), page.getByRole("region", { name: "Preview" })];
    const settingsOf = (name) => shape.getByRole("button", { name: new RegExp(`^${name}`) }).click();
    await settingsOf("Title");
    await fill(shape, { Label: "Caption", Default: "Untitled view" });
    await labelled(shape, "Required").check();
    await expectAccessible(page);
    await button(page, "Move Description up").click();
    await settingsOf("References");
    await labelled(shape, "Hidden").check();
    await settingsOf("Description");
    await labelled(shape, "Staff only").check();
    await fill(page, { "Name of a new field": "Ward" });
    await page.keyboard.press("Enter");
    const ward = shape.getByRole("group", { name: "Ward" });
    await labelled(ward, "Required").check();
    await fill(ward, { Values: "Northgate\nSouthgate" });
    await page.reload();
    expect(await preview.textContent()).toMatch(/DescriptionStaff only.*CaptionRequired.*Ward/);
    await settingsOf("Subjects");
    await shape.getByRole("combobox", { name: "Default" }).pressSequentially("Zeppelins;");
    await shape.locator(".chip", { hasText: "Zeppelins" }).getByText("new").waitFor();
    await button(page, "Original").click();
    await settingsOf("Base");
    await fill(shape, { "More values": "leather" });
    await button(page, "Save").click();
    await waitForText(page, "Saved Town archive.");

    await edit(collection, { profile: "town-archive" });
    const theirs = await open("contributor", `/new/item?under=${collection}`);
    await waitForText(theirs, /Needed for approval.*Ward/);
    expect([await labelled(theirs, "References").count(), await button(theirs, "Full form").count()]).toEqual([0, 0]);
    await fill(theirs, { Ward: "Southgate" });
    const save = async () => {
      await button(theirs, "Save").click();
      await theirs.waitForURL(/records/);
    };
    await save();
    const [, id] = theirs.url().match(/records\/(\w+)/);
    expect((await getRecord(catalogue, id)).document).toEqual({
      title: "Untitled view",
      subjects: [expect.stringMatching(/^[0-9a-z]{16}$/)],
      local: [{ name: "Ward", value: "Southgate" }],
    });
    await theirs.goto(theirs.url().replace(/records.*/, `new/photograph?under=${id}`));
    await fill(theirs, { Base: "leather" });
    await save();
    await theirs.waitForURL(/part=/);
    const print = new URL(theirs.url()).searchParams.get("part");
    expect((await getRecord(catalogue, print)).document).toEqual({ base: { other: "leather" } });

    await link(page, "Forms").first().click();
    const download = page.waitForEvent("download");
    await choose(page, "Manage", "Export as a file");
    const json = readFileSync(await (await download).path(), "utf8").replace(/(?<=town.)archive/gi, "library");
    const file = { name: "library.json", mimeType: "application/json", buffer: Buffer.from(json) };
    await page.locator('input[type="file"]').setInputFiles(file);
    await link(page, "Town library").waitFor();
    await expectAccessible(page);
  });

  test("a print is identified, examined, lent and brought back, and every screen of care shows it", async () => {
    const { open, add, institute, collection, catalogue } = await workbench();
    const acquisitions = [await add("acquisition", institute, { code: "2030/1", contents: "A shoebox" })];
    const item = await add("item", collection, { title: "Quay", acquisitions, dates: [{ date: { text: "1870s" } }] });
    const print = await add("photograph", item, { code: "P1" });
    const page = await open("cataloguer", `/records/${print}`);
    const dialog = page.getByRole("dialog");
    await button(page, "Identify the process…").click();
    await fill(dialog, { Colour: "monochromatic", Polarity: "positive", Base: "paper", Height: "104", Width: "63" });
    await waitForText(page, "Carte de visite.");
    await expectAccessible(page);
    await button(page, "Use albumen print").click();
    await button(page, "Save").click();
    await waitForText(page, "Saved");
    expect((await getRecord(catalogue, print)).document).toMatchObject({
      ...{ process: "albumen print", standardFormat: "carte de visite", base: "paper" },
      dimensions: [{ height: 104, width: 63, unit: "mm" }],
    });

    await choose(page, "Care", "Note an examination…");
    await fill(dialog, { Condition: "3 treatment needed now", Findings: "Mould" });
    await expectAccessible(page);
    await button(dialog, "Save").click();
    await waitForText(page, "1 record examined.");
    await link(page, "Catalogue").first().click();
    await page.getByLabel("Select Quay").check();
    await choose(page, "Care", "Send out…");
    await fill(dialog, { Place: "Conservation studio", "Sent on": "2020-01-01" });
    await button(dialog, "Save").click();
    await waitForText(page, "1 record sent out.");

    await link(page, "Care").click();
    await waitForText(page, "Mould");
    await expectAccessible(page);
    await choose(page, "Care", "Note a treatment…");
    await fill(dialog, { Treatment: "Cleaned", "Condition afterwards": "0 good condition" });
    await button(dialog, "Save").click();
    await button(page, "0: good condition (1)").waitFor();
    await link(page, "Out now").click();
    await waitForText(page, "Conservation studio");
    await expectAccessible(page);
    await button(page, "Bring back Quay").click();
    await waitForText(page, "Everything is in its place");
    await link(page, "Acquisitions").click();
    await waitForText(page, "A shoebox");
    await expectAccessible(page);
    await button(page, "1 record").click();
    await link(dialog, "Quay").waitFor();
    await button(dialog, "Close").click();
    await link(page, "Process guide").click();
    await fill(page, { Base: "copper" });
    await waitForText(page, "Daguerreotype");
    await expectAccessible(page);
    await link(page, "Completeness").click();
    await waitForText(page, "Photographic type");
    await expectAccessible(page);
    await link(page, "1 without creator").click();
    await link(dialog, "Quay").waitFor();
  });
});
