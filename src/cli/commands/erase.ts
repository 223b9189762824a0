import type { Command } from "commander";
import type { ErasureNote, ErasurePreview } from "../../api/erasure.ts";
import { currentAuthor, withCatalogue } from "../context.ts";
import { formatColumns, plural, printResult, toTerminalLine } from "../output.ts";

interface Flags {
  undoneImports?: boolean;
  reason?: string;
  confirm?: string;
}

const describeFiles = ({ originals, bytes }: Pick<ErasureNote, "originals" | "bytes">) =>
  `${plural(originals, "original")} (${(bytes / 1e6).toLocaleString("en", { maximumFractionDigits: 1 })} MB)`;

const bullets = (lines: string[]) => lines.map((line) => `  - ${toTerminalLine(line)}`);

const previewLines = (preview: ErasurePreview) => [
  "This would erase for good:",
  ...bullets([
    ...preview.records.map(({ id, kind, label }) => `${label} (${kind} ${id})`),
    `In all ${preview.counts.map(({ kind, count }) => plural(count, kind.replace("-", " "))).join(", ")}.`,
    `${plural(preview.revisions, "revision")}, and ${describeFiles(preview)} with the pictures made from them.`,
    ...preview.alsoErased.map(({ message }) => message),
  ]),
  "This would stay:",
  ...bullets(preview.kept.map(({ message }) => message)),
  `Nothing is erased yet. To do it, add: --reason "WHY" --confirm ${preview.confirm}`,
];

const erase = (ids: string[], { undoneImports, reason = "", confirm }: Flags, command: Command) =>
  withCatalogue(command, "refuse", async (catalogue) => {
    const { eraseRecords, previewErasure } = await import("../../catalogue/erasure/erase.ts");
    if (confirm === undefined) {
      const preview = await previewErasure(catalogue, { ids, undoneImports });
      return printResult(command, preview, () => previewLines(preview));
    }
    const result = await eraseRecords(catalogue, { ids, undoneImports, reason, confirm, author: currentAuthor() });
    printResult(command, result, () => [
      `Erased ${plural(result.note.records, "record")} and ${describeFiles(result.note)}.`,
      "Bring your backup up to date, so that it loses them too.",
    ]);
    if (!result.unfinished) return;
    console.error(result.unfinished.message);
    process.exitCode = 1;
  });

export const eraseCommand = (program: Command) =>
  program
    .command("erase")
    .description("destroy records in the bin for good; without --confirm, say what would go and what would stay")
    .argument("[ids...]", "the records' ids")
    .option("--undone-imports", "in place of ids: all that undone imports have left in the bin")
    .option("--reason <text>", "why; it is kept, so name nobody")
    .option("--confirm <code>", "the code that the same command prints without this flag")
    .action(erase);

const list = ({ finish }: { finish?: boolean }, command: Command) =>
  withCatalogue(command, "refuse", async (catalogue) => {
    const { listAllErasures } = await import("../../catalogue/erasure/finish.ts");
    const result = await listAllErasures(catalogue, { finish });
    printResult(command, result, () =>
      formatColumns(
        result.notes.map(({ at, author, ids, records, reason }) => [
          at.slice(0, 16).replace("T", " "),
          author,
          ids.length > 1 ? `${ids[0]} and ${ids.length - 1} more` : ids.join(),
          plural(records, "record"),
          reason,
        ]),
      ),
    );
    if (result.isUnfinished)
      console.error("warning: an erasure has left traces on the disk. Add --finish to clear them.");
  });

export const erasuresCommand = (program: Command) =>
  program
    .command("erasures")
    .description("list who erased which records for good, when and why")
    .option("--finish", "first clear the disk of what an interrupted erasure has left")
    .action(list);
