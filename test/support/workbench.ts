import { afterAll } from "vitest";
import { issue } from "../../src/catalogue/accounts/credentials.ts";
import { COOKIE } from "../../src/server/api/caller.ts";
import { staffedCatalogue } from "./api.ts";
import { launchBrowser } from "./browser.ts";

const servers = [];
let browser;
afterAll(async () => {
  await (await browser)?.close();
  await Promise.all(servers.map((server) => server.close()));
});

/** A tab whose `complaints` gather uncaught errors and breaches of the content security policy. */
export async function newTab(options = {}) {
  browser ??= launchBrowser();
  const context = await (await browser).newContext({ viewport: { width: 1280, height: 800 }, ...options });
  context.setDefaultTimeout(30_000);
  const complaints = [];
  context.on("weberror", (fault) => complaints.push(fault.error().message));
  context.on("console", (message) => /Security Policy/.test(message.text()) && complaints.push(message.text()));
  return Object.assign(await context.newPage(), { complaints });
}

/** `staffedCatalogue`, listening. It serves the workbench as `npm run build` last left it. */
export async function workbench() {
  const made = await staffedCatalogue();
  servers.push(made.server);
  const origin = await made.server.listen({ host: "127.0.0.1", port: 0 });
  return {
    ...made,
    origin,
    /** A tab, signed in with this role, at an address below /staff. */
    async open(role, path = "/", options = {}) {
      const page = await newTab(options);
      const { secret } = await issue(made.catalogue, made.as[role].user, "session");
      await page.context().addCookies([{ name: COOKIE, value: secret, url: origin }]);
      await page.goto(`${origin}/staff${path}`);
      return page;
    },
  };
}
