import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { exportSite } from "../../src/site/static/export.ts";
import { site } from "../site/support.ts";
import { accessibilityFaults } from "../support/browser.ts";
import { describeNeeding } from "../support/needs.ts";
import { scratch } from "../support/scratch.ts";
import { hostFiles } from "../support/static-site.ts";
import { newTab, workbench } from "../support/workbench.ts";
import { unzipped } from "../support/zip.ts";

describeNeeding(["chromium"], "the static site behind a plain file server, under a sub-path", () => {
  let made;
  let base;
  const ids = {};

  beforeAll(async () => {
    made = await workbench();
    const { add, edit, institute, collection } = made;
    const { scan } = await site({}, async () => made);
    await edit(institute, { email: "ada@example.org" });
    const ships = await add("concept", null, { label: "Ships", type: "subject" });
    const documents = {
      ferry: { title: "The ferry", code: "F/1", subjects: [ships] },
      ferries: { title: "Ferries at rest", code: "F:2" },
      rite: { title: "Rite", advisory: { sensitive: true } },
    };
    for (const [name, document] of Object.entries(documents)) {
      ids[name] = await add("item", collection, document);
      await scan(ids[name], { width: 1100, height: 512 });
    }
    const folder = scratch();
    base = await hostFiles(folder, "/society/photos");
    await exportSite(made.catalogue, folder, { format: "site", languages: ["en", "nl"], baseUrl: base });
  }, 120_000);

  /** A tab whose complaints include every request that failed. */
  async function visit(path, options) {
    const page = await newTab(options);
    page.on("response", (response) => response.status() >= 400 && page.complaints.push(response.url()));
    await page.goto(base + path);
    return page;
  }
  const expectTexts = (page, selector, texts) =>
    expect.poll(() => page.locator(selector).allTextContents(), { timeout: 20_000 }).toEqual(texts);

  test("a visitor searches, narrows by a facet, changes language and zooms in", async () => {
    const page = await visit("/");
    await page.getByRole("searchbox").fill("ferry");
    await page.keyboard.press("Enter");
    await expectTexts(page, "#results .title", ["The ferry", "Ferries at rest"]);
    expect(await accessibilityFaults(page)).toEqual([]);
    await page.locator(".facet").getByRole("link", { name: "Ships" }).click();
    await expectTexts(page, "#results .title", ["The ferry"]);
    await page.getByRole("link", { name: "Nederlands" }).click();
    await page.waitForURL(/\/nl\/search\/\?q=ferry&f\.subject=/);
    await page.locator("#results .title").click();
    await page.waitForURL(`${base}/nl/records/${ids.ferry}/`);
    const lastTile = page.waitForResponse(/\/1024,0,76,512\/76,512\/0\/default.jpg$/);
    await page.locator("a.viewer-opener").click();
    expect((await lastTile).status()).toBe(200);
    expect(page.complaints).toEqual([]);
  }, 90_000);

  test("a list is kept, ordered, shared and asked for by e-mail", async () => {
    const page = await visit("/search/?q=ferry");
    await page.locator("#results").waitFor();
    // The buttons work once the script of every page has run, which is after the results are shown.
    await page.evaluate(
      `import(new URL("site.js", document.querySelector("[src$='static-site.js']").src)).then(() => 0)`,
    );
    await page.locator(`#list-${ids.ferries}`).press("Enter");
    await page.goto(`${base}/nl/records/${ids.ferry}/`);
    await page.locator(`#list-${ids.ferry}`).press("Enter");
    await page.goto(`${base}/list/`);
    await page.getByRole("button", { name: "Print" }).waitFor();
    await expectTexts(page, ".list-text h2", ["Ferries at rest", "The ferry"]);
    await page.locator(`#list-${ids.ferry} [name=up]`).press("Enter");
    await expectTexts(page, ".list-text h2", ["The ferry", "Ferries at rest"]);
    expect(await accessibilityFaults(page)).toEqual([]);
    const mail = new URL(await page.locator("#list-request a").getAttribute("href"));
    expect(mail.searchParams.get("body")).toContain(`F/1 The ferry\r\n${base}/records/${ids.ferry}/`);

    const friend = await visit((await page.locator("#list-address").textContent()).slice(base.length));
    await friend.getByRole("button", { name: "Print" }).waitFor();
    await friend.locator("#list-actions [name=add]").click();
    await expectTexts(friend, "#own-list h2", ["The ferry", "Ferries at rest"]);
    expect([...page.complaints, ...friend.complaints]).toEqual([]);
  }, 90_000);

  test("an advisory is acknowledged by each visitor, and codes and ARKs lead to their records", async () => {
    const page = await visit(`/records/${ids.rite}/acknowledged-yes.html`);
    await page.waitForURL(`${base}/records/${ids.rite}/`);
    expect(await page.locator(".stage img").count()).toBe(0);
    await page.locator("a[data-acknowledges]").click();
    await page.locator(".stage img").waitFor();
    for (const path of ["/id/F/1", `/ark:12345/x5${ids.ferry}`]) {
      await page.goto(base + path, { waitUntil: "commit" });
      await page.waitForURL(`${base}/records/${ids.ferry}/`);
    }
    await page.goto(`${base}/id/F:2`, { waitUntil: "commit" });
    await expectTexts(page, "#results .title", ["Ferries at rest"]);
  }, 90_000);

  test("without JavaScript the records can be browsed, and the search page says what it needs", async () => {
    const page = await visit("/search/", { javaScriptEnabled: false });
    expect(await page.locator("main").innerText()).toContain("needs JavaScript");
    await page.locator("main a").click();
    await page.locator(".cover a").click();
    await page.getByRole("link", { name: "Rite" }).click();
    await page.locator("a[data-acknowledges]").click();
    await page.locator(".stage img").waitFor();
    expect(await page.locator(".list-button").first().isVisible()).toBe(false);
    expect(page.complaints).toEqual([]);
  }, 90_000);

  test("an administrator gets it as a ZIP, which works wherever it is unpacked", async () => {
    const page = await made.open("administrator", "/site");
    await page.getByRole("link", { name: "Get the site as plain files" }).click();
    await page.getByLabel("Language", { exact: true }).selectOption("German");
    await page.getByRole("button", { name: "Make the ZIP" }).click();
    const saving = page.waitForEvent("download", { timeout: 60_000 });
    await page.getByRole("button", { name: "Download the ZIP" }).click();
    expect(await accessibilityFaults(page)).toEqual([]);
    const folder = scratch();
    for (const [path, bytes] of Object.entries(await unzipped(readFileSync(await (await saving).path())))) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), bytes);
    }
    await made.edit(ids.rite, {}, { approved: false });
    await page.reload();
    await page.getByText("may hold what has been withdrawn").waitFor();
    await page.getByRole("button", { name: "Delete" }).click();
    await page.getByRole("button", { name: "Make the ZIP" }).waitFor();

    const record = `${await hostFiles(folder, "/elsewhere")}/records/${ids.ferry}/`;
    await page.goto(record);
    expect(await page.locator("html").getAttribute("lang")).toBe("de");
    expect(await page.locator(".citation").textContent()).toContain(`F/1. ${record}`);
    expect(page.complaints).toEqual([]);
  }, 120_000);
});
