// What the checks of the package and of the bundle both ask of a running server.
import assert from "node:assert/strict";
import { once } from "node:events";
import { createInterface } from "node:readline";

/** The line that a server prints under --json. */
export async function linksPrintedBy(server) {
  const ended = once(server, "close").then(() => []);
  const [line] = await Promise.race([once(createInterface(server.stdout), "line"), ended]);
  assert.ok(line, "The server ended without giving its address.");
  return JSON.parse(line);
}

/** Fetches a page and every script, stylesheet and picture that it names. */
async function tryPage(address, ...wanted) {
  const page = await (await fetch(address)).text();
  for (const text of wanted) assert.ok(page.includes(text), `${address} lacks "${text}"`);
  for (const [, path] of page.matchAll(/(?:src|href)="(\/[^"?]+\.(?:js|css|svg|jpg|webp)(?:\?[^"]*)?)"/g)) {
    const reply = await fetch(new URL(path.replaceAll("&amp;", "&"), address));
    assert.ok(reply.ok && (await reply.arrayBuffer()).byteLength > 0, `${path} gave ${reply.status}`);
  }
}

export const PLATES = "reference code,title,date\nGP-1,The harbour,c. 1905\n";

/** The catalogue must hold PLATES, approved, with a scan. */
export async function trySite(url) {
  await tryPage(`${url}/search?q=GP-1`, "The harbour", "<img");
  await tryPage(`${url}/staff`, "workbench", ".css");
}
