import type { Command } from "commander";
import type { HarvestOptions, HarvestReport } from "../../catalogue/import/harvest/harvest.ts";
import { parseHarvestTarget } from "../../catalogue/import/harvest/target.ts";
import { describeProblem } from "../../catalogue/import/report.ts";
import { currentAuthor, withCatalogue } from "../context.ts";
import { plural, printResult, progressDisplay, toTerminalLine } from "../output.ts";

const MAX_WARNINGS_SHOWN = 20;

function summaryLines(
  { batch, created, updated, unchanged, skipped, withdrawn, harvest }: HarvestReport,
  flags: HarvestOptions,
) {
  const records = plural(created + updated + unchanged + skipped, "record");
  const since = harvest.from ? ` changed since ${harvest.from}` : "";
  return [
    harvest.resumed && "Went on from where the last harvest broke off.",
    `${records}${since}: ${created} created, ${updated} updated, ${unchanged} unchanged, ${skipped} skipped.`,
    harvest.deleted > 0 && `Deleted at the source, and put in the bin: ${harvest.deleted}.`,
    harvest.revived > 0 && `Back at the source, and taken out of the bin: ${harvest.revived}.`,
    withdrawn > 0 && `Withdrawn, because the source now holds them back: ${withdrawn}.`,
    created > 0 && !flags.approve && "The new records are drafts. Harvest with --full --approve to make them public.",
    batch !== null && `To take it back: fototeca undo ${batch}`,
  ].filter((line) => line !== false);
}

function showProblems({ problems }: HarvestReport): void {
  const aboutRecords = problems.filter(({ severity, row }) => severity === "warning" && row !== null);
  const hidden = new Set(aboutRecords.slice(MAX_WARNINGS_SHOWN));
  for (const problem of problems)
    if (!hidden.has(problem)) console.error(`${problem.severity}: ${toTerminalLine(describeProblem(problem))}`);
  if (hidden.size > 0) console.error(`… and ${plural(hidden.size, "more warning")}; --json lists them all.`);
}

async function run(address: string, flags: HarvestOptions, command: Command): Promise<void> {
  // Refused before a catalogue is made for it.
  parseHarvestTarget(address);
  const { harvest } = await import("../../catalogue/import/harvest/harvest.ts");
  const progress = progressDisplay();
  const stopping = new AbortController();
  const stop = () => stopping.abort();
  process.once("SIGINT", stop);
  const options = { ...flags, author: currentAuthor(), onProgress: progress.show, signal: stopping.signal };
  const report = await withCatalogue(command, "create", (catalogue) => harvest(catalogue, address, options)).finally(
    () => {
      process.off("SIGINT", stop);
      progress.clear();
    },
  );
  showProblems(report);
  printResult(command, report, () => summaryLines(report, flags));
  if (report.problems.some(({ severity }) => severity === "error")) process.exitCode = 1;
}

export const harvestCommand = (program: Command) =>
  program
    .command("harvest")
    .description("bring in an OAI-PMH repository's records, or what has changed since the last time")
    .argument("<url>", "the repository's base URL")
    .option("--set <spec>", "only this set")
    .option(
      "--metadata-prefix <prefix>",
      "a Dublin Core, MARCXML, MODS, METS, LIDO or EDM format of the repository (default: oai_dc)",
    )
    .option("--collection <title>", "the collection for new records (default: the repository's name)")
    .option("--institute <name>", "the institute that holds that collection")
    .option("--approve", "approve the records, and a collection that the harvest makes")
    .option("--full", "ask for everything again, and find deletions that were not announced")
    .option("--contact <e-mail>", "sent to the repository, so that its keepers can reach you")
    .action(run);
