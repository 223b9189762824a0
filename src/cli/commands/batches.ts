import type { Command } from "commander";
import { withCatalogue } from "../context.ts";
import { wholeNumber } from "../flags.ts";
import { columns, print } from "../output.ts";

const run = ({ limit }: { limit: number }, command: Command) =>
  withCatalogue(command, "refuse", async (catalogue) => {
    const { batchesWithStates } = await import("../../catalogue/import/turn.ts");
    const batches = await batchesWithStates(catalogue, limit);
    print(command, batches, () =>
      columns(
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
    .option("--limit <number>", "how many", wholeNumber(1, 1_000_000), 20)
    .action(run);
