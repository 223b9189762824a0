import { issueCredential } from "../../src/catalogue/access/credentials.ts";
import { SESSION_COOKIE } from "../../src/server/api/authentication.ts";
import { staffedCatalogue } from "./api.ts";
import { launchBrowser } from "./browser.ts";
import { afterFile } from "./tidy.ts";

let browser;

/** One browser serves all the tabs of a test file. */
function sharedBrowser() {
  if (browser) return browser;
  const launched = launchBrowser();
  browser = launched;
  afterFile(async () => {
    browser = undefined;
    await (await launched).close();
  });
  return launched;
}

/** A tab whose `complaints` gather uncaught errors and breaches of the content security policy. */
export async function newTab(options = {}) {
  const context = await (await sharedBrowser()).newContext({ viewport: { width: 1280, height: 800 }, ...options });
  afterFile(() => context.close());
  context.setDefaultTimeout(30_000);
  const complaints = [];
  context.on("weberror", (fault) => complaints.push(fault.error().message));
  context.on("console", (message) => /Security Policy/.test(message.text()) && complaints.push(message.text()));
  return Object.assign(await context.newPage(), { complaints });
}

/** `staffedCatalogue`, listening. It serves the workbench as `npm run build` last left it. */
export async function workbench() {
  const made = await staffedCatalogue();
  const origin = await made.server.listen({ host: "127.0.0.1", port: 0 });
  return {
    ...made,
    origin,
    /** A tab, signed in with this role, at an address below /staff. */
    async open(role, path = "/catalogue", options = {}) {
      const page = await newTab(options);
      const { secret } = await issueCredential(made.catalogue, made.as[role].user, "session");
      await page.context().addCookies([{ name: SESSION_COOKIE, value: secret, url: origin }]);
      await page.goto(`${origin}/staff${path}`);
      return page;
    },
  };
}
