// The whole product behind the nginx example of the docs: with TLS, under a sub-path, and with single sign-on.
import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { beforeAll, expect, test, vi } from "vitest";
import { peopleApi } from "../../src/api/people.ts";
import { recordsApi } from "../../src/api/records.ts";
import { textOf } from "../docs/pages.ts";
import { addressesIn, found } from "../site/support.ts";
import { staffedCatalogue } from "../support/api.ts";
import { accessibilityFaults } from "../support/browser.ts";
import { commandLine } from "../support/cli.ts";
import { describeNeeding } from "../support/needs.ts";
import { freePort, nginxFromDocs } from "../support/nginx.ts";
import { oidcProvider } from "../support/oidc.ts";
import { plainScan } from "../support/plain-scan.ts";
import { newTab } from "../support/workbench.ts";

const poll = (read) => expect.poll(read, { timeout: 60_000 });

/** The addresses in a page, a stylesheet, XML, JSON or plain text, whether relative or whole. */
function addressesOf(body, type, origin) {
  const whole = found(body, new RegExp(`(${origin}[^\\s"'<>\\\\]*)`, "g")).map((each) => each.replace(/&quot;.*/, ""));
  if (type.includes("css")) return found(body, /url\("?([^")]+)/g);
  if (type.includes("json")) return whole;
  const inOtherAttributes = found(body, /(?:data-[\w-]+|srcset|content)="(\/[^"\s]*)/gi);
  return type.includes("html") ? [...whole, ...addressesIn(body), ...inOtherAttributes] : whole;
}

