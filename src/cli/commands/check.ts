import { once } from "node:events";
import type { Command } from "commander";
import type { ReportedFinding } from "../../catalogue/check/check.ts";
import { currentAuthor, globalOptions, withCatalogue } from "../context.ts";
import { plural, progressDisplay, toTerminalLine, truncate } from "../output.ts";

interface Flags {
  profile?: string;
  fix?: boolean;
}

function formatFinding({ id, code, rule, severity, message, fix }: ReportedFinding): string {
  const finding = toTerminalLine(`${code ?? id}: ${severity} (${rule}): ${message}`);
  return fix ? `${finding}\n  fix: ${truncate(toTerminalLine(fix), 200)}\n` : `${finding}\n`;
}

/** Findings are printed as they come, since a large catalogue may have millions. */
async function write(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, "drain");
}

const run = ({ profile, fix }: Flags, command: Command) =>
  withCatalogue(command, "refuse", async (catalogue) => {
    const { checkCatalogue } = await import("../../catalogue/check/check.ts");
    const { fixCatalogue } = await import("../../catalogue/check/fix.ts");
    const { json } = globalOptions(command);
    const progress = progressDisplay();
    const options = { profile, author: currentAuthor(), onProgress: progress.show };
    const { batch, fixed } = fix
      ? await fixCatalogue(catalogue, options).finally(progress.clear)
      : { batch: null, fixed: 0 };

    const counts = { error: 0, warning: 0, fixable: 0 };
    const opening = '{"findings":[';
    let started = false;
    for await (const finding of checkCatalogue(catalogue, options)) {
      progress.clear();
      const prefix = started ? "," : opening;
      await write(json ? prefix + JSON.stringify(finding) : formatFinding(finding));
      started = true;
      counts[finding.severity]++;
      if (finding.fix !== null) counts.fixable++;
    }
    progress.clear();
    const summary = [
      batch && `${plural(fixed, "correction")} made. To take them back: fototeca undo ${batch}`,
      `${plural(counts.error, "error")}, ${plural(counts.warning, "warning")}.`,
      counts.fixable > 0 && `--fix would mend ${counts.fixable.toLocaleString("en")}.`,
    ];
    const closing = `${started ? "" : opening}],"batch":${JSON.stringify(batch)},"fixed":${fixed}}`;
    await write(`${json ? closing : summary.filter(Boolean).join("\n")}\n`);
    if (counts.error > 0) process.exitCode = 1;
  });

export const checkCommand = (program: Command) =>
  program
    .command("check")
    .description("check records against their profile's obligations and style rules")
    .option("--profile <name>", "check every record by this profile, not by its collection's")
    .option("--fix", "apply the safe fixes, as one batch that can be undone, and list what is left")
    .action(run);
