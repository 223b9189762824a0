import type { Command } from "commander";
import { withCatalogue } from "../context.ts";
import { wholeNumber } from "../flags.ts";
import { columns, print } from "../output.ts";

const run = ({ limit }: { limit: number }, command: Command) =>
  withCatalogue(command, "refuse", async (catalogue) => {
    const { listBatches } = await import("../../catalogue/read/records.ts");
    const batches = await listBatches(catalogue, limit);
    print(command, batches, () =>
      columns(
        batches.map(({ id, startedAt, finishedAt, author, label }) => [
          id,
          startedAt.slice(0, 16).replace("T", " "),
          author,
          finishedAt ? label : `${label} (not finished)`,
        ]),
      ),
    );
  });

export const batchesCommand = (program: Command) =>
  program
    .command("batches")
    .description("list the latest imports and edits")
    .option("--limit <number>", "how many", wholeNumber(1, 1_000_000), 20)
    .action(run);
