// The public pages and the workbench on a throttled phone. Needs Debian's chromium-headless-shell.
// Usage: npm run bench -- phone [--catalogue DIR | --scans DIR], after `npm run build`. A catalogue is copied first.
import { cp } from "node:fs/promises";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { type Browser, chromium } from "playwright-core";
import { serve } from "./catalogue/server.ts";
import { run } from "./program.ts";
import { scratchFolder } from "./scratch.ts";
import { formatPercentiles, ms, printHeader, printRow, timed } from "./table.ts";
import { openPhone, type Phone } from "./wire/phone.ts";
import { kilobytes, scansFolder } from "./wire/scans.ts";

const { values: flags } = parseArgs({
  options: {
    catalogue: { type: "string" },
    scans: { type: "string" },
    chromium: { type: "string", default: "/usr/bin/chromium-headless-shell" },
  },
});
const STEPS = 5;
/** The time that a cataloguer spends on a record, at the least. */
const READING_MS = 2500;

/** Presses "Next record", and gives the time until a frame has been drawn with that record's heading and picture. */
const TIME_NEXT_RECORD = `new Promise((resolve) => {
  const picture = () => document.querySelector(".item-viewer figure img");
  const before = picture().src;
  const began = performance.now();
  document.querySelector('[aria-label="Next record"]').click();
  (function check() {
    const isShown = picture()?.src !== before && picture()?.naturalWidth > 0 && picture().complete;
    if (isShown) setTimeout(() => resolve(performance.now() - began));
    else requestAnimationFrame(check);
  })();
})`;

function trafficOf(phone: Phone): string {
  const { requests, bytes } = phone.takeTraffic();
  return `${requests} requests, ${kilobytes(bytes)}`;
}

/** The first visitor ever also waits for the server to make the pictures' sizes. */
async function measurePage(browser: Browser, name: string, url: string): Promise<void> {
  for (const visits of [["first visitor ever"], ["a new visitor", "the same again"]]) {
    const phone = await openPhone(browser);
    for (const visit of visits) {
      const { largestMs, url: picture, shift } = await phone.visit(url);
      const largest = `${picture.split("/").at(-1) || "text"} at ${ms(largestMs)}`;
      printRow(`${name}, ${visit}`, `${largest}; shift ${shift.toFixed(4)}`, trafficOf(phone), "2 s; 0");
      await phone.page.goto("about:blank");
    }
    await phone.close();
  }
}

async function measureWorkbench(browser: Browser, base: string, catalogue: string, record: string): Promise<void> {
  const added = await run("-c", catalogue, "--json", "user", "add", "bench-phone", "--role", "editor");
  const phone = await openPhone(browser);
  const { page } = phone;
  const untilSignIn = await timed(async () => {
    await page.goto(`${base}/staff/records/${record}`, { waitUntil: "commit" });
    await page.getByLabel("User name").waitFor();
  });
  printRow("Workbench, until the sign-in form", ms(untilSignIn), trafficOf(phone), "");
  await page.waitForLoadState("networkidle");
  printRow("… fetched while the password is typed", "", trafficOf(phone), "");
  await page.getByLabel("User name").fill("bench-phone");
  await page.getByLabel("Password").fill(JSON.parse(added.text).password);
  const untilRecord = await timed(async () => {
    await page.keyboard.press("Enter");
    await page.getByLabel("Next record").waitFor();
  });
  printRow("… from signing in to a record's card", ms(untilRecord), trafficOf(phone), "");
  await page.waitForLoadState("networkidle");
  phone.takeTraffic();
  const times: number[] = [];
  while (times.length < STEPS) {
    await page.waitForTimeout(READING_MS);
    times.push(await page.evaluate<number>(TIME_NEXT_RECORD));
  }
  printRow("Workbench, next record with its picture", formatPercentiles(times), trafficOf(phone), "100 ms");
}

const scratch = scratchFolder();
const catalogue = join(scratch, "catalogue");
if (flags.catalogue) await cp(flags.catalogue, catalogue, { recursive: true });
else await run("-c", catalogue, "import", scansFolder(flags.scans), "--approve");
const server = await serve(catalogue);
const browser = await chromium.launch({ executablePath: flags.chromium, args: ["--disable-gpu"] });
try {
  const [first] = (await server.search({ filters: { image: ["yes"] }, limit: 1 })).hits;
  if (!first) throw new Error("The catalogue has no public picture.");
  printHeader("1.6 Mbit/s, 150 ms", "Measured", "Over the network", "Aim");
  const { base } = server;
  const pages = { Home: "/", Search: "/search", Record: `/records/${first.id}` };
  for (const [name, path] of Object.entries(pages)) await measurePage(browser, name, base + path);
  await measureWorkbench(browser, base, catalogue, first.id);
} finally {
  await browser.close();
  await server.stop();
}
