import { expect, test } from "vitest";
import { careApi } from "../../src/api/care.ts";
import { accessibilityFaults } from "../support/browser.ts";
import { describeNeeding } from "../support/needs.ts";
import { workbench } from "../support/workbench.ts";

describeNeeding(["chromium"], "the standards in the workbench", () => {
  test("findings are listed by rule, and a name's form follows the profile", async () => {
    const { add, edit, open, origin, as, institute, collection } = await workbench();
    const definition = JSON.stringify({ extends: "queensland", labels: { "actor.name": { label: "Heading" } } });
    await add("profile", institute, { name: "own", definition });
    await edit(collection, { profile: "own" });
    await add("item", collection, { title: "The harbor", code: "A1", accessionNumber: "83 - 10" }, false);
    const foreign = await add("collection", await add("institute", null, { name: "Other" }), { profile: "queensland" });
    await add("item", foreign, { title: "The SECRET pier", code: "A1" }, false);
    const { rules, rows } = await as.cataloguer.call(careApi.findings, {});
    expect(JSON.stringify(rows)).not.toContain("SECRET");
    expect(rules.map(({ rule }) => rule)).not.toContain("code");

    const page = await open("administrator", "/care/checks");
    await page.getByRole("cell", { name: "Section 14.3" }).waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);
    expect(await page.getByLabel("Rule").textContent()).toMatch(/Section 14\.3 \(1\), such as: \w/);
    await page.getByLabel("Rule").selectOption("14.3");
    await expect.poll(() => page.locator("tbody tr").count()).toBe(1);
    await page.getByLabel("Standard").selectOption("sepiades");
    await page.getByRole("cell", { name: "Section 14.3" }).waitFor({ state: "detached" });
    await edit(collection, { profile: "sepiades" });
    await page.getByLabel("Standard").selectOption("queensland");
    await page.getByRole("cell", { name: "Section 14.3" }).waitFor();

    await edit(collection, { profile: "own" });
    await page.goto(`${origin}/staff/new/actor`);
    await page.getByRole("textbox", { name: "Heading" }).fill("Smith, John");
    await page.getByRole("button", { name: "Save", exact: true }).click();
    await page.getByRole("heading", { name: "Smith, John" }).waitFor();
    expect(page.complaints).toEqual([]);
  });
});
