import type { Command } from "commander";
import type { ArchiveReport } from "../../catalogue/archive/archive.ts";
import { withCatalogue } from "../context.ts";
import { plural, printResult, progressDisplay, toTerminalLine } from "../output.ts";

export function showArchiveProblems({ problems }: Pick<ArchiveReport, "problems">): void {
  for (const { severity, message } of problems) console.error(`${severity}: ${toTerminalLine(message)}`);
  if (problems.some(({ severity }) => severity === "error")) process.exitCode = 1;
}

async function run(folder: string, { repair }: { repair?: boolean }, command: Command): Promise<void> {
  const { archiveCatalogue } = await import("../../catalogue/archive/archive.ts");
  const progress = progressDisplay();
  const report = await withCatalogue(command, "refuse", (catalogue) =>
    archiveCatalogue(catalogue, folder, { repair, onProgress: progress.show }),
  ).finally(progress.clear);
  showArchiveProblems(report);
  printResult(command, report, () => [
    `${folder} holds ${plural(report.records, "record")} in ${plural(report.files, "file")}; ${report.written} written.`,
  ]);
}

export const archiveCommand = (program: Command) =>
  program
    .command("archive")
    .description("write the whole catalogue as readable XML with its originals, or bring that up to date")
    .argument("<dir>", "a new folder, or this catalogue's archive")
    .option("--repair", "read every file of the archive, and write again those that are damaged")
    .action(run);
