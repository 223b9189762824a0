import type { Command } from "commander";
import type { BatchSummary } from "../../model/records/record.ts";
import { withCatalogue } from "../context.ts";
import { integerParser } from "../flags.ts";
import { formatColumns, printResult } from "../output.ts";

function labelWithState({ label, state }: Pick<BatchSummary, "label"> & { state: string }): string {
  if (state === "finished") return label;
  if (state === "interrupted") return `${label} (interrupted: run it again, or undo it)`;
  return `${label} (${state})`;
}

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
          labelWithState({ label, state }),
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
