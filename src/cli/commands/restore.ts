import type { Command } from "commander";
import type { RestoreReport } from "../../catalogue/archive/restore.ts";
import { withCatalogue } from "../context.ts";
import { plural, printResult, progressDisplay, toTerminalLine } from "../output.ts";
import { showArchiveProblems } from "./archive.ts";

const summaryLines = ({ records, originals, administrators }: RestoreReport) => [
  `Restored ${plural(records, "record")} and ${plural(originals, "original")}.`,
  ...(administrators.length > 0 ? ["An archive holds no passwords. To sign in, give an administrator a new one:"] : []),
  ...administrators.map((login) => `  fototeca user reset ${toTerminalLine(login)}`),
];

async function run(folder: string, _flags: unknown, command: Command): Promise<void> {
  const { prepareRestore, restoreCheckedBag } = await import("../../catalogue/archive/restore.ts");
  const { show, clear } = progressDisplay();
  const report = await withCatalogue(command, "pretend", (catalogue) => prepareRestore(catalogue, folder, show))
    .then((checked) => withCatalogue(command, "create", (catalogue) => restoreCheckedBag(catalogue, checked, show)))
    .finally(clear);
  showArchiveProblems(report);
  printResult(command, report, () => summaryLines(report));
}

export const restoreCommand = (program: Command) =>
  program
    .command("restore")
    .description("rebuild a catalogue from its archive, in a new or empty one")
    .argument("<dir>", "a folder that `archive` has written")
    .action(run);
