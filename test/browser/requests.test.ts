import { expect, test } from "vitest";
import { mailApi } from "../../src/api/mail.ts";
import { accessibilityFaults } from "../support/browser.ts";
import { describeNeeding } from "../support/needs.ts";
import { withRequests } from "../support/requesting.ts";
import { smtpServer } from "../support/smtp.ts";
import { newTab, workbench } from "../support/workbench.ts";

describeNeeding(["chromium"], "requests in a browser", () => {
  test("a visitor asks on a phone without scripts, an editor grants, and the mailed link gives the file", {
    timeout: 120_000,
  }, async () => {
    const { origin, open, picture, as } = await withRequests(await workbench());
    const { inbox, settings } = await smtpServer();
    await as.administrator.call(mailApi.save, { ...settings, notify: "", siteAddress: origin });
    const { record } = await picture({ title: "Quay", code: "Q1", restrictions: [{ effect: "no download" }] });

    const visitor = await newTab({ javaScriptEnabled: false, viewport: { width: 360, height: 700 }, locale: "nl" });
    await visitor.goto(`${origin}/records/${record}`);
    await visitor.getByRole("link", { name: "Kopie of toestemming" }).click();
    await visitor.getByLabel("Een tentoonstelling").check();
    expect(await visitor.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    await visitor.getByLabel("Uw naam").focus();
    await visitor.keyboard.type("Kim");
    await visitor.keyboard.press("Tab");
    await visitor.keyboard.type("kim@example.org");
    await visitor.keyboard.press("Enter");
    await visitor.getByText("is bij onze medewerkers aangekomen").waitFor();

    const editor = await open("editor", "/");
    await editor.getByRole("link", { name: "1 request for a copy" }).click();
    await editor.getByRole("link", { name: "Kim" }).click();
    await editor.getByRole("button", { name: "Decline the request" }).waitFor();
    await editor.getByRole("button", { name: "Grant", exact: true }).click();
    await editor.getByText("This waives its restriction").waitFor();
    expect(await accessibilityFaults(editor)).toEqual([]);
    await editor.getByRole("button", { name: "Grant 1 picture" }).click();
    await editor.getByText(/^E-mailed to kim@example.org/).waitFor();
    expect(await editor.locator(":focus").innerText()).toContain("E-mailed to");

    const answer = inbox.find(({ text }) => text.includes(`${origin}/requests/`));
    await visitor.goto(answer.text.trim().split("\n").at(-1));
    const [download] = await Promise.all([
      visitor.waitForEvent("download"),
      visitor.getByRole("link", { name: "Downloaden" }).click(),
    ]);
    expect(download.suggestedFilename()).toBe("Q1.jpg");
    await editor.getByRole("button", { name: "Revoke the link" }).click();
    await editor.getByText("Revoked").waitFor();
    expect((await visitor.reload()).status()).toBe(404);
    expect(editor.complaints).toEqual([]);
  });
});
