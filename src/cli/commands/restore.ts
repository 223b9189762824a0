import type { Command } from "commander";
import type { RestoreReport } from "../../catalogue/archive/restore.ts";
import { withCatalogue } from "../context.ts";
import { oneLine, plural, print, progressDisplay } from "../output.ts";
import { showArchiveProblems } from "./archive.ts";

const lines = ({ records, originals, administrators }: RestoreReport) => [
  `Restored ${plural(records, "record")} and ${plural(originals, "original")}.`,
  ...(administrators.length > 0 ? ["An archive holds no passwords. To sign in, give an administrator a new one:"] : []),
  ...administrators.map((login) => `  fototeca user reset ${oneLine(login)}`),
];

async function run(folder: string, _flags: unknown, command: Command): Promise<void> {
  const { prepareRestore, restoreChecked } = await import("../../catalogue/archive/restore.ts");
  const { show, clear } = progressDisplay();
  const report = await withCatalogue(command, "pretend", (catalogue) => prepareRestore(catalogue, folder, show))
    .then((checked) => withCatalogue(command, "create", (catalogue) => restoreChecked(catalogue, checked, show)))
    .finally(clear);
  showArchiveProblems(report);
  print(command, report, () => lines(report));
}

export const restoreCommand = (program: Command) =>
  program
    .command("restore")
    .description("rebuild a catalogue from its archive, in a new or empty one")
    .argument("<dir>", "a folder that `archive` has written")
    .action(run);
