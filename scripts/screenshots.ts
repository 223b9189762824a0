// Takes the manual's screenshots from the demo, so that they show today's screens. Build first; it needs Chromium.
// Usage: npx tsx scripts/screenshots.ts [NAME...]
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Page } from "playwright-core";
import sharp from "sharp";
import { issueCredential } from "../src/catalogue/access/credentials.ts";
import { openCatalogue } from "../src/catalogue/catalogue.ts";
import { staffReader } from "../src/catalogue/records/read/reader.ts";
import { loadDemo } from "../src/demo/load.ts";
import { newId } from "../src/model/records/id.ts";
import { SESSION_COOKIE } from "../src/server/api/authentication.ts";
import { createServer } from "../src/server/server.ts";
import { insertUser } from "../src/store/accounts/users.ts";
import { launchBrowser } from "../test/support/browser.ts";

const DOCS = fileURLToPath(new URL("../docs", import.meta.url));
const VIEWPORT = { width: 1280, height: 800 };
const SAVED_WIDTH = 1100;

const SPREADSHEET = `Inv. no.,Title,Taken,Photographer,Where,Keywords,Size,Donor,Provenance
GP-1,The harbour at low tide (invented),c. 1905,Harbour Studio,Saltwick,harbours; boats,13 x 18 cm,A family,From the studio's stock
GP-2,Fish market (invented),12 May 1911,Harbour Studio,Saltwick,markets,9 x 12 cm,A family,From the studio's stock
`;

const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).last().click();

async function chooseSpreadsheet(page: Page): Promise<void> {
  const file = { name: "plates.csv", mimeType: "text/csv", buffer: Buffer.from(SPREADSHEET) };
  await page.locator("input[type=file]:not([webkitdirectory])").first().setInputFiles(file);
  await page
    .getByRole("combobox", { name: "Provenance becomes" })
    .evaluate((field) => field.scrollIntoView({ block: "center" }));
}

interface Shot {
  path: string;
  prepare?(page: Page): Promise<unknown>;
}

/** `item`: the id of a scanned item. */
const shotsOf = (item: string): Record<string, Shot> => ({
  site: { path: "/search" },
  record: { path: `/records/${item}` },
  overview: { path: "/staff" },
  catalogue: { path: "/staff/catalogue" },
  card: { path: `/staff/records/${item}` },
  adjust: { path: `/staff/records/${item}`, prepare: (page) => press(page, "Adjust") },
  import: { path: "/staff/import", prepare: chooseSpreadsheet },
  changes: { path: "/staff/review/changes" },
  names: { path: "/staff/names" },
  care: { path: "/staff/care/completeness" },
  "site-settings": { path: "/staff/site" },
  "static-site": { path: "/staff/site/files" },
  europeana: { path: "/staff/export/europeana" },
  backups: { path: "/staff/backups" },
  people: { path: "/staff/people" },
  story: { path: "/staff/stories", prepare: (page) => page.locator("main a[href*='/staff/stories/']").first().click() },
  "request-form": { path: `/request?ids=${item}` },
});

const folder = await mkdtemp(join(tmpdir(), "fototeca-screenshots-"));
const catalogue = await openCatalogue(folder);
await loadDemo(catalogue);
const reader = staffReader(catalogue);
const [institute] = (await reader.search({ kinds: ["institute"] })).hits;
const [item] = (await reader.search({ text: "HAL-001", kinds: ["item"] })).hits;
if (!institute || !item) throw new Error("The demo lacks its institute or its first plate.");
const user = {
  ...{ id: newId(), login: "administrator", name: "Administrator", role: "administrator" as const },
  ...{ institute: institute.id, disabled: false },
};
await catalogue.store.write((db) => insertUser(db, user, "none"));
const { secret } = await issueCredential(catalogue, user, "session");
const server = await createServer(catalogue, { rateLimit: 0 });
const origin = await server.listen({ host: "127.0.0.1", port: 0 });
const browser = await launchBrowser();

try {
  const context = await browser.newContext({ viewport: VIEWPORT, locale: "en-GB", reducedMotion: "reduce" });
  await context.addCookies([{ name: SESSION_COOKIE, value: secret, url: origin }]);
  const page = await context.newPage();
  const wanted = process.argv.slice(2);
  for (const [name, { path, prepare }] of Object.entries(shotsOf(item.id))) {
    if (wanted.length > 0 && !wanted.includes(name)) continue;
    await page.goto(origin + path, { waitUntil: "networkidle" });
    await prepare?.(page);
    // Pictures that are loaded lazily are asked for only now.
    await page.waitForTimeout(2500);
    const picture = sharp(await page.screenshot()).resize(SAVED_WIDTH);
    if (name === "site") await picture.jpeg({ quality: 72, mozjpeg: true }).toFile(join(DOCS, "demo.jpg"));
    else await picture.webp({ quality: 68, effort: 6 }).toFile(join(DOCS, "images", `${name}.webp`));
  }
} finally {
  await browser.close();
  await server.close();
  await catalogue.close();
  await rm(folder, { recursive: true });
}
