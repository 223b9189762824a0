import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createSetupSecret } from "../../src/catalogue/access/setup.ts";
import { createServer } from "../../src/server/server.ts";
import { accessibilityFaults } from "../support/browser.ts";
import { emptyCatalogue, titles } from "../support/catalogue.ts";
import { describeNeeding } from "../support/needs.ts";
import { plainScan } from "../support/plain-scan.ts";
import { file, scratch } from "../support/scratch.ts";
import { afterFile } from "../support/tidy.ts";
import { newTab } from "../support/workbench.ts";

const PASSWORD = "an invented password";

/** A new installation, and a tab on its set-up link. */
async function newInstallation() {
  const made = await emptyCatalogue(new Date().toISOString());
  const server = await createServer(made.catalogue);
  afterFile(() => server.close());
  const origin = await server.listen({ host: "127.0.0.1", port: 0 });
  const page = await newTab();
  page.setDefaultTimeout(120_000);
  await page.goto(`${origin}/staff/setup#${await createSetupSecret(made.catalogue)}`);
  return {
    ...made,
    origin,
    page,
    press: (name) => page.getByRole("button", { name, exact: true }).click(),
    follow: (name) => page.getByRole("link", { name, exact: true }).click(),
    async see(text) {
      await page.getByText(text).first().waitFor();
      expect(await accessibilityFaults(page)).toEqual([]);
    },
  };
}

describeNeeding(["chromium"], "a new installation", () => {
  test("shows the demo apart, takes scans, backs them up, and another restores them", async () => {
    const { catalogue, staff, origin, page, press, follow, see } = await newInstallation();
    await page.getByLabel("Institute or collector").fill("Harbour Museum");
    await page.getByLabel("Your name").fill("Kim");
    await page.getByLabel("User name").fill("kim");
    await page.getByLabel("Password").fill(PASSWORD);
    await press("Open the workbench");
    await see("Welcome to Fototeca");

    await press("Look at the demo");
    await see("This is the demo.");
    await page.getByRole("heading", { name: "Fototeca demo archive" }).waitFor();
    const stranger = await fetch(`${origin}/staff/demo/search`, { redirect: "manual" });
    expect(stranger.headers.get("location")).toBe("/staff");
    expect(await (await page.request.get(`${origin}/staff/demo/search`)).text()).toContain("/staff/demo/records/");
    await press("Leave the demo");
    await follow("Bring scans alone");
    expect([await titles(staff, ""), existsSync(join(catalogue.folder, "trial-demo"))]).toEqual([[], false]);

    await page.getByText("Drop a folder of scans here").waitFor();
    await page
      .locator("input[type=file]")
      .first()
      .setInputFiles(file("quay.jpg", await plainScan()));
    await page.getByRole("button", { name: /^Check/ }).click();
    await press("Import");
    await page.getByRole("heading", { name: "Imported" }).waitFor();

    const disk = scratch();
    await follow("Overview");
    await follow("Set up backups");
    await press("Choose a place");
    await see("Home folder");
    await page.getByLabel("Folder on the computer").fill(disk);
    await press("Keep backups here");
    await see("Backups that are kept");
    await page.getByText("This is the same disk").waitFor();
    expect(page.complaints).toEqual([]);

    const next = await newInstallation();
    await next.press("Restore from a backup");
    await next.page.getByRole("button", { name: "Home folder" }).waitFor();
    await next.page.getByLabel("Folder on the computer").fill(disk);
    await next.press("Open");
    await next.press(readdirSync(disk)[0]);
    await next.press("Choose");
    await next.see("1 item and 1 scan");
    await next.press("Restore this backup");
    await next.see("Welcome back");
    await next.page.getByLabel("New password").fill(PASSWORD);
    await next.press("Save and sign in");
    await next.see("This catalogue has no backup.");
    expect(await titles(next.staff, "")).toHaveLength(1);
  }, 400_000);
});
