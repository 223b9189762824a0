import { readFile } from "node:fs/promises";
import { expect, onTestFinished, test } from "vitest";
import { accessibilityFaults } from "../support/browser.ts";
import { button } from "../support/forms.ts";
import { describeNeeding } from "../support/needs.ts";
import { suggestingSite } from "../support/suggesting.ts";
import { newTab, workbench } from "../support/workbench.ts";

const expectAccessibleAndNoErrors = async (page) =>
  expect([...(await accessibilityFaults(page)), ...page.complaints]).toEqual([]);

const boats = `@prefix skos: <http://www.w3.org/2004/02/skos/core#> . @prefix : <http://example.org/> .
:all a skos:ConceptScheme; skos:prefLabel "Boats"@en .
:sail a skos:Concept; skos:inScheme :all; skos:prefLabel "sailing ships"@en, "Segelschiffe"@de .
:steam a skos:Concept; skos:inScheme :all; skos:prefLabel "steamers"@en .`;

describeNeeding(["chromium"], "names and terms", () => {
  test("a photographer merged with a sitter in the workbench keeps both roles", async () => {
    const { add, collection, open, visitor } = await workbench();
    const keep = await add("actor", null, { name: "Anna Maria Berg", type: "person" });
    const other = await add("actor", null, { name: "Berg, A. M.", type: "person" });
    const [creators, names] = [[{ actor: keep, function: "photographer" }], [{ actor: other, function: "depicted" }]];
    const item = await add("item", collection, { title: "Portrait", creators, names });
    await add("work", null, { title: "Town hall" });
    const page = await open("editor", "/names/duplicates");
    const keepButton = button(page, "Keep this one: Anna Maria Berg");
    await keepButton.waitFor();
    await expectAccessibleAndNoErrors(page);
    await keepButton.click();
    await page.getByText("No likely duplicates").waitFor();
    expect((await visitor.view(item)).document).toMatchObject({
      creators,
      names: [{ actor: keep, function: "depicted" }],
    });

    await button(page, "Undo").click();
    await keepButton.waitFor();
    await page.getByRole("link", { name: "Works" }).click();
    await page.getByRole("link", { name: "Town hall" }).waitFor();
    await expectAccessibleAndNoErrors(page);
    await page.getByRole("link", { name: "Names", exact: true }).click();
    for (const name of ["Anna Maria Berg", "Berg, A. M."]) await page.getByLabel(`Choose ${name}`).check();
    await expectAccessibleAndNoErrors(page);
    await button(page, "Merge 2 chosen…").click();
    await keepButton.waitFor();
    await expectAccessibleAndNoErrors(page);
    await keepButton.click();
    await page.getByText("Also Berg, A. M.").waitFor();
    await page.getByRole("link", { name: "1 item" }).click();
    await page.getByText("Portrait").first().waitFor();
  }, 120_000);

  test("a thesaurus is uploaded, searched in another language, added to, rearranged and exported", async () => {
    const page = await (await workbench()).open("editor", "/names/thesauri");
    await button(page, "Add").click();
    await page.getByRole("menuitem", { name: "A SKOS file…" }).click();
    await page
      .getByLabel("File", { exact: true })
      .setInputFiles({ name: "boats.ttl", mimeType: "text/turtle", buffer: Buffer.from(boats) });
    await page.getByText("2 terms added").waitFor({ timeout: 90_000 });
    await button(page, "Done").click();

    await page.getByRole("searchbox").fill("segel");
    await page.getByRole("button", { name: /Segelschiffe/ }).click();
    await page.getByRole("searchbox").fill("");
    await button(page, "Add narrower…").click();
    await page.getByLabel("Term", { exact: true }).fill("tugs");
    await page.keyboard.press("Enter");
    await page.getByRole("heading", { name: "tugs" }).waitFor();
    await button(page, "Move…").click();
    await button(page.getByRole("dialog"), "steamers").click();
    await page.locator("li", { hasText: "steamers" }).getByRole("button", { name: "tugs" }).waitFor();
    await expectAccessibleAndNoErrors(page);

    await button(page, "Export").click();
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("menuitem", { name: "As RDF/XML" }).click(),
    ]);
    expect(await readFile(await download.path(), "utf8")).toMatch(
      /skos:broader rdf:resource="http:\/\/example.org\/steam"/,
    );
  }, 180_000);

  test("a visitor without scripts suggests a place, and one click applies it", async () => {
    const { add, catalogue, collection, open, visitor } = await workbench();
    const item = await add("item", collection, { title: "Quay" });
    const site = await suggestingSite(catalogue);
    onTestFinished(() => site.close());
    const address = `${await site.listen({ host: "127.0.0.1", port: 0 })}/records/${item}/suggest`;
    const form = await newTab({ javaScriptEnabled: false });
    await form.goto(address);
    await form.getByLabel("A place").check();
    await form.getByLabel("Your suggestion").fill("Harlingen");
    await form.getByLabel("Your name").fill("Kim");
    await button(form, "Send suggestion").click();
    await form.getByRole("heading", { name: "Thank you" }).waitFor();
    expect(await form.context().cookies()).toEqual([]);

    const page = await open("cataloguer", "/review/suggestions");
    await button(page, "Apply").waitFor();
    await expectAccessibleAndNoErrors(page);
    await button(page, "Apply").click();
    await page.getByText("No suggestions are waiting").waitFor();
    expect((await visitor.view(item)).document.places).toMatchObject([{ note: "Suggested by Kim" }]);
    for (const each of [address, form.url()]) {
      await page.goto(each);
      await expectAccessibleAndNoErrors(page);
    }
  }, 120_000);
});
