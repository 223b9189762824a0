// What a `PageThread` runs. It has its own connection and its own copy of the index, and follows the change log before
// every page, as another process would.
import { on } from "node:events";
import { parentPort, workerData } from "node:worker_threads";
import { openCatalogue } from "../../../catalogue/catalogue.ts";
import { publicReader } from "../../../catalogue/records/read/reader.ts";
import { createBaseUrl } from "../../base-url.ts";
import { createPageMaker, type PageJob } from "../make-page.ts";
import type { PageReply } from "../send.tsx";

export interface PageThreadData {
  address: string;
  baseUrl: string | undefined;
}

export type ToThread = { id: number; job: PageJob } | "stop";
export type FromThread = { id: number; reply: PageReply | undefined } | "ready";

const port = parentPort;
if (!port) throw new Error("This runs only as a thread.");
const send = (message: FromThread) => port.postMessage(message);
const { address, baseUrl }: PageThreadData = workerData;
const catalogue = await openCatalogue(address, { create: false });
catalogue.index.savesSnapshot = false;
const makePage = createPageMaker({ reader: publicReader(catalogue), urls: createBaseUrl(baseUrl) });
await catalogue.index.withProjection("public", catalogue.today(), () => undefined);
send("ready");

for await (const [received] of on(port, "message")) {
  const message: ToThread = received;
  if (message === "stop") break;
  // After an error the main thread makes the page itself, and so refuses or logs as for any request.
  send({ id: message.id, reply: await makePage(message.job).catch(() => undefined) });
}
await catalogue.close();
