import { expect, test } from "vitest";
import { getRecord } from "../../src/catalogue/records/read/records.ts";
import { setRemoved } from "../../src/catalogue/records/write/edit.ts";
import { accessibilityFaults } from "../support/browser.ts";
import { describeNeeding } from "../support/needs.ts";
import { withRequests } from "../support/requesting.ts";
import { workbench } from "../support/workbench.ts";

describeNeeding(["chromium"], "erasing for good", () => {
  test("an administrator reads what will go, gives a reason, confirms, and finds the note", async () => {
    const { open, catalogue, picture } = await withRequests(await workbench());
    const { record } = await picture({ title: "Portrait on the quay" });
    await setRemoved(catalogue, [record], true);
    const page = await open("administrator", "/review/bin");
    await page.getByRole("button", { name: "Erase… Portrait on the quay" }).click();
    await page.getByText(/1 original file with all previews/).waitFor();
    const erase = page.getByRole("button", { name: "Erase for good" });
    await page.getByLabel("Why is it erased?").fill("Takedown 2031/4");
    expect(await erase.isDisabled()).toBe(true);
    await page.getByLabel("I understand").check();
    expect(await accessibilityFaults(page)).toEqual([]);
    await erase.click();
    await page.getByText("The bin is empty").waitFor();
    await page.getByText("Takedown 2031/4").waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);
    expect([await getRecord(catalogue, record), page.complaints]).toEqual([undefined, []]);
  });
});
