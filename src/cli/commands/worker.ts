import { once } from "node:events";
import type { Command } from "commander";
import { withCatalogue } from "../context.ts";
import { integerParser } from "../flags.ts";
import { printResult } from "../output.ts";

async function run({ lease }: { lease: number }, command: Command): Promise<void> {
  const { startUploadWorker } = await import("../../catalogue/scans/worker.ts");
  await withCatalogue(command, "refuse", async (catalogue) => {
    const worker = startUploadWorker(catalogue, { lease: lease * 1000 });
    const stopped = Promise.race([once(process, "SIGINT"), once(process, "SIGTERM")]);
    printResult(command, { catalogue: catalogue.name }, () => [`Working on the uploads of ${catalogue.name}.`]);
    await stopped;
    await worker.stop();
  });
}

export const workerCommand = (program: Command) =>
  program
    .command("worker")
    .description("make tiles and previews of uploaded scans, beside the servers of a catalogue")
    .option("--lease <seconds>", "how soon others take over its jobs if it dies", integerParser(1, 3600), 30)
    .action(run);
