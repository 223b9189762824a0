import { expect, test } from "vitest";
import { usualCardFields } from "../../src/standards/card/fields.ts";
import { cardCell } from "../../src/standards/card/values.ts";
import { accessibilityFaults } from "../support/browser.ts";
import { button, labelled, waitForText } from "../support/forms.ts";
import { describeNeeding } from "../support/needs.ts";
import { workbench } from "../support/workbench.ts";

const eventually = (read) => expect.poll(read, { timeout: 60_000 });

/** A catalogue with a collection of scans that were imported alone. */
async function withLooseScans(count) {
  const made = await workbench();
  const items = [];
  for (let number = 1; number <= count; number++) {
    items.push(await made.add("item", made.collection, {}, false));
    await made.add("digital-file", items.at(-1), { code: `scan ${String(number).padStart(2, "0")}` }, false);
  }
  async function cardOf(id) {
    const view = await made.staff.view(id);
    const texts = usualCardFields.map((field) => [field.name, cardCell(field, view).text]);
    return Object.fromEntries(texts.filter(([, text]) => text));
  }
  async function openCard(role, id) {
    const page = await made.open(role, `/records/${id}?sort=code`, { viewport: { width: 1440, height: 900 } });
    await page.locator('[data-field="title"] input:focus').waitFor();
    return page;
  }
  return { ...made, items, cardOf, openCard };
}

