// What the dry run, the import and the undo do, in their own process.
import { relative, sep } from "node:path";
import { exchangeSource } from "../../formats/exchange-sources.ts";
import { validMapping } from "../../formats/table/mapping/mapping.ts";
import { tableSource } from "../../formats/table/source.ts";
import { Forbidden } from "../../model/accounts/refusals.ts";
import { atLeast } from "../../model/accounts/roles.ts";
import type { User } from "../../model/accounts/user.ts";
import type { Choices, ImportTask, Outcome } from "../../model/api/imports.ts";
import { labelOf } from "../../model/records/naming.ts";
import { chunksOf } from "../../store/chunks.ts";
import { recordsInBatch } from "../../store/history.ts";
import { recordsBy } from "../../store/records.ts";
import type { Catalogue } from "../catalogue.ts";
import { importFiles } from "../import/import.ts";
import type { ImportOptions } from "../import/options.ts";
import type { ImportReport } from "../import/report.ts";
import type { Progress, ProgressReport } from "../progress.ts";
import { loadLineage } from "../read/graph.ts";
import { authorOf, type Staff } from "../staff/staff.ts";
import { importSkos, isSkos } from "../thesauri/import.ts";
import { undoBatch } from "../write/undo.ts";
import { type Contents, contentsOf } from "./files.ts";
import { guardedFor } from "./guarded.ts";
import { reworded } from "./wording.ts";

export interface Order {
  folder: string;
  /** The folder of the uploaded files. */
  root: string;
  user: User;
  task: ImportTask;
  choices: Choices;
  batch: string | null;
  keepLaterEdits?: boolean;
}

export type News = { progress: ProgressReport } | { batch: string } | { outcome: Outcome | null } | { failure: string };

const LISTED = 1000;

async function read(staff: Staff, { folder, chosen, scans }: Contents, choices: Choices, given: ImportOptions) {
  const { file: _file, columns, ...chosenOptions } = choices;
  const options = { ...chosenOptions, ...given, ...authorOf(staff), institute: staff.user.institute };
  if (!chosen) return importFiles(staff.catalogue, [folder], options);
  if (await isSkos(chosen.path)) {
    if (!atLeast(staff.user.role, "editor")) throw new Forbidden("Only an editor can load a thesaurus.");
    return importSkos(staff.catalogue, chosen.path, options);
  }
  const images = scans > 0 ? folder : undefined;
  if (await exchangeSource(chosen.path, options))
    return importFiles(staff.catalogue, chosen.alike, { ...options, images });
  const proposed = (await tableSource(chosen.path, options)).mapping.columns;
  const mapping = validMapping({ columns: { ...proposed, ...columns } }, "The mapping");
  return importFiles(staff.catalogue, [chosen.path], { ...options, images, mapping });
}

/** The first collection that the batch wrote in. */
async function collectionIn({ store: { db } }: Catalogue, batch: string | null) {
  for (const numbers of chunksOf(batch ? await recordsInBatch(db, batch) : [])) {
    const lineage = await loadLineage(db, await recordsBy(db, "n", numbers));
    const collection = [...lineage.values()].find(({ kind }) => kind === "collection");
    if (collection) return { id: collection.id, label: labelOf(collection) };
  }
  return null;
}

function summed(report: ImportReport, { folder, candidates }: Contents, root: string) {
  const { created, updated, unchanged, skipped, images } = report;
  const leftOver = new Set(images.unmatchedFiles);
  const others = new Set(
    candidates.map((file) =>
      relative(folder, root + sep + file)
        .split(sep)
        .join("/"),
    ),
  );
  const unmatched = images.unmatchedFiles.filter((file) => !others.has(file));
  const problems = report.problems.filter(({ source, row }) => row !== null || !leftOver.has(source));
  const [errors = [], warnings = []] = ["error", "warning"].map((each) =>
    problems.filter((it) => it.severity === each),
  );
  return {
    ...{ created, updated, unchanged, skipped, errors: errors.length, warnings: warnings.length },
    scans: { ...images, unmatchedFiles: undefined, unmatched: unmatched.length },
    unmatchedFiles: unmatched.slice(0, LISTED),
    problems: [...errors, ...warnings]
      .slice(0, LISTED)
      .map((problem) => ({ ...problem, message: reworded(problem.message, root) })),
  };
}

export async function perform(open: Catalogue, order: Order, tell: (news: News) => void): Promise<Outcome | null> {
  const { root, user, task, choices, batch, keepLaterEdits } = order;
  const catalogue = guardedFor({ catalogue: open, user }, (written) => task === "run" && tell({ batch: written }));
  const staff = { catalogue, user };
  const onProgress: Progress = (progress) => tell({ progress });
  if (task === "undo") {
    await undoBatch(catalogue, batch ?? "", { ...authorOf(staff), keepLaterEdits, onProgress });
    return null;
  }
  const contents = await contentsOf(root, choices.file);
  const report = await read(staff, contents, choices, { dryRun: task === "check", onProgress });
  return { ...summed(report, contents, root), collection: await collectionIn(catalogue, report.batch) };
}
