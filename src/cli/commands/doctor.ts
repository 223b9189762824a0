import type { Command } from "commander";
import type { DoctorReport } from "../../catalogue/doctor/doctor.ts";
import { globalOptions } from "../context.ts";
import { baseUrlFlag, integerParser } from "../flags.ts";
import { formatColumns, plural, printResult } from "../output.ts";

interface Flags {
  baseUrl?: string;
  minFree: number;
}

function reportLines({ checks }: DoctorReport): string[] {
  const count = (wanted: string) => checks.filter(({ status }) => status === wanted).length;
  return [
    ...formatColumns(
      checks.map(({ status, check, message }) => [status === "failed" ? "FAILED" : status, check, message]),
    ),
    "",
    `${plural(count("failed"), "failure")}, ${plural(count("warning"), "warning")}. Nothing was changed.`,
  ];
}

async function run(flags: Flags, command: Command): Promise<void> {
  const { examineInstallation } = await import("../../catalogue/doctor/doctor.ts");
  const { catalogue, files } = globalOptions(command);
  const report = await examineInstallation(catalogue, { ...flags, files, environment: process.env });
  printResult(command, report, () => reportLines(report));
  if (!report.ok) process.exitCode = 1;
}

export const doctorCommand = (program: Command) =>
  program
    .command("doctor")
    .description("check the installation, and say what to do about each fault")
    .addOption(baseUrlFlag())
    .option("--min-free <gigabytes>", "the room that each disk must have", integerParser(0, 1_000_000_000), 2)
    .action(run);
