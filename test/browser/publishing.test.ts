import { expect, test } from "vitest";
import { recordsApi } from "../../src/api/records.ts";
import { accessibilityFaults } from "../support/browser.ts";
import { describeNeeding } from "../support/needs.ts";
import { workbench } from "../support/workbench.ts";

describeNeeding(["chromium"], "publishing", () => {
  test("moving a record out of an embargo needs confirmation; another institute's change is listed and undone", async () => {
    const { open, add, as, hire, collection, visitor, origin } = await workbench();
    const restrictions = [{ effect: "hide record", until: "2099-01-01" }];
    const closed = await add("grouping", collection, { title: "Closed", restrictions });
    const subjects = [await add("concept", null, { label: "Asylums" })];
    const item = await add("item", closed, { title: "Ward", subjects });
    const page = await open("editor", `/records/${item}`);
    const press = (name) => page.getByRole("button", { name }).first().click();
    async function moveOut() {
      await press("Move…");
      await page.getByRole("combobox", { name: "Move to" }).fill("Harb");
      await page.getByRole("option", { name: /Harbour views/ }).click();
      await page.getByRole("dialog", { name: "This would publish" }).getByText("Asylums").waitFor();
    }

    await moveOut();
    expect(await accessibilityFaults(page)).toEqual([]);
    await press("Cancel");
    await page.getByText("Cancelled. Nothing was published.").waitFor();
    expect(await visitor.view(item)).toBeUndefined();
    await moveOut();
    await press("Go ahead and publish");
    await page.getByText("1 record moved").waitFor();
    expect((await visitor.view(item)).title).toBe("Ward");

    const other = await hire("editor", await add("institute", null, { name: "Hill Archive" }));
    const { id } = (await as.editor.call(recordsApi.create, { kind: "actor", document: { name: "Otto Lind" } })).view;
    await other.call(recordsApi.update, { id, revision: 1, document: { name: "Otto Lindt" } });
    await page.goto(`${origin}/staff/review/changes`);
    await page.getByText("Changed Otto Lindt").waitFor();
    await press("Undo: Changed Otto Lindt");
    await page.getByText("Undid another institute's change").waitFor();
    expect((await as.editor.call(recordsApi.get, { id })).view.title).toBe("Otto Lind");
    expect(page.complaints).toEqual([]);
  });
});
