import { once } from "node:events";
import type { Command } from "commander";
import type { ReportedFinding } from "../../catalogue/check/check.ts";
import type { RuleCount } from "../../catalogue/check/rules.ts";
import { currentAuthor, globalOptions, withCatalogue } from "../context.ts";
import { formatColumns, plural, progressDisplay, toTerminalLine, truncate } from "../output.ts";

interface Flags {
  profile?: string;
  rule?: string[];
  group?: boolean;
  fix?: boolean;
}

function formatFinding({ id, code, rule, severity, message, fix }: ReportedFinding): string {
  const finding = toTerminalLine(`${code ?? id}: ${severity} (${rule}): ${message}`);
  return fix ? `${finding}\n  fix: ${truncate(toTerminalLine(fix), 200)}\n` : `${finding}\n`;
}

const formatCounts = (counts: RuleCount[]) =>
  formatColumns([
    ["Rule", "Errors", "Warnings", "Fixable"],
    ...counts.map(({ rule, errors, warnings, fixable }) => [rule, ...[errors, warnings, fixable].map(String)]),
  ]).join("\n");

/** Findings are printed as they come, since a large catalogue may have millions. */
async function write(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, "drain");
}

const run = ({ profile, rule, group, fix }: Flags, command: Command) =>
  withCatalogue(command, "refuse", async (catalogue) => {
    const { checkCatalogue } = await import("../../catalogue/check/check.ts");
    const { fixCatalogue } = await import("../../catalogue/check/fix.ts");
    const { RuleCounts } = await import("../../catalogue/check/rules.ts");
    const { json } = globalOptions(command);
    const progress = progressDisplay();
    const options = { profile, rule, group, author: currentAuthor(), onProgress: progress.show };
    const { batch, fixed } = fix
      ? await fixCatalogue(catalogue, options).finally(progress.clear)
      : { batch: null, fixed: 0 };

    const counts = new RuleCounts();
    const opening = '{"findings":[';
    let last: ReportedFinding | undefined;
    for await (const finding of checkCatalogue(catalogue, options)) {
      progress.clear();
      const prefix = last ? "," : opening;
      const heading = group && finding.rule !== last?.rule ? `${last ? "\n" : ""}Rule ${finding.rule}\n` : "";
      await write(json ? prefix + JSON.stringify(finding) : heading + formatFinding(finding));
      last = finding;
      counts.add(finding);
    }
    progress.clear();
    const fixable = counts.total("fixable");
    const summary = [
      group && last && `\n${formatCounts(counts.list())}`,
      batch && `${plural(fixed, "correction")} made. To take them back: fototeca undo ${batch}`,
      `${plural(counts.total("errors"), "error")}, ${plural(counts.total("warnings"), "warning")}.`,
      fixable > 0 && `--fix would mend ${fixable.toLocaleString("en")}.`,
    ];
    const rules = group ? `"rules":${JSON.stringify(counts.list())},` : "";
    const closing = `${last ? "" : opening}],${rules}"batch":${JSON.stringify(batch)},"fixed":${fixed}}`;
    await write(`${json ? closing : summary.filter(Boolean).join("\n")}\n`);
    if (counts.total("errors") > 0) process.exitCode = 1;
  });

export const checkCommand = (program: Command) =>
  program
    .command("check")
    .description("check records against their profile's obligations and style rules")
    .option("--profile <name>", "check every record by this profile, not by its collection's")
    .option(
      "--rule <rule>",
      "only this rule or section, such as 4.5, 19 or obligation, also for --fix; may be repeated",
      (rule, earlier: string[] = []) => [...earlier, rule],
    )
    .option("--group", "list the findings rule by rule, and count them for each")
    .option("--fix", "apply the safe fixes, as one batch that can be undone, and list what is left")
    .action(run);
