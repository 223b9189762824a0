import { once } from "node:events";
import type { Command } from "commander";
import { withCatalogue } from "../context.ts";
import { wholeNumber } from "../flags.ts";
import { print } from "../output.ts";

async function run({ lease }: { lease: number }, command: Command): Promise<void> {
  const { startWorker } = await import("../../catalogue/scans/worker.ts");
  await withCatalogue(command, "refuse", async (catalogue) => {
    const worker = startWorker(catalogue, { lease: lease * 1000 });
    const stopped = Promise.race([once(process, "SIGINT"), once(process, "SIGTERM")]);
    print(command, { catalogue: catalogue.name }, () => [`Working on the uploads of ${catalogue.name}.`]);
    await stopped;
    await worker.stop();
  });
}

export const workerCommand = (program: Command) =>
  program
    .command("worker")
    .description("make tiles and previews of uploaded scans, beside the servers of a catalogue")
    .option("--lease <seconds>", "how soon others take over its jobs if it dies", wholeNumber(1, 3600), 30)
    .action(run);
