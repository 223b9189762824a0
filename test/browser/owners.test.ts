import { expect, test } from "vitest";
import { accessibilityFaults } from "../support/browser.ts";
import { describeNeeding } from "../support/needs.ts";
import { plainScan } from "../support/plain-scan.ts";
import { newTab, workbench } from "../support/workbench.ts";

describeNeeding(["chromium"], "owners in a browser", () => {
  test("an owner registers and describes a daguerreotype on a phone, and an editor publishes it", {
    timeout: 180_000,
  }, async () => {
    const { origin, open } = await workbench();
    const staff = await open("administrator", "/people");
    await staff.getByRole("link", { name: "Owners" }).click();
    await staff.getByLabel("Owners may register").check();
    await staff.getByRole("button", { name: "Save" }).click();
    await staff.getByText("Saved.").waitFor();

    const owner = await newTab({ viewport: { width: 360, height: 700 }, locale: "en" });
    const press = (name) => owner.getByRole("button", { name }).click();
    await owner.goto(origin);
    await owner.getByRole("link", { name: "Add your own daguerreotype" }).click();
    await owner.getByLabel("Your name").fill("Kim");
    await owner.getByLabel("E-mail address").fill("kim@example.org");
    await owner.getByLabel("Name on the site").fill("A private collection");
    await press("Register");
    await owner.getByText("An administrator will look").waitFor();

    await staff.reload();
    await staff.getByRole("button", { name: "Confirm Kim" }).click();
    await owner.goto(await staff.getByLabel("Invitation link").inputValue());
    await owner.getByLabel("New password").fill("an invented password");
    await press("Save and sign in");
    await press("Describe a daguerreotype");
    for (const [side, tone] of [
      ["Front", 100],
      ["Back of the object", 200],
    ]) {
      await owner
        .getByLabel(side, { exact: true })
        .setInputFiles({ name: "IMG.jpg", mimeType: "image/jpeg", buffer: await plainScan(tone) });
      await owner.getByRole("button", { name: `Remove: ${side}` }).waitFor();
    }
    await owner.getByLabel("Title", { exact: true }).fill("Woman with a book");
    await press("Submit for review");
    await owner.getByText("It cannot be submitted yet").waitFor();
    await owner.getByLabel("Description (required)").fill("Seated.");
    await owner.getByLabel("Style (required)").selectOption("European");
    await owner.getByLabel("Shape (required)").selectOption("oval");
    for (const input of await owner.getByLabel("(mm)").all()) await input.fill("50");
    await owner.getByLabel("Depth (mm)").pressSequentially(" cm");
    expect(await owner.getByLabel("Depth (cm)").inputValue()).toBe("50");
    await owner.getByLabel("Creative Commons licence").selectOption("BY");
    expect(await accessibilityFaults(owner)).toEqual([]);
    expect(await owner.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    await press("Submit for review");
    await owner.getByText("An editor will look at it").waitFor();

    await staff.goto(`${origin}/staff/`);
    await staff.getByRole("link", { name: "1 submission from owners" }).click();
    await staff.getByRole("button", { name: "Send back" }).click();
    await staff.getByLabel("What should the owner change?").fill("Please add a date.");
    await staff.getByRole("button", { name: "Send the note" }).click();
    await staff.getByText("Nothing waits for review").waitFor();
    await owner.reload();
    await owner.getByText("Please add a date.").waitFor();
    await owner.getByLabel("Date", { exact: true }).fill("ca. 1850");
    await press("Submit for review");
    await owner.getByText("An editor will look at it").waitFor();

    await staff.reload();
    await staff.getByText("ca. 1850").waitFor();
    expect(await accessibilityFaults(staff)).toEqual([]);
    await staff.getByRole("button", { name: "Publish", exact: true }).click();
    await staff.getByText("Nothing waits for review").waitFor();
    await owner.reload();
    await owner.getByRole("link", { name: "See it on the site" }).click();
    await owner.locator(".held-by a").click();
    await owner.getByRole("heading", { name: "A private collection", level: 1 }).waitFor();
    expect(await accessibilityFaults(owner)).toEqual([]);
    expect([...owner.complaints, ...staff.complaints]).toEqual([]);
  });
});