describeNeeding(["chromium", "nginx", "openssl", "oai_pmh"], "behind nginx", () => {
  let made;
  let provider;
  let certificate;
  let origin;
  let base;
  let page;
  let item;
  const escaped = [];
  const pending = new Set();
  const isOutside = (address) => address.startsWith(origin) && !`${address}/`.startsWith(`${base}/`);

  beforeAll(async () => {
    const port = await freePort();
    origin = `https://127.0.0.1:${port}`;
    base = `${origin}/photos`;
    provider = await oidcProvider(base);
    made = await staffedCatalogue({ baseUrl: base, trustProxy: "loopback", environment: provider.environment });
    ({ certificate } = await nginxFromDocs(port, await made.server.listen({ host: "127.0.0.1", port: 0 })));
    page = await newTab({ ignoreHTTPSErrors: true });
    page.on("request", (request) => {
      pending.add(request);
      if (isOutside(request.url())) escaped.push(request.url());
    });
    for (const end of ["requestfinished", "requestfailed"]) page.on(end, (request) => pending.delete(request));
  });

  async function signInAtProvider(account) {
    await page.getByLabel("Account").fill(account);
    await page.getByRole("button", { name: "Continue" }).click();
  }

  test("a local account signs in, with a cookie for this path and TLS only", async () => {
    const person = { login: "keeper", name: "Keeper", role: "editor" };
    const { password } = await made.as.administrator.call(peopleApi.add, person);
    await page.goto(`${base}/staff`);
    await page.getByLabel("User name").fill("keeper");
    await page.getByLabel("Password").fill(password);
    expect(await accessibilityFaults(page)).toEqual([]);
    await page.getByRole("button", { name: "Sign in", exact: true }).click();
    await page.getByRole("link", { name: "Catalogue" }).first().waitFor();
    expect(await page.context().cookies()).toMatchObject([{ path: "/photos/api/v1", secure: true }]);
    await page.context().clearCookies();
  });

  test("single sign-on refuses someone in no group, and takes another to the screen that they asked for", async () => {
    provider.accounts.it = { name: "Test operator", preferred_username: "operator", groups: ["it"] };
    await page.goto(`${base}/staff/people`);
    await page.getByRole("link", { name: "Sign in with Museum account" }).click();
    await signInAtProvider("stranger");
    await page.getByText("it is in no group").waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);
    await page.getByRole("link", { name: "use another account" }).click();
    await page.getByLabel("Account").waitFor();

    await page.context().clearCookies();
    await page.goto(`${base}/staff/people`);
    await page.getByRole("link", { name: "Sign in with Museum account" }).click();
    await signInAtProvider("it");
    await page.getByRole("row", { name: /Test operator.*Single sign-on.*Administrator/ }).waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);
  });

  test("a scan larger than nginx takes by default is uploaded, and shown", async () => {
    await page.goto(`${base}/staff/records/${made.collection}`);
    const chooser = page.waitForEvent("filechooser");
    await page.getByRole("button", { name: "Add scans" }).click();
    const buffer = Buffer.concat([await plainScan(170), Buffer.alloc(2 << 20)]);
    await (await chooser).setFiles({ name: "quay.jpg", mimeType: "image/jpeg", buffer });
    await page.locator(".first-items a").click();
    const picture = page.locator(".item-viewer figure img").first();
    await poll(() => picture.evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);

    const { hits } = await made.staff.search({ kinds: ["item", "digital-file"] });
    await made.as.editor.call(recordsApi.approve, { selection: { ids: hits.map(({ id }) => id) } });
    item = hits.find(({ kind }) => kind === "item").id;
  });

  test("no screen of the workbench loads or links to anything outside the sub-path", async () => {
    const screens = found(textOf("web/app/screens.ts"), /path: "([^":]+)"/g);
    expect(screens.length).toBeGreaterThan(30);
    const links = new Set();
    for (const screen of [...screens, `/records/${item}`]) {
      pending.clear();
      await page.evaluate(async (address) => {
        history.pushState(null, "", address);
        dispatchEvent(new PopStateEvent("popstate"));
        await new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)));
      }, `${base}/staff${screen}`);
      await poll(() => pending.size).toBe(0);
      for (const href of await page.locator("a[href]").evaluateAll((all) => all.map(({ href }) => href)))
        links.add(href);
    }
    expect(links).toContain(`${base}/records/${item}`);
    expect([...links, ...escaped].filter(isOutside)).toEqual([]);
    expect(page.complaints).toEqual([]);
  });

  test("every address of the public site, IIIF, OAI-PMH and the sitemap stays under it, and answers", async () => {
    const { add, edit, institute, collection } = made;
    const actor = await add("actor", null, { name: "Ada Invented" });
    const place = await add("concept", null, {
      label: "Hull",
      type: "place",
      coordinates: { latitude: "53.7", longitude: "-0.3" },
    });
    await edit(item, { title: "Quay", code: "HV-1", names: [{ actor }], places: [{ place }] });
    await edit(institute, { arkPrefix: "ark:99999/fk4" });
    const [{ id: scan }] = (await made.visitor.search({ kinds: ["digital-file"] })).hits;
    const blocks = [{ text: "See [the stories](/stories)." }, { type: "picture", pictures: [{ scan }] }];
    await add("story", institute, { title: "Tides", cover: scan, blocks });

    const starts = [
      "",
      "/robots.txt",
      "/id/HV-1",
      `/ark:99999/fk4${item}`,
      `/records/${scan}`,
      "/search/complete?q=qua",
    ];
    const iiif = [`/iiif/collection/${collection}`, `/iiif/manifest/${item}`, `/iiif/image/${scan}`];
    const oai = ["Identify", "ListRecords&metadataPrefix=oai_dc"].map((verb) => `/oai?verb=${verb}`);
    const queue = [...starts, ...iiif, ...oai].map((path) => base + path);
    const shapes = new Set();
    const faults = [];
    for (const address of queue) {
      const response = await page.request.get(address, { maxRedirects: 0 });
      const { location, "content-type": type = "" } = response.headers();
      // Some addresses only take forms, and some in IIIF only name a part of a manifest.
      const mayBeMissing = /\/iiif\/manifest\/\w+\/|\/list\/\w+$/.test(address);
      if (response.status() >= 400 && !mayBeMissing) faults.push(`${address} answers ${response.status()}`);
      const body = /image|font|javascript|zip/.test(type) ? "" : await response.text();
      for (const next of location ? [location] : addressesOf(body, type, origin)) {
        const url = new URL(next, address);
        if (isOutside(url.origin + url.pathname)) faults.push(`${address} leads to ${next}`);
        // Searches combine without end, so each path is followed once with each single parameter.
        const shape = `${url.pathname} ${[...url.searchParams.keys()]}`;
        const isRepetition = shapes.has(shape) || url.searchParams.size > 1 || url.searchParams.has("lang");
        if (url.origin !== origin || isRepetition || url.pathname.endsWith("/oai")) continue;
        shapes.add(shape);
        queue.push(url.origin + url.pathname + url.search);
      }
    }
    expect(faults).toEqual([]);
    for (const path of ["/sitemap.xml", `/records/${actor}`, "/stories", `/iiif/image/${scan}/info.json`])
      expect(queue).toContain(base + path);
  });

  test("the public site's scripts and forms keep to it", async () => {
    await page.goto(`${base}/records/${item}`);
    await page.getByRole("button", { name: /list/i }).first().click();
    await poll(async () => (await page.context().cookies()).find(({ name }) => name === "list")?.path).toBe("/photos");
    await page.goto(`${base}/search`);
    const completion = page.waitForResponse(/\/search\/complete/);
    await page.locator('input[name="q"]').last().pressSequentially("qua");
    expect((await completion).status()).toBe(200);
    await page.keyboard.press("Enter");
    await page.waitForURL(`${base}/search?q=qua*`);
    expect([...escaped, ...page.complaints]).toEqual([]);
  });

  test("Debian's harvester gets the records", async () => {
    const env = { PATH: process.env.PATH, PERL_LWP_SSL_CA_FILE: certificate };
    const { stdout } = await promisify(execFile)("oai_pmh", ["--metadataPrefix", "oai_dc", `${base}/oai`], { env });
    expect(stdout).toContain(">Quay<");
    expect(stdout).toContain(`${base}/records/${item}`);
  });

  test("the doctor finds nothing wrong with it", async () => {
    const settings = { ...provider.environment, FOTOTECA_BASE_URL: base, NODE_EXTRA_CA_CERTS: certificate };
    for (const [name, value] of Object.entries(settings)) vi.stubEnv(name, String(value));
    const { checks } = await commandLine(made.catalogue.folder).json("doctor", "--min-free", "0");
    const passed = checks.filter(({ status }) => status === "ok").map(({ check }) => check);
    expect(passed).toEqual(["database", "files", "disk", "base URL", "proxy", "proxy", "single sign-on"]);
  });
});