describeNeeding(["chromium"], "the card", () => {
  test("twenty loose scans are described by keyboard alone, at full speed on a slow connection", async () => {
    const { items, cardOf, openCard, staff } = await withLooseScans(20);
    const page = await openCard("cataloguer", items[0]);
    const lastLine = await page.locator('[data-field="rights"]').boundingBox();
    expect(lastLine.y + lastLine.height).toBeLessThan((await page.locator(".editor-notices").boundingBox()).y);
    const network = await page.context().newCDPSession(page);
    const slow = { offline: false, latency: 300, downloadThroughput: -1, uploadThroughput: -1 };
    await network.send("Network.enable");
    await network.send("Network.emulateNetworkConditions", slow);

    const cards = items.map((_, at) => ({
      title: `Quay ${at}`,
      photographer: at % 2 ? "Ada Lind" : "Otto Berg",
      date: `c. ${1900 + at}`,
      subjects: `boats; pier ${at}`,
      process: at % 2 ? "cyanotype print" : "albumen print",
      size: `13 x ${18 + at} cm`,
    }));
    let keysBeyondText = 0;
    async function press(...keys) {
      for (const key of keys) await page.keyboard.press(key);
      keysBeyondText += keys.flatMap((key) => key.split("+")).length;
    }
    for (const { title, photographer, date, subjects, process, size } of cards) {
      const [first, second] = subjects.split("; ");
      const steps = [
        [title, "Tab"],
        [photographer, "Tab"],
        [date, "Tab", "Tab", "Tab"],
        [first, ";"],
        [second, "Tab", "Tab"],
        [process, "Tab"],
        [size, "Control+Enter"],
      ];
      for (const [text, ...keys] of steps) {
        await page.keyboard.type(text);
        await press(...keys);
      }
    }
    await eventually(() => Promise.all(items.map(cardOf))).toEqual(cards);
    expect(keysBeyondText / items.length).toBe(11);
    expect((await staff.search({ kinds: ["actor"] })).total).toBe(2);
    await waitForText(page, "Saved Quay 19.");
    expect([await accessibilityFaults(page), page.complaints]).toEqual([[], []]);
  }, 240_000);

  test("half-typed words, a failed save and a new order lose nothing, and a discarded term is not made", async () => {
    const { items, cardOf, openCard, add, staff } = await withLooseScans(3);
    await add("concept", null, { label: "Harbours", type: "subject" });
    const page = await openCard("cataloguer", items[0]);
    const { keyboard } = page;
    await labelled(page, "Subjects").pressSequentially("harb");
    await page.getByRole("option", { name: "Harbours", selected: true }).waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);
    await keyboard.press("Enter");
    await keyboard.type("Lightho");
    await keyboard.press("PageDown");
    await waitForText(page, "1 other card not saved.");
    await keyboard.type("Mistake;");
    await page.locator(".chip", { hasText: "Mistake" }).getByText("new").waitFor();
    await button(page, "Discard").click();
    await button(page, "Previous record").click();
    await page.reload();
    expect(await labelled(page, "Subjects").inputValue()).toBe("Lightho");
    await labelled(page, "Subjects").fill("Lighthouses");
    await labelled(page, "Title").pressSequentially("A slip");
    await keyboard.press("Control+z");
    await labelled(page, "Code").fill("z 1");

    await page.route("**/api/v1/cards", (route) => route.fulfill({ status: 500 }));
    await keyboard.press("Control+Enter");
    await page.getByRole("alert").getByText("1 other card not saved.").waitFor();
    await page.unroute("**/api/v1/cards");
    await button(page, "Save now").click();
    await eventually(() => cardOf(items[0])).toEqual({ code: "z 1", subjects: "Harbours; Lighthouses" });
    expect((await staff.search({ kinds: ["concept"] })).total).toBe(2);
    await waitForText(page, "Saved z 1.");
    await waitForText(page, "2 of 3");
    await keyboard.press("Control+z");
    await eventually(() => cardOf(items[0])).toEqual({});
    await waitForText(page, "1 of 3");

    await keyboard.press("Control+k");
    await keyboard.type("inscr");
    await keyboard.press("Enter");
    await keyboard.type("Stamp");
    await keyboard.press("Control+s");
    await eventually(async () => (await staff.view(items[0])).physicalImages[0].document.inscriptions).toBe("Stamp");
    await keyboard.press("Escape");
    await keyboard.press("?");
    await page.getByRole("dialog", { name: "Keys" }).waitFor();
    expect([await accessibilityFaults(page), page.complaints]).toEqual([[], []]);
  });

  test("half a name is offered its record, a chip is corrected in place, and a field is found by its help", async () => {
    const { items, cardOf, openCard, add } = await withLooseScans(1);
    await add("concept", null, { label: "Harbours", type: "subject" });
    const page = await openCard("cataloguer", items[0]);
    const { keyboard } = page;
    await keyboard.type("A slip");
    await button(page, "Discard").click();
    await page.locator('[data-field="title"] input:focus').waitFor();
    await labelled(page, "Subjects").pressSequentially("harb;");
    await button(page, "Did you mean Harbours?").click();
    await keyboard.type("Boat;");
    await keyboard.press("Control+s");
    await waitForText(page, "Saved ");
    await page.locator(".chip").getByText("Boat").dblclick();
    await keyboard.type("s");
    await keyboard.press("Control+s");
    await eventually(() => cardOf(items[0])).toEqual({ subjects: "Harbours; Boats" });
    await keyboard.press("Control+k");
    await keyboard.type("written on the back");
    await labelled(page, "Inscriptions").waitFor();
  });

  test("a card that has not loaded yet takes the keys, and adds to the subjects that it turns out to have", async () => {
    const { items, cardOf, openCard, add, edit } = await withLooseScans(3);
    await edit(items[1], { subjects: [await add("concept", null, { label: "Nets" })] });
    const page = await openCard("cataloguer", items[0]);
    await page.route(`**/api/v1/records/${items[1]}`, () => {});
    await page.reload();
    await labelled(page, "Title").pressSequentially("One");
    await page.keyboard.press("Control+Enter");
    await page.keyboard.type("Two");
    await page.getByRole("heading", { name: "Loading…" }).waitFor();
    await labelled(page, "Subjects").pressSequentially("a; b");
    await page.keyboard.press("Control+Enter");
    await eventually(() => cardOf(items[1])).toEqual({ title: "Two", subjects: "Nets; a; b" });
  });

  test("in another form, keys typed straight after Save and next go whole to the next record", async () => {
    const { open, add, collection } = await workbench();
    const box = await add("grouping", collection, { code: "1" });
    await add("grouping", collection, { code: "2" });
    const page = await open("cataloguer", `/records/${box}?kind=grouping&sort=code`);
    await labelled(page, "Title").first().fill("First");
    const held = [];
    await page.route(`**/api/v1/records/${box}`, (route) => held.push(route));
    await page.keyboard.press("Control+Enter");
    await page.keyboard.type("Second box");
    await eventually(() => held.length).toBe(1);
    await held[0].continue();
    await waitForText(page, "2 of 2");
    await eventually(() => labelled(page, "Title").first().inputValue()).toBe("Second box");
  });

  test("one Publish opens the item, its scan and its collection, and the status tells of a later scan", async () => {
    const { items, openCard, add, edit, collection, visitor } = await withLooseScans(1);
    await edit(collection, {}, { approved: false });
    const page = await openCard("editor", items[0]);
    await page.keyboard.type("Quay");
    await button(page, "Publish").click();
    const dialog = page.getByRole("dialog", { name: "This would publish" });
    for (const words of ["Harbour views", "Quay", "with 1 scan"]) expect(await dialog.textContent()).toContain(words);
    await button(dialog, "Go ahead and publish").click();
    await waitForText(page, "See the public page");
    expect((await visitor.view(items[0])).physicalImages).toHaveLength(1);

    await add("digital-file", items[0], { code: "verso" }, false);
    await page.reload();
    await waitForText(page, "Partly public: scan hidden. Its scan is a draft.");
    await page.setViewportSize({ width: 390, height: 480 });
    await labelled(page, "Rights").focus();
    expect((await page.locator(".item-viewer").boundingBox()).y).toBeGreaterThan(0);
    await page.keyboard.press("Control+/");
    await page.getByRole("dialog", { name: "Keys" }).waitFor();
  });
});
