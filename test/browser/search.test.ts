import { expect, test } from "vitest";
import { accessibilityFaults } from "../support/browser.ts";
import { describeNeeding } from "../support/needs.ts";
import { workbench } from "../support/workbench.ts";

describeNeeding(["chromium"], "searching in the workbench", () => {
  test("a corrected search is announced, and a long facet is searched and takes alternatives", async () => {
    const { add, collection, open } = await workbench();
    for (let at = 0; at < 14; at++) {
      const subjects = [await add("concept", null, { label: { 0: "Boats", 13: "Cranes" }[at] ?? `Topic ${at}` })];
      await add("item", collection, { title: `Lighthouse ${at}`, subjects });
    }
    const page = await open("editor");
    const searchBox = page.getByRole("searchbox", { name: "Search", exact: true });
    await searchBox.fill("ligthouse zebra");
    const notice = page.getByText("Nothing was found for “ligthouse zebra”. Showing results for “lighthouse”");
    await notice.waitFor();
    expect(await searchBox.inputValue()).toBe("ligthouse zebra");

    await page.getByRole("checkbox", { name: "Boats" }).click();
    await page.getByText("1 item", { exact: true }).waitFor();
    await page.getByRole("searchbox", { name: "Find in subject" }).fill("cra");
    await page.getByRole("checkbox", { name: "Cranes" }).click();
    await page.getByText("2 items", { exact: true }).waitFor();
    expect([...(await accessibilityFaults(page)), ...page.complaints]).toEqual([]);

    await searchBox.fill("lighthouse");
    await notice.waitFor({ state: "detached" });
  });
});
