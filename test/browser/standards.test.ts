// Three invented records, each from the form to the public page and to Dublin Core.

import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { ingestScan } from "../../src/catalogue/scans/ingest.ts";
import { schemaFaults, texts } from "../formats/xml/support.ts";
import { saved, scene } from "../images/pictures.ts";
import { accessibilityFaults } from "../support/browser.ts";
import { button, fill, labelled, waitForText } from "../support/forms.ts";
import { describeNeeding } from "../support/needs.ts";
import { workbench } from "../support/workbench.ts";

const group = (page, name) => page.getByRole("group", { name, exact: true }).first();

async function newItem(label, institute = {}, first = {}) {
  const made = await workbench();
  const { origin, collection, catalogue, server } = made;
  await made.edit(made.institute, institute);
  const page = await made.open("editor", `/records/${collection}`);
  await fill(page, { ...first, "Cataloguing form": label });
  await button(page, "Save").click();
  await waitForText(page, "Saved Harbour views");
  await page.goto(`${origin}/staff/new/item?under=${collection}`);
  async function save() {
    expect(await accessibilityFaults(page)).toEqual([]);
    await button(page, "Save").click();
    await page.waitForURL(/\/records\//);
    await waitForText(page, /^Saved /);
  }
  return {
    page,
    /** Gives the public page's text and the harvested record, which it checks against the schemas. */
    async publish(sides) {
      await save();
      const [, item] = page.url().match(/records\/(\w+)/);
      for (const [at, side] of sides.entries()) {
        const path = await saved(scene(at + 1).jpeg());
        const sha256 = createHash("sha256").update(readFileSync(path)).digest("hex");
        const { document } = await ingestScan(catalogue, { path, name: `scan-${at}.jpg`, sha256 });
        await made.add("digital-file", item, { ...document, side }, false);
      }
      await page.goto(`${origin}/staff/records/${item}`);
      await button(page, "Publish").click();
      await button(page, "Go ahead and publish").click();
      await page.getByRole("link", { name: "See the public page" }).click();
      await page.waitForURL(`${origin}/records/${item}`);
      const xml = (await server.inject(`/oai?verb=GetRecord&metadataPrefix=oai_dc&identifier=oai:fototeca:${item}`))
        .body;
      expect([schemaFaults("oai", [xml]), page.complaints]).toEqual(["", []]);
      return { text: await page.locator("main").textContent(), dc: (name) => texts(xml, `dc:${name}`) };
    },
  };
}

describeNeeding(["chromium", "shared", "xmllint"], "from the form to Dublin Core", () => {
  test("a hinged-case stereo daguerreotype", async () => {
    const { page, publish } = await newItem("Daguerreobase", { authorisation: "BY-SA" });
    await waitForText(page, "An image of the verso");
    await fill(page, {
      Title: "Two sisters",
      Description: "Two girls at a table.",
      "Language of the description": "English",
      "Script of the description": "latin",
    });
    await button(page, "Simple form").click();
    await waitForText(page, "you must not open it");
    await fill(page, { Identification: "D-1", "Number of plates": "2", Stereo: "yes" });
    await fill(page, { Style: "Anglo", Shape: "rectangle", Daguerreotypist: "Ada Lind" });
    await fill(page, { "Housing size": "4 x 5 x 1 1/2 in", "Window size": "60 x 50 mm" });
    const openSection = (name) => page.getByRole("heading", { name }).getByRole("button").click();
    await openSection(/^Case/);
    await page.getByRole("group", { name: /case$/i }).getByRole("combobox").first().pressSequentially("hout");
    await page.getByRole("option", { name: /^wood/ }).click();
    await button(page, "Take off wood").waitFor();
    await openSection(/^Plates/);
    await fill(group(page, "Plates"), { Number: "1" });
    await button(page, "Add to Plates").click();
    await labelled(group(page, "Plates"), "Number").last().fill("2");
    await fill(page, { "Find a field": "type of housing" });
    await fill(page, { "Type of housing": "6a hinged case" });
    const { text, dc } = await publish(["case recto", "case verso", "inside lid", "inside tray"]);
    for (const words of [/Two sisters/, /hinged case/i, /stereo/i, /wood/, /Ada Lind/]) expect(text).toMatch(words);
    expect(dc("type")).toEqual(["daguerreotype"]);
    expect(text).toMatch(/Language of the description\s*English\s*Script of the description\s*Latin/);
    expect(dc("format")).toContain("Housing size: height 101.6 mm, width 127 mm, depth 38.1 mm");
  });

  test("a slide of a building, with its work", async () => {
    const { page, publish } = await newItem(
      "CDWA Related Visual Documentation",
      {},
      { Licence: "CC BY 4.0: any use, with credit" },
    );
    await fill(page, { Title: "East front", "View date": "1961" });
    await labelled(page, "Works shown").pressSequentially("Corn Exchange");
    await page.getByRole("option", { name: "Add “Corn Exchange”" }).click();
    await button(page, "Take off Corn Exchange").waitFor();
    await page.keyboard.press("Control+.");
    await fill(page, { Relation: "historical view" });
    await fill(page, {
      "Repository number": "S-9",
      "Image type": "slide",
      Measurements: "35 mm",
      "Image date": "1985",
    });
    const { text, dc } = await publish([undefined]);
    for (const words of ["Corn Exchange", "slide", "S-9", "CC BY 4.0"]) expect(text).toContain(words);
    expect(dc("relation")).toContain("Corn Exchange (historical view)");
    expect(dc("date")).toEqual(["1985"]);
  });

  test("a Queensland copy print, corrected by a hint", async () => {
    const statements = { rights: "Free of copyright." };
    const { page, publish } = await newItem("Picture Queensland", { statements });
    await fill(page, { Title: "The ferry at the wharf", Period: "ca. 1910" });
    await waitForText(page, "section 5.5");
    expect(await accessibilityFaults(page)).toEqual([]);
    await button(page, "Fix: Ferry at the wharf").click();
    await page.getByText("section 5.5").waitFor({ state: "detached" });
    await page.locator('[data-element="subjects"] input').pressSequentially("wharves");
    await page.getByRole("option", { name: "Add “wharves”" }).click();
    await button(page, "Take off wharves").waitFor();
    await fill(page, { "Negative number": "4711" });
    const { text, dc } = await publish([undefined]);
    for (const words of ["Ferry at the wharf", "copy print : b&w", "Free of copyright."]) expect(text).toContain(words);
    expect([dc("title"), dc("subject")]).toEqual([["Ferry at the wharf"], ["wharves"]]);
    expect(dc("format")).toContain("copy print : b&w");
  });
});
