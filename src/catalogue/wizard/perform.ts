// What the dry run, the import and the undo do, in their own process.

import { relative, sep } from "node:path";
import { exchangeSource } from "../../formats/exchange-sources.ts";
import { validMapping } from "../../formats/table/mapping/mapping.ts";
import { tableSource } from "../../formats/table/source.ts";
import { Forbidden } from "../../model/accounts/refusals.ts";
import { atLeast } from "../../model/accounts/roles.ts";
import type { User } from "../../model/accounts/user.ts";
import type { Choices, ImportTask, Outcome } from "../../model/api/imports.ts";
import { taskFiles } from "../../store/tasks.ts";
import type { Catalogue } from "../catalogue.ts";
import { importFiles } from "../import/import.ts";
import type { ImportOptions } from "../import/options.ts";
import type { Progress, ProgressReport } from "../progress.ts";
import { keptByOthers } from "../staff/keepers.ts";
import { authorOf, type Staff } from "../staff/staff.ts";
import { importSkos, isSkos } from "../thesauri/import.ts";
import { undoBatch } from "../write/undo.ts";
import { type Contents, contentsOf, layOut } from "./contents.ts";
import { guardedFor } from "./guarded.ts";
import { outcomeOf } from "./outcome.ts";

export interface Order {
  address: string;
  /** The intake's. */
  id: string;
  /** Where its files are to be laid out. */
  root: string;
  user: User;
  task: ImportTask;
  choices: Choices;
  batch: string | null;
  keepLaterEdits?: boolean;
}

export type News = { progress: ProgressReport } | { batch: string } | { outcome: Outcome | null } | { failure: string };

async function read(staff: Staff, { folder, chosen, scans }: Contents, choices: Choices, given: ImportOptions) {
  const { file: _file, columns, ...chosenOptions } = choices;
  const options = { ...chosenOptions, ...given, ...authorOf(staff), institute: staff.user.institute };
  if (!chosen) return importFiles(staff.catalogue, [folder], options);
  if (await isSkos(chosen.path)) {
    if (!atLeast(staff.user.role, "editor")) throw new Forbidden("Only an editor can load a thesaurus.");
    return importSkos(staff.catalogue, chosen.path, { ...options, othersAmong: (terms) => keptByOthers(staff, terms) });
  }
  const images = scans > 0 ? folder : undefined;
  if (await exchangeSource(chosen.path, options))
    return importFiles(staff.catalogue, chosen.alike, { ...options, images });
  const proposed = (await tableSource(chosen.path, options)).mapping.columns;
  const mapping = validMapping({ columns: { ...proposed, ...columns } }, "The mapping");
  return importFiles(staff.catalogue, [chosen.path], { ...options, images, mapping });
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
  const uploads = await taskFiles(open.store.db, order.id);
  const contents = contentsOf(uploads, root, choices.file);
  await layOut(open.store.files, uploads, root, onProgress);
  const report = await read(staff, contents, choices, { dryRun: task === "check", onProgress });
  const tables = contents.candidates.map((file) => relative(contents.folder, root + sep + file).replaceAll(sep, "/"));
  return outcomeOf(catalogue, report, root, tables);
}
