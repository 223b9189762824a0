import { expect, test } from "vitest";
import { withScans } from "../catalogue/adjustments/support.ts";
import { expectQuarters, quarters } from "../images/pictures.ts";
import { colourBar, drawnScan } from "../images/scenes.ts";
import { accessibilityFaults } from "../support/browser.ts";
import { describeNeeding } from "../support/needs.ts";
import { workbench } from "../support/workbench.ts";

/** The colours in the middles of a canvas's four quarters. */
const quartersOf = (canvas) =>
  [0, 1, 2, 3].map((n) => {
    const [x, y] = [canvas.width * (n % 2 ? 0.75 : 0.25), canvas.height * (n > 1 ? 0.75 : 0.25)];
    return [...canvas.getContext("2d").getImageData(x, y, 1, 1).data.subarray(0, 3)];
  });

describeNeeding(["chromium"], "adjusting scans", () => {
  test("the editor by pointer and keys, proposals as one batch, and a selection", async () => {
    const { open, loadScans, adjustmentsOf, get } = withScans(await workbench());
    const print = [80, 70, 440, 300];
    const [plate, bar, border] = await loadScans({
      "plate.png": quarters(900, 600).png(),
      "bar.jpg": await drawnScan("#e6d5b8", colourBar(90, 0), print),
      "border.jpg": await drawnScan("#111", "", print),
    });
    const page = await open("editor", `/records/${plate.item}`);
    const press = (name) => page.getByRole("button", { name, exact: true }).last().click();
    const shownWidth = () => page.locator(".item-viewer figure img").evaluate((image) => image.naturalWidth);

    await press("Adjust");
    await press("Turn right");
    await page.keyboard.press("m");
    const stage = await page.locator(".adjust-stage").boundingBox();
    await page.mouse.move(stage.x, stage.y + stage.height / 3);
    await page.mouse.down();
    await page.mouse.move(stage.x + stage.width * 0.1, stage.y, { steps: 2 });
    await page.mouse.up();
    await page.getByRole("button", { name: /^Crop\./ }).press("Shift+ArrowUp");
    await page.keyboard.press("n");
    await page.keyboard.press("n");
    await page.getByRole("slider", { name: "Brightness" }).waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);
    const preview = await page.getByRole("img", { name: "as it will be shown" }).evaluate(quartersOf);
    await page.getByRole("textbox", { name: "Right", exact: true }).fill("10");
    await page.keyboard.press("Control+Enter");
    await page.getByText("1 scan adjusted.").waitFor();
    const near = (value) => expect.closeTo(value, 1.7);
    expect(await adjustmentsOf(plate.file)).toEqual({
      crop: { left: 0, top: near(0.1), width: expect.closeTo(0.995), height: near(0.8) },
      mirror: true,
      turn: "left",
      negative: "colour",
    });
    await expectQuarters((await get(`/files/${plate.file}/preview.jpg`)).rawPayload, preview, 30);
    await expect.poll(shownWidth, { timeout: 30_000 }).toBeLessThan(500);
    await press("Undo");
    await press("Go ahead and publish");
    await expect.poll(shownWidth, { timeout: 30_000 }).toBe(900);

    // Invert writes nothing, and leads to the adjustment that does.
    await press("Invert");
    expect(await adjustmentsOf(plate.file)).toBeUndefined();
    await press("Show it as a positive everywhere…");
    await page.getByRole("dialog").getByRole("button", { name: "Save" }).click();
    await page.getByText("Inverted on your screen only.").waitFor({ state: "detached" });
    expect(await adjustmentsOf(plate.file)).toEqual({ negative: "black and white" });

    await page.getByRole("link", { name: "Review" }).click();
    await page.getByRole("link", { name: "Crops and negatives" }).click();
    await page.getByText("1 of 2 ticked").waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);
    await page.getByLabel("Do not propose the others again").check();
    await press("Accept 1 proposal");
    await page.getByText("Nothing more to propose").waitFor();
    expect([(await adjustmentsOf(bar.file)).crop.top, await adjustmentsOf(border.file)]).toEqual([
      near(0.06),
      { proposalDeclined: true },
    ]);

    await page.getByRole("link", { name: "Catalogue" }).click();
    await page.getByRole("gridcell", { name: "plate" }).press("Control+a");
    await press("Adjust");
    await page.getByRole("menuitem", { name: "Turn, crop or invert all…" }).click();
    await press("Turn left");
    await press("Apply to 3 scans");
    await page.getByText("3 scans adjusted.").waitFor();
    expect([await adjustmentsOf(plate.file), (await adjustmentsOf(bar.file)).crop.top]).toEqual([
      { negative: "black and white", turn: "left" },
      near(0.06),
    ]);
    expect(page.complaints).toEqual([]);
  });
});
