import type { Command } from "commander";
import type { VerifyFault, VerifyReport } from "../../catalogue/verify/report.ts";
import { withCatalogue } from "../context.ts";
import { plural, printResult, progressDisplay, toTerminalLine } from "../output.ts";

interface Flags {
  repair?: boolean;
  relink?: string;
}

const advice: { kinds: VerifyFault["kind"][]; line: string }[] = [
  {
    kinds: ["original missing", "original changed"],
    line: "To bring originals back from a folder of copies: fototeca verify --relink DIR",
  },
  {
    kinds: ["derivative missing", "derivative changed"],
    line: "To make derivatives again from sound originals: fototeca verify --repair",
  },
  {
    kinds: ["database", "record"],
    line: "The database cannot be repaired here. Restore it from a backup or an archive.",
  },
];

function formatFault({ message, path, records, repaired }: VerifyFault): string {
  const where = path && [path, ...records.map((id) => `record ${id}`)].join(", ");
  return toTerminalLine(`${repaired ? "repaired" : "fault"}: ${message}${where ? ` (${where})` : ""}`);
}

function summaryLines({ records, originals, faults, unused, cold }: VerifyReport): string[] {
  const unrepaired = faults.filter(({ repaired }) => !repaired);
  const applicableAdvice = advice.filter(({ kinds }) => unrepaired.some(({ kind }) => kinds.includes(kind)));
  const repaired = faults.length > unrepaired.length ? `, ${faults.length - unrepaired.length} repaired` : "";
  return [
    ...faults.map(formatFault),
    ...(unused.length > 0 ? [`No record names ${plural(unused.length, "stored original")}; --json lists them.`] : []),
    ...(cold.length > 0 ? [`Not checked: ${plural(cold.length, "original")} in cold storage; --json lists them.`] : []),
    `Checked ${plural(records, "record")} and ${plural(originals - cold.length, "original")}: ${plural(faults.length, "fault")}${repaired}.`,
    ...applicableAdvice.map(({ line }) => line),
  ];
}

async function run(flags: Flags, command: Command): Promise<void> {
  const { verifyCatalogue } = await import("../../catalogue/verify/verify.ts");
  const progress = progressDisplay();
  const report = await withCatalogue(command, "refuse", (catalogue) =>
    verifyCatalogue(catalogue, { ...flags, onProgress: progress.show }),
  ).finally(progress.clear);
  printResult(command, report, () => summaryLines(report));
  if (!report.ok) process.exitCode = 1;
}

export const verifyCommand = (program: Command) =>
  program
    .command("verify")
    .description("check every stored file against its checksum, and the database")
    .option("--repair", "make missing or changed derivatives again")
    .option("--relink <dir>", "also look in this folder, by checksum, for missing or changed originals")
    .action(run);
