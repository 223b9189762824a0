import axe from "axe-core";
import { chromium } from "playwright-core";
import { program } from "./needs.ts";

/** The Chromium on PATH, kept from calling home. Use it inside `describeNeeding(["chromium"], ...)`. */
export const launchBrowser = () =>
  chromium.launch({
    // The shell alone takes about half the processor time of the whole browser.
    executablePath: program("chromium-headless-shell") ?? program("chromium"),
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
  });

const tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"];

/** What axe-core finds against WCAG 2.2 AA and its own best practices, a line each. */
export async function accessibilityFaults(page) {
  // Evaluated, not added as a script element, so the page's content security policy can stay in force.
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate((runOnly) => globalThis.axe.run({ runOnly, preload: false }), tags);
  return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
}
