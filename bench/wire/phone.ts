// A phone on a slow connection, in Chromium.
import type { Browser, Page } from "playwright-core";

const SCREEN = { viewport: { width: 390, height: 844 }, deviceScaleFactor: 3, isMobile: true, hasTouch: true };
const NETWORK = { offline: false, latency: 150, downloadThroughput: 1_600_000 / 8, uploadThroughput: 750_000 / 8 };

/** As text, since it runs in the page. A shift counts even if it follows an input. */
const OBSERVERS = `
  window.observed = { shift: 0 };
  new PerformanceObserver((list) => {
    for (const { startTime, url } of list.getEntries()) Object.assign(observed, { largestMs: startTime, url });
  }).observe({ type: "largest-contentful-paint", buffered: true });
  new PerformanceObserver((list) => {
    for (const { value } of list.getEntries()) observed.shift += value;
  }).observe({ type: "layout-shift", buffered: true });`;

export interface Observed {
  /** When the largest thing on the screen was painted. */
  largestMs: number;
  /** Its address, if it is a picture. */
  url: string;
  shift: number;
}

/** It begins with an empty cache. */
export async function openPhone(browser: Browser) {
  const context = await browser.newContext(SCREEN);
  await context.addInitScript(OBSERVERS);
  const page: Page = await context.newPage();
  const devTools = await context.newCDPSession(page);
  await devTools.send("Network.enable");
  await devTools.send("Network.emulateNetworkConditions", NETWORK);
  let traffic = { requests: 0, bytes: 0 };
  devTools.on("Network.loadingFinished", ({ encodedDataLength }) => {
    if (encodedDataLength > 0) traffic.requests++;
    traffic.bytes += encodedDataLength;
  });
  return {
    page,
    /** What went over the network since the last call. */
    takeTraffic() {
      const taken = traffic;
      traffic = { requests: 0, bytes: 0 };
      return taken;
    },
    async visit(url: string): Promise<Observed> {
      await page.goto(url, { waitUntil: "networkidle" });
      return page.evaluate<Observed>("observed");
    },
    close: () => context.close(),
  };
}

export type Phone = Awaited<ReturnType<typeof openPhone>>;
