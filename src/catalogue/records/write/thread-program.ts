// What a `WriterThread` runs. It answers each step with whether it was written.
import { on } from "node:events";
import { parentPort, workerData } from "node:worker_threads";
import { openStore } from "../../../store/store.ts";
import { Batch, type BatchIdentity, type BatchOptions } from "./batch.ts";

export interface WriterThreadData {
  address: string;
  options: BatchOptions;
  identity: BatchIdentity;
  lock: string | undefined;
}

if (!parentPort) throw new Error("This runs only as a thread.");
const { address, options, identity, lock }: WriterThreadData = workerData;
const store = await openStore(address, undefined, { create: false });
const batch = new Batch({ store, now: () => new Date() }, options, identity);
batch.lock = lock;

for await (const [changes] of on(parentPort, "message")) {
  if (changes === null) break;
  const written = batch.writeValidatedStep(JSON.parse(changes)).then(() => true);
  parentPort.postMessage(await written.catch(() => false));
}
await store.close();
