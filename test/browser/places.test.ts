import { expect, test } from "vitest";
import { accessibilityFaults } from "../support/browser.ts";
import { button } from "../support/forms.ts";
import { indexFewTowns } from "../support/gazetteer.ts";
import { describeNeeding } from "../support/needs.ts";
import { workbench } from "../support/workbench.ts";

describeNeeding(["chromium"], "places", () => {
  test("clear matches are ticked, and a doubtful or unknown place waits for a choice", async () => {
    const { add, catalogue, collection, open, staff } = await workbench();
    await indexFewTowns(catalogue);
    const ids = [];
    for (const label of ["Frankfurt am Main, Zeil", "Moscow", "Table Rock"])
      ids.push(await add("concept", null, { label, type: "place" }));
    await add("item", collection, { title: "Views", places: ids.map((place) => ({ place })) });

    const page = await open("cataloguer", "/names/places");
    await button(page, "Put 1 place on the map").waitFor();
    await button(page, "To choose (1)").click();
    await page.getByRole("radio", { name: /Moscow, Idaho/ }).check();
    expect([...(await accessibilityFaults(page)), ...page.complaints]).toEqual([]);
    await button(page, "Not found (1)").click();
    await button(page, "Look up a town").click();
    await page.getByRole("combobox", { name: "Town for Table Rock" }).fill("Bois");
    await page.getByRole("option", { name: /Boise/ }).click();
    await button(page, "Put 3 places on the map").click();
    await page.getByText("No place is waiting for coordinates").waitFor();

    const saved = (await staff.views(ids)).map(({ document: { coordinates } }) => [
      coordinates.latitude,
      coordinates.near,
    ]);
    expect(saved).toEqual([
      ["50.12", "Frankfurt am Main, Hesse, Germany"],
      ["46.73", undefined],
      ["43.61", "Boise, Idaho, United States"],
    ]);
  });

  test("the card offers the gazetteer's towns after the typed name", async () => {
    const { add, catalogue, collection, open, staff } = await workbench();
    await indexFewTowns(catalogue);
    const item = await add("item", collection, { title: "Main Street" });
    const page = await open("cataloguer", `/records/${item}`);
    await page.getByRole("combobox", { name: "Place", exact: true }).fill("Moscow");
    const town = page.getByRole("option", { name: "Moscow, Idaho, United States" });
    await town.waitFor();
    expect(await page.getByRole("option", { selected: true }).last().innerText()).toContain("Add “Moscow”");
    await page.getByText("Towns: GeoNames, CC BY 4.0.").waitFor();
    await town.click();
    await page.keyboard.press("Control+s");
    const savedPlace = async () =>
      Object.values((await staff.view(item)).linked).find(({ kind }) => kind === "concept");
    await expect
      .poll(savedPlace, { timeout: 20_000 })
      .toMatchObject({ document: { coordinates: { latitude: "46.73" } } });
  });
});
