import { fileURLToPath } from "node:url";
import serveStatic from "@fastify/static";
import Fastify from "fastify";
import { afterAll, beforeAll, expect, test } from "vitest";
import { folderWith, scanCatalogue } from "../catalogue/scans/support.ts";
import { blue, expectQuarters, green, quarters, red, solid, yellow } from "../images/pictures.ts";
import { accessibilityFaults, launchBrowser } from "../support/browser.ts";
import { describeNeeding } from "../support/needs.ts";

const TILE = /\/iiif\/image\/\w+\/\d+,\d+,\d+,\d+\/[\d,]+\/0\/default.jpg$/;
const pollOptions = { timeout: 20_000 };

describeNeeding(["chromium"], "viewers in a browser", () => {
  let browser;
  let origin;
  let item;

  beforeAll(async () => {
    const { load, byCode, server } = await scanCatalogue();
    const images = await folderWith({
      "P1_1.jpg": quarters(1800, 1800).jpeg(),
      "P1_2.jpg": solid(blue, 900, 900).jpeg(),
    });
    await load(["code,title", "P1,Quay"], { images, approve: true });
    item = await byCode("P1");
    origin = await server.listen({ host: "127.0.0.1", port: 0 });
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());

  test("the viewer loads on demand, zooms, turns, inverts and shows two scans, within the page's policy", async () => {
    const page = await browser.newPage({ viewport: { width: 1100, height: 800 }, reducedMotion: "reduce" });
    const [asked, complaints] = [[], []];
    page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
    page.on("pageerror", (error) => complaints.push(error.message));
    page.on("request", (request) => asked.push(request.url()));
    const press = (name) => page.getByRole("button", { name, exact: true }).first().click();
    const waitForText = (colours, pane = 0) =>
      expect
        .poll(
          async () =>
            expectQuarters(await page.locator(".viewer-surface").nth(pane).screenshot(), colours).then(() => true),
          pollOptions,
        )
        .toBe(true);

    await page.goto(`${origin}/records/${item.id}`);
    expect(asked.filter((url) => /openseadragon|iiif/.test(url))).toEqual([]);
    await page.getByRole("link", { name: "Enlarge" }).click();
    await waitForText([red, green, blue, yellow]);
    await press("Rotate");
    await waitForText([blue, red, yellow, green]);
    await press("Invert");
    await waitForText([blue, red].map((colour) => colour.map((value) => 255 - value)));
    await press("Zoom in");
    await expect.poll(() => asked.some((url) => url.includes("/512,512,512,512/512,512/")), pollOptions).toBe(true);
    await press("Side by side");
    await waitForText([blue, blue, blue, blue], 1);
    await page.getByRole("combobox").last().selectOption({ index: 0 });
    await waitForText([red, green, blue, yellow], 1);
    expect(await accessibilityFaults(page)).toEqual([]);
    await page.keyboard.press("Escape");
    await expect.poll(() => page.evaluate(() => document.activeElement.textContent), pollOptions).toBe("Enlarge");
    expect([complaints, asked.filter((url) => !url.startsWith(origin))]).toEqual([[], []]);
  });

  test("without JavaScript the link leads to the picture", async () => {
    const page = await browser.newPage({ javaScriptEnabled: false });
    await page.goto(`${origin}/records/${item.id}`);
    const [reply] = await Promise.all([
      page.waitForResponse(/iiif/),
      page.getByRole("link", { name: "Enlarge" }).click(),
    ]);
    expect([reply.status(), reply.headers()["content-type"]]).toEqual([200, "image/jpeg"]);
  });

  test("TIFY, on another site, opens a manifest and loads its tiles", async ({ onTestFinished }) => {
    const elsewhere = Fastify({ forceCloseConnections: true });
    onTestFinished(() => elsewhere.close());
    elsewhere.register(serveStatic, { root: fileURLToPath(new URL("../../node_modules/tify/dist", import.meta.url)) });
    elsewhere.get("/page", (_request, reply) =>
      reply
        .type("text/html")
        .send(`<!doctype html><link rel="stylesheet" href="tify.css"><div id="v" style="height:700px"></div>
        <script type="module">import Tify from "./tify.js";
        new Tify({ container: "#v", manifestUrl: "${origin}/iiif/manifest/${item.id}" });</script>`),
    );
    const page = await browser.newPage();
    const replies = [];
    page.on("response", (reply) => reply.url().startsWith(origin) && replies.push(reply));
    await page.goto(`${await elsewhere.listen({ host: "127.0.0.1", port: 0 })}/page`);
    await page.getByRole("heading", { name: "Quay" }).waitFor();
    await expect.poll(() => replies.filter((reply) => TILE.test(reply.url())).length, pollOptions).toBeGreaterThan(3);
    expect(replies.filter((reply) => !reply.ok()).map((reply) => reply.url())).toEqual([]);
  });
});
