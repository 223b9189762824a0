import type { Command } from "commander";
import { currentAuthor, withCatalogue } from "../context.ts";
import { plural, printResult, progressDisplay, toTerminalLine } from "../output.ts";

const run = (batch: string, { keepLaterEdits }: { keepLaterEdits?: boolean }, command: Command) =>
  withCatalogue(command, "refuse", async (catalogue) => {
    const { UndoBlocked, undoBatch } = await import("../../catalogue/records/write/undo.ts");
    const progress = progressDisplay();
    const report = await undoBatch(catalogue, batch, {
      keepLaterEdits,
      author: currentAuthor(),
      onProgress: progress.show,
    })
      .catch((error) => {
        if (error instanceof UndoBlocked)
          error.message += "\nTo leave these as they are and undo the rest, add --keep-later-edits.";
        throw error;
      })
      .finally(progress.clear);
    for (const { id, label, reason } of report.kept)
      console.error(`warning: kept ${toTerminalLine(label)} (${id}): ${reason}`);
    printResult(command, report, () =>
      report.batch
        ? [
            `${plural(report.removed, "record")} removed, ${report.reverted} changed back.`,
            `To redo: fototeca undo ${report.batch}`,
          ]
        : ["Nothing of that batch is left to undo."],
    );
  });

export const undoCommand = (program: Command) =>
  program
    .command("undo")
    .description("take back an import or any other batch")
    .argument("<batch>", "its id, as `import` and `batches` print it")
    .option("--keep-later-edits", "where later work is in the way, leave it and undo the rest")
    .action(run);
