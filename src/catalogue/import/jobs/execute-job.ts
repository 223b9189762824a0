// What the dry run, the import and the undo do, in their own process.

import { relative, sep } from "node:path";
import type { ImportChoices, ImportOutcome, ImportTask } from "../../../api/imports.ts";
import { recogniseFile } from "../../../formats/readers/registry.ts";
import { hasRoleAtLeast } from "../../../model/accounts/roles.ts";
import type { User } from "../../../model/accounts/user.ts";
import { Forbidden } from "../../../problems/access-refusals.ts";
import { problem } from "../../../problems/problem.ts";
import { taskFiles } from "../../../store/tasks.ts";
import { findForeignRecords } from "../../access/shared-record-owners.ts";
import { authorOf, type StaffContext } from "../../access/staff-context.ts";
import { importingAs } from "../../access/staff-writes.ts";
import { importSkos } from "../../authorities/thesauri/import.ts";
import type { Catalogue } from "../../catalogue.ts";
import type { Progress } from "../../progress.ts";
import { undoBatch } from "../../records/write/undo.ts";
import { isPublicAddress } from "../fetch/public-address.ts";
import { isLargeImport, runImport } from "../import.ts";
import type { ImportOptions } from "../options.ts";
import { lowerPriority } from "../priority.ts";
import { prepareImport, withDownloads } from "../read/sources.ts";
import { optionsOfChoices } from "./choices.ts";
import type { JobUpdate } from "./job-messages.ts";
import { toImportOutcome } from "./outcome.ts";
import { classifyUploads, fetchUploads, type UploadContents } from "./upload-contents.ts";

export interface JobRequest {
  address: string;
  /** The id of the import session. */
  id: string;
  /** Where its files are to be laid out. */
  root: string;
  user: User;
  task: ImportTask;
  choices: ImportChoices;
  batch: string | null;
  keepLaterEdits?: boolean;
}

/** The job has a process of its own, so a large import can run at a lower priority than the server. */
async function importInJob(catalogue: Catalogue, paths: readonly string[], given: ImportOptions) {
  const options = await withDownloads(given);
  const prepared = await prepareImport(paths, options);
  if (isLargeImport(prepared)) lowerPriority();
  return runImport(catalogue, prepared, options);
}

async function importUploads(
  staff: StaffContext,
  { folder, chosen, scans }: UploadContents,
  yields: string | undefined,
  choices: ImportChoices,
  given: ImportOptions,
) {
  const options = { ...optionsOfChoices(choices), ...given, ...authorOf(staff), institute: staff.user.institute };
  if (!chosen) return importInJob(staff.catalogue, [folder], options);
  if (yields === "gazetteer") throw new Forbidden(problem("gazetteer-needs-command-line"));
  if (yields === "thesaurus") {
    if (!hasRoleAtLeast(staff.user.role, "editor")) throw new Forbidden(problem("import-thesaurus-needs-editor"));
    return importSkos(staff.catalogue, chosen.path, {
      ...options,
      othersAmong: (terms) => findForeignRecords(staff, terms),
    });
  }
  const images = scans > 0 ? folder : undefined;
  if (yields === "records") return importInJob(staff.catalogue, chosen.alike, { ...options, images });
  return importInJob(staff.catalogue, [chosen.path], { ...options, images });
}

export async function executeJob(
  opened: Catalogue,
  request: JobRequest,
  send: (message: JobUpdate) => void,
): Promise<ImportOutcome | null> {
  const { root, user, task, choices, batch, keepLaterEdits } = request;
  const catalogue = importingAs({ catalogue: opened, user }, (written) => task === "run" && send({ batch: written }));
  const staff = { catalogue, user };
  const onProgress: Progress = (progress) => send({ progress });
  if (task === "undo") {
    await undoBatch(catalogue, batch ?? "", { ...authorOf(staff), keepLaterEdits, onProgress });
    return null;
  }
  const uploads = await taskFiles(opened.store.db, request.id);
  const contents = classifyUploads(uploads, root, choices.file);
  await fetchUploads(opened.store.files, uploads, root, onProgress);
  const yields = contents.chosen && (await recogniseFile(contents.chosen.path, choices.encoding)).reader.yields;
  const report = await importUploads(staff, contents, yields, choices, {
    dryRun: task === "check",
    onProgress,
    mayConnectTo: isPublicAddress,
  });
  const tables = contents.candidates.map((file) => relative(contents.folder, root + sep + file).replaceAll(sep, "/"));
  return { ...(await toImportOutcome(catalogue, report, root, tables)), isThesaurus: yields === "thesaurus" };
}
