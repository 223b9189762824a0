import type { Command } from "commander";
import { withCatalogue } from "../context.ts";
import { integerParser } from "../flags.ts";
import { formatColumns, printResult } from "../output.ts";

const run = ({ limit }: { limit: number }, command: Command) =>
  withCatalogue(command, "refuse", async (catalogue) => {
    const { listBatchesWithState } = await import("../../catalogue/import/import-lock.ts");
    const batches = await listBatchesWithState(catalogue, limit);
    printResult(command, batches, () =>
      formatColumns(
        batches.map(({ id, startedAt, state, author, label }) => [
          id,
          startedAt.slice(0, 16).replace("T", " "),
          author,
          state === "finished"
            ? label
            : `${label} (${state}${state === "interrupted" ? ": run it again, or undo it" : ""})`,
        ]),
      ),
    );
  });

export const batchesCommand = (program: Command) =>
  program
    .command("batches")
    .description("list the latest imports and edits")
    .option("--limit <number>", "how many", integerParser(1, 1_000_000), 20)
    .action(run);
