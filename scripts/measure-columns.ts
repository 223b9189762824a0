// Scores the proposed mappings of a folder of tables against its labels.tsv, which has the columns file, header,
// standing (public, private, flag or other) and meaning. An optional fifth, targets, lists the right targets with "|"
// between them; it is empty where no element fits. Without it, they are inferred from the meaning.
// Usage: npx tsx scripts/measure-columns.ts [--totals] FOLDER...
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { recogniseFile } from "../src/formats/readers/registry.ts";
import { isStaffTarget } from "../src/formats/table/proposal/by-values.ts";
import type { ColumnProposal } from "../src/formats/table/proposal/proposal.ts";
import { openTableSource } from "../src/formats/table/source.ts";
import { Refusal } from "../src/problems/refusal.ts";
import { acceptedTargets } from "./measure-columns/accepted.ts";

interface Label {
  file: string;
  header: string;
  standing: string;
  meaning: string;
  accepted: string[];
}

function readLabels(folder: string): Label[] {
  const [head = "", ...lines] = readFileSync(join(folder, "labels.tsv"), "utf8").split(/\r?\n/).filter(Boolean);
  const hasTargets = head.split("\t")[4]?.trim() === "targets";
  return lines.map((line) => {
    const [file = "", header = "", standing = "", meaning = "", targets = ""] = line.split("\t");
    const listed = targets.split("|").flatMap((target) => target.trim() || []);
    return { file, header, standing, meaning, accepted: hasTargets ? listed : acceptedTargets(meaning) };
  });
}

/** None for a file that is refused. */
async function proposedColumns(path: string): Promise<ColumnProposal[]> {
  try {
    const { file, reader } = await recogniseFile(path, undefined);
    return reader.yields === "table" ? (await openTableSource(reader, file, {})).proposal.columns : [];
  } catch (error) {
    if (error instanceof Refusal) return [];
    throw error;
  }
}

const comparable = (header: string) =>
  header
    .replace(/ \(\d+\)$/, "")
    .replace(/\s+/g, " ")
    .trim();

/** Takes the column out of the list, since a header that occurs twice has two labels. */
function takeColumn(columns: ColumnProposal[], header: string): ColumnProposal | undefined {
  const at = columns.findIndex((column) => comparable(column.header) === comparable(header));
  return at < 0 ? undefined : columns.splice(at, 1)[0];
}

function verdictOf({ standing, accepted }: Label, column: ColumnProposal | undefined): string {
  const to = column?.suggested?.to ?? "keep";
  const isShown = column?.outcome === "sure" && !isStaffTarget(to);
  if (standing === "private") return isShown ? "private: made public" : "private: kept from the public";
  if (!column) return "public: column not found";
  if (isShown && accepted.length === 0) return "public: shown, label not understood";
  if (isShown) return accepted.includes(to) ? "public: right" : "public: wrong";
  return column.outcome === "likely" && accepted.includes(to) ? "public: hidden, rightly suggested" : "public: hidden";
}

const { values, positionals } = parseArgs({ options: { totals: { type: "boolean" } }, allowPositionals: true });
for (const folder of positionals) {
  const labels = readLabels(folder);
  const counts = new Map([
    ["public: right", 0],
    ["public: wrong", 0],
    ["private: made public", 0],
  ]);
  for (const file of new Set(labels.map((label) => label.file))) {
    const columns = await proposedColumns(join(folder, file));
    for (const label of labels.filter((each) => each.file === file)) {
      const column = takeColumn(columns, label.header);
      if (label.standing !== "public" && label.standing !== "private") continue;
      const verdict = verdictOf(label, column);
      counts.set(verdict, (counts.get(verdict) ?? 0) + 1);
      const isFine = verdict === "public: right" || verdict === "private: kept from the public";
      if (!isFine && !values.totals)
        console.log(
          [verdict, file, label.header, label.meaning, column?.suggested?.to, column?.reason.code].join("\t"),
        );
    }
  }
  console.log(folder);
  for (const [verdict, count] of [...counts].sort()) {
    const total = labels.filter(({ standing }) => verdict.startsWith(standing)).length;
    console.log(`  ${verdict}: ${count} of ${total} (${((100 * count) / (total || 1)).toFixed(1)}%)`);
  }
}
