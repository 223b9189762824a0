// What a double-click does: serves the catalogue and opens the browser, or opens the server that runs already.
import { get } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import type { Command } from "commander";
import { requireRestoreSecret } from "../../catalogue/access/setup.ts";
import { LaunchLock, type ServerLinks } from "../../catalogue/launch-lock.ts";
import { Refusal } from "../../problems/refusal.ts";
import { serve } from "../commands/serve.ts";
import { globalOptions, withCatalogue } from "../context.ts";
import { printResult } from "../output.ts";
import { openBrowser } from "./browser.ts";
import { catalogueInDocuments } from "./documents.ts";
import { freePort } from "./free-port.ts";

const HOST = "127.0.0.1";
const POLL_MS = 200;
const SILENT_POLLS = 25;

const openStartPage = ({ url, setup }: ServerLinks) => openBrowser(setup ?? `${url}/staff`);

/** False while a server is stopping. Not by `fetch`, which refuses some ports. */
const answers = ({ url }: ServerLinks) =>
  new Promise<boolean>((resolve) => {
    const options = { agent: false, signal: AbortSignal.timeout(5000) };
    const request = get(`${url}/healthz`, options, (reply) => resolve(reply.resume().statusCode === 200));
    request.on("error", () => resolve(false));
  });

/** The first start's link is used again, since a new one would break a form that is half filled in. */
async function unusedSetupLink(command: Command, setup: string | undefined): Promise<string | undefined> {
  if (!setup) return undefined;
  try {
    const secret = new URL(setup).hash.slice(1);
    await withCatalogue(command, "refuse", ({ store }) => requireRestoreSecret(store.db, secret));
    return setup;
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

async function openRunningServer(command: Command, { url, setup }: ServerLinks): Promise<void> {
  const links = { url, setup: await unusedSetupLink(command, setup) };
  printResult(command, links, () => [`Fototeca is running already, at ${url}/`]);
  openStartPage(links);
}

async function startServer(command: Command, lock: LaunchLock, preferredPort: number): Promise<void> {
  // Closing the window sends this, on Windows too.
  process.on("SIGHUP", () => process.emit("SIGTERM"));
  const port = await freePort(preferredPort, HOST);
  await serve({ port, host: HOST, worker: true, logLevel: "error" }, command, async (links) => {
    await lock.announce(links);
    console.error("Leave this window open while you work. To stop Fototeca, close it.");
    openStartPage(links);
  });
}

export async function launch(command: Command, preferredPort: number): Promise<void> {
  const isNamed = command.getOptionValueSourceWithGlobals("catalogue") !== "default";
  if (!isNamed) command.parent?.setOptionValue("catalogue", catalogueInDocuments());
  const { name, folder } = await withCatalogue(command, "create", async (catalogue) => catalogue);
  if (!globalOptions(command).json) console.log(`Your catalogue is in ${name}`);
  const lock = new LaunchLock(folder);
  for (let polls = 0; ; polls++) {
    const release = await lock.acquire();
    if (release) return startServer(command, lock, preferredPort).finally(release);
    const links = await lock.links();
    if (links && (await answers(links))) return openRunningServer(command, links);
    if (polls === SILENT_POLLS)
      console.error("Waiting for the Fototeca that has this catalogue open. If it is on another computer, close it.");
    await sleep(POLL_MS);
  }
}
