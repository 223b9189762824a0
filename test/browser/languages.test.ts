import { expect, test } from "vitest";
import { describeNeeding } from "../support/needs.ts";
import { workbench } from "../support/workbench.ts";

describeNeeding(["chromium"], "the workbench's languages", () => {
  test("it follows the browser until the user chooses, and loads only that language", async () => {
    const page = await (await workbench()).open("editor", "/account", { locale: "de-CH" });
    await page.getByRole("button", { name: "Passwort ändern" }).waitFor();
    await page.getByRole("combobox", { name: "Sprache" }).selectOption("fr");
    await page.getByRole("button", { name: "Changer le mot de passe" }).waitFor();
    expect(await page.getAttribute("html", "lang")).toBe("fr");
    const loaded = await page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
    expect(loaded.flatMap((address) => /languages\/(\w+)\.json/.exec(address)?.[1] ?? [])).toEqual(["fr"]);
    expect(page.complaints).toEqual([]);
  });
});
