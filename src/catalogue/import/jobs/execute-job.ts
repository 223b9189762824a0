// What the dry run, the import and the undo do, in their own process.

import { relative, sep } from "node:path";
import type { ImportChoices, ImportOutcome, ImportTask } from "../../../api/imports.ts";
import { openMarcOrXmlSource } from "../../../formats/marc-or-xml-source.ts";
import { validateMapping } from "../../../formats/table/mapping/mapping.ts";
import { openTableSource } from "../../../formats/table/source.ts";
import { hasRoleAtLeast } from "../../../model/accounts/roles.ts";
import type { User } from "../../../model/accounts/user.ts";
import { Forbidden } from "../../../problems/access-refusals.ts";
import { taskFiles } from "../../../store/tasks.ts";
import { findForeignRecords } from "../../access/shared-record-owners.ts";
import { authorOf, type StaffContext } from "../../access/staff-context.ts";
import { importingAs } from "../../access/staff-writes.ts";
import { importSkos, isSkos } from "../../authorities/thesauri/import.ts";
import type { Catalogue } from "../../catalogue.ts";
import type { Progress, ProgressReport } from "../../progress.ts";
import { undoBatch } from "../../records/write/undo.ts";
import { importFiles } from "../import.ts";
import type { ImportOptions } from "../options.ts";
import { toImportOutcome } from "./outcome.ts";
import { classifyUploads, fetchUploads, type UploadContents } from "./upload-contents.ts";

export interface JobRequest {
  address: string;
  /** The intake's. */
  id: string;
  /** Where its files are to be laid out. */
  root: string;
  user: User;
  task: ImportTask;
  choices: ImportChoices;
  batch: string | null;
  keepLaterEdits?: boolean;
}

export type JobMessage =
  { progress: ProgressReport } | { batch: string } | { outcome: ImportOutcome | null } | { failure: string };

async function importUploads(
  staff: StaffContext,
  { folder, chosen, scans }: UploadContents,
  choices: ImportChoices,
  given: ImportOptions,
) {
  const { file: _file, columns, ...chosenOptions } = choices;
  const options = { ...chosenOptions, ...given, ...authorOf(staff), institute: staff.user.institute };
  if (!chosen) return importFiles(staff.catalogue, [folder], options);
  if (await isSkos(chosen.path)) {
    if (!hasRoleAtLeast(staff.user.role, "editor")) throw new Forbidden("Only an editor can load a thesaurus.");
    return importSkos(staff.catalogue, chosen.path, {
      ...options,
      othersAmong: (terms) => findForeignRecords(staff, terms),
    });
  }
  const images = scans > 0 ? folder : undefined;
  if (await openMarcOrXmlSource(chosen.path, options))
    return importFiles(staff.catalogue, chosen.alike, { ...options, images });
  const proposed = (await openTableSource(chosen.path, options)).mapping.columns;
  const mapping = validateMapping({ columns: { ...proposed, ...columns } }, "The mapping");
  return importFiles(staff.catalogue, [chosen.path], { ...options, images, mapping });
}

export async function executeJob(
  unguarded: Catalogue,
  request: JobRequest,
  send: (message: JobMessage) => void,
): Promise<ImportOutcome | null> {
  const { root, user, task, choices, batch, keepLaterEdits } = request;
  const catalogue = importingAs(
    { catalogue: unguarded, user },
    (written) => task === "run" && send({ batch: written }),
  );
  const staff = { catalogue, user };
  const onProgress: Progress = (progress) => send({ progress });
  if (task === "undo") {
    await undoBatch(catalogue, batch ?? "", { ...authorOf(staff), keepLaterEdits, onProgress });
    return null;
  }
  const uploads = await taskFiles(unguarded.store.db, request.id);
  const contents = classifyUploads(uploads, root, choices.file);
  await fetchUploads(unguarded.store.files, uploads, root, onProgress);
  const report = await importUploads(staff, contents, choices, { dryRun: task === "check", onProgress });
  const tables = contents.candidates.map((file) => relative(contents.folder, root + sep + file).replaceAll(sep, "/"));
  return toImportOutcome(catalogue, report, root, tables);
}
