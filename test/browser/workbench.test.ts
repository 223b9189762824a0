import { expect, test } from "vitest";
import { getRecord } from "../../src/catalogue/records/read/records.ts";
import { accessibilityFaults } from "../support/browser.ts";
import { commandLine } from "../support/cli.ts";
import { button, waitForText } from "../support/forms.ts";
import { describeNeeding } from "../support/needs.ts";
import { newTab, workbench } from "../support/workbench.ts";

const field = (page, name) => page.locator(`[data-element="${name}"]`).locator("input, textarea").first();

const eventually = (read) => expect.poll(read, { timeout: 20_000 });

describeNeeding(["chromium"], "the workbench", () => {
  test("from an empty catalogue to the public page, under a sub-path", async () => {
    const { url, setup } = await commandLine().serve("--base-url", "http://localhost/photos");
    const page = await newTab();
    const { keyboard } = page;
    await page.goto(setup.replace("http://localhost", url));
    await page.getByLabel("Institute or collector").fill("Harbour Museum");
    await page.getByLabel("Your name").fill("First user");
    await page.getByLabel("User name").fill("first");
    await page.getByLabel("Password").fill("long enough words");
    expect(await accessibilityFaults(page)).toEqual([]);
    await keyboard.press("Enter");

    await page.getByRole("link", { name: "New collection" }).click();
    await field(page, "title").fill("Harbour views");
    await field(page, "permanentLocation").fill("Attic");
    await button(page, "Save").click();
    await button(page, "Publish").click();
    await button(page, "Go ahead and publish").click();
    await waitForText(page, "See the public page");
    await page.locator(".breadcrumbs").getByRole("link", { name: "Catalogue" }).click();
    await page.getByRole("link", { name: "New item" }).click();

    await field(page, "title").fill("Quay");
    await field(page, "dates").fill("1920s");
    await waitForText(page, "1920 to 1929");
    // Typed, but neither chosen nor confirmed: the save must still take it.
    await field(page, "subjects").pressSequentially("Boats");
    await keyboard.press("Control+Enter");
    await waitForText(page, "Saved Quay.");
    await page.locator('[data-element="title"] input:focus').waitFor();
    await keyboard.type("Tower");
    await button(page, "Copy from previous").click();
    await button(page, "Save").click();
    await waitForText(page, "It is a draft.");
    await button(page, "Take off Boats").waitFor();

    await waitForText(page, "from Harbour views");
    await button(page, "Original").click();
    await page.getByRole("menuitem", { name: "Print" }).click();
    await waitForText(page, "inherited from Harbour views");
    await page.getByLabel("Height", { exact: true }).fill("8,5");
    await page.getByLabel("Base", { exact: true }).selectOption({ label: "other, namely…" });
    await page.getByLabel("Base, namely").fill("leather");
    await keyboard.press("Control+s");
    await waitForText(page, "Saved the original.");

    await page.locator(".breadcrumbs").getByRole("link", { name: "Catalogue" }).click();
    await page.getByRole("gridcell", { name: "Quay" }).focus();
    await keyboard.press("Space");
    await button(page, "Select all 2 results").click();
    await button(page, "Publish").click();
    await button(page, "Go ahead and publish").click();
    await waitForText(page, "2 items published.");
    await page.getByRole("link", { name: "Tower" }).click();
    await page.getByRole("link", { name: "See the public page" }).click();
    await page.waitForURL(/photos\/records/);
    expect(await page.locator("main").textContent()).toMatch(/Tower.*1920s.*Boats.*leather/is);

    await page.goto(`${url}/photos/staff`);
    await button(page, "First user").click();
    await page.getByRole("menuitem", { name: "Sign out" }).click();
    await page.getByRole("heading", { name: "Sign in" }).waitFor();
    await page.getByLabel("User name").fill("first");
    await page.getByLabel("Password").fill("long enough words");
    expect(await accessibilityFaults(page)).toEqual([]);
    await keyboard.press("Enter");
    await waitForText(page, "2 items");
    expect(page.complaints).toEqual([]);
  });

  test("the keyboard alone edits cells, opens a record, saves and moves on", async () => {
    const { open, add, collection, catalogue } = await workbench();
    const ids = [];
    for (const code of ["A", "B", "C"]) ids.push(await add("item", collection, { code }));
    const titles = () => Promise.all(ids.map(async (id) => (await getRecord(catalogue, id)).document.title));
    const page = await open("cataloguer", "/?view=table");
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    const focused = (selector) => page.locator(`${selector}:focus`);
    const tabTo = async (selector) => {
      await page.locator(selector).first().waitFor();
      for (let presses = 0; presses < 60 && (await focused(selector).count()) === 0; presses++) await press("Tab");
    };
    await tabTo('[role="gridcell"]');
    await press("ArrowRight", "ArrowRight", "Enter");
    await focused(".cell-input").waitFor();
    await page.keyboard.type("Quay");
    await press("Enter");
    await focused('[aria-rowindex="3"] [role="gridcell"]').waitFor();
    await press("Enter");
    await focused(".cell-input").waitFor();
    await page.keyboard.type("A slip");
    await press("Escape");
    await focused('[aria-rowindex="3"] [role="gridcell"]').waitFor();
    await press("ArrowLeft", "ArrowLeft", "Enter");
    await waitForText(page, "2 of 3");
    await tabTo('[data-element="title"] input');
    await page.keyboard.type("Tower");
    await press("Control+Enter");
    await waitForText(page, "3 of 3");
    await focused('[data-element="title"] input').waitFor();
    await press("Control+d", "Control+s");
    await eventually(titles).toEqual(["Quay", "Tower", "Tower"]);
    await page.getByRole("heading", { name: "Tower" }).waitFor();
    await button(page, "Undo").press("Enter");
    await eventually(titles).toEqual(["Quay", "Tower", undefined]);
  });

  test("an item is dragged into a grouping, and a grouping moves by keyboard", async () => {
    const { open, add, collection, catalogue } = await workbench();
    const album = await add("grouping", collection, { title: "Album", code: "1" });
    const box = await add("grouping", collection, { title: "Box", code: "2" });
    const item = await add("item", collection, { title: "Quay" });
    const parentOf = (id) => eventually(async () => (await getRecord(catalogue, id)).parent);
    const page = await open("cataloguer", `/?in=${collection}`);
    await page.locator(".card", { hasText: "Quay" }).dragTo(page.getByRole("row", { name: "Box" }));
    await parentOf(item).toBe(box);

    await button(page, "Drag Box").press("Enter");
    const target = page.locator(".branch[data-drop-target]");
    await target.waitFor();
    for (let presses = 0; presses < 5 && !(await target.textContent()).includes("Album"); presses++)
      await page.keyboard.press("ArrowDown");
    await page.keyboard.press("Enter");
    await parentOf(box).toBe(album);
  });

  test("two tabs save the same record: the conflict is shown and the typed text kept", async () => {
    const { open, add, collection, catalogue } = await workbench();
    const id = await add("item", collection, { title: "Quay" });
    const first = await open("editor", `/records/${id}`);
    const second = await open("cataloguer", `/records/${id}`);
    await field(second, "title").fill("Quay at dusk");
    await field(first, "title").fill("Quay at dawn");
    await field(first, "description").fill("Boats at anchor.");
    await button(first, "Save").click();
    await waitForText(first, "Saved Quay at dawn.");
    await button(second, "Save").click();
    expect(await second.getByRole("alert").textContent()).toMatch(/Test editor.*Quay at dusk.*Quay at dawn/);
    expect(await accessibilityFaults(second)).toEqual([]);
    expect((await getRecord(catalogue, id)).document.title).toBe("Quay at dawn");

    await second.reload();
    await button(second, "Keep yours").click();
    await second.context().setOffline(true);
    await button(second, "Save").click();
    await waitForText(second, "cannot be reached");
    await second.context().setOffline(false);
    await button(second, "Save").click();
    await waitForText(second, "Saved Quay at dusk.");
    expect((await getRecord(catalogue, id)).document).toEqual({
      title: "Quay at dusk",
      description: "Boats at anchor.",
    });
  });

  test.each([
    ["light", 1280],
    ["dark", 360],
  ])("in %s at %i pixels, every screen passes axe, fits and keeps to its policy", async (colorScheme, width) => {
    const { open, add, collection, origin } = await workbench();
    const subjects = [await add("concept", null, { label: "Boats" })];
    const item = await add("item", await add("grouping", collection, { title: "Album" }), { title: "Quay", subjects });
    const print = await add("photograph", item, { code: "P1", restrictions: [{ until: "2040-01-01" }] });
    const page = await open("administrator", "/", { colorScheme, viewport: { width, height: 800 } });
    const paths = [
      `/?in=${collection}`,
      "/?view=table",
      "/?q=zebra",
      `/records/${item}`,
      `/records/${print}`,
      "/new/item",
    ];
    for (const path of [...paths, "/new/acquisition", "/institute", "/people", "/account"]) {
      await page.goto(`${origin}/staff${path}`, { waitUntil: "networkidle" });
      await page.locator("h1").waitFor();
      for (const more of await page.getByRole("button", { name: /^More fields/ }).all()) await more.click();
      for (const tick of await page.getByLabel("Select Quay").all()) await tick.check();
      const overflow = await page.locator("main").evaluate((main) => main.scrollWidth - innerWidth);
      expect([path, overflow, await accessibilityFaults(page), page.complaints]).toEqual([path, 0, [], []]);
    }
  });
});
