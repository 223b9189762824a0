// An export is prepared by one request and fetched by another, so that a selection of any size can be a plain download.

import type { ExportRequest } from "../../api/exports.ts";
import { type ExportFormat, exportFormats } from "../../formats/export-formats.ts";
import { isSharedKind } from "../../model/accounts/roles.ts";
import { isPrivateActor } from "../../model/gate/withholding.ts";
import { newId } from "../../model/records/id.ts";
import { labelOf } from "../../model/records/summary.ts";
import { isSameJson } from "../../model/records/validate.ts";
import { Forbidden } from "../../problems/access-refusals.ts";
import { problem } from "../../problems/problem.ts";
import { NotFound, Refusal } from "../../problems/refusal.ts";
import { chunksOf } from "../../store/chunks.ts";
import { recordsBy } from "../../store/records.ts";
import { deleteTasksBefore, putTask, taskById } from "../../store/tasks.ts";
import { readableIdsAmong, requireReadable } from "../access/read-access.ts";
import { findForeignRecords, withoutStaffOnly } from "../access/shared-record-owners.ts";
import type { StaffContext } from "../access/staff-context.ts";
import { publicReader, staffReader } from "../records/read/reader.ts";
import { loadSelection } from "../records/staff/search.ts";
import { exportDownload } from "./download.ts";
import { checkEuropeanaReadiness } from "./europeana.ts";
import { requireExportFormat } from "./output.ts";

const EXPORT_EXPIRY_MS = 600_000;

function documentUnitOf(format: ExportFormat) {
  if ("document" in format || "europeana" in format || "digitalFile" in format) return "record";
  if ("thesauri" in format) return "catalogue";
  if ("tree" in format) return "collection";
  return "actor" in format ? "actor" : null;
}

export const listExportFormats = () =>
  [...exportFormats].map(([name, format]) => ({ name, each: documentUnitOf(format) }) as const);

/**
 * A format writer gets whole views with their linked records, so a staff export is refused if any of them holds another
 * institute's private data.
 */
async function requireNoForeignData(staff: StaffContext, ids: string[]): Promise<void> {
  if ((await recordsBy(staff.catalogue.store.db, "kind", ["institute"])).length < 2) return;
  for (const chunk of chunksOf(ids)) {
    const views = await staffReader(staff.catalogue).views(chunk);
    const records = [...views, ...views.flatMap((view) => Object.values(view.linked))];
    const foreign = await findForeignRecords(staff, records);
    const ownedIds = records.flatMap(({ id, kind }) => (isSharedKind(kind) ? [] : [id]));
    const readableIds = await readableIdsAmong(staff, ownedIds, "read");
    const foreignRecord = records.find((record) =>
      isSharedKind(record.kind)
        ? foreign.has(record.id) && !isSameJson(record.document, withoutStaffOnly(record).document)
        : !readableIds.has(record.id),
    );
    if (!foreignRecord) continue;
    const mayBeNamed = isSharedKind(foreignRecord.kind) && !isPrivateActor(foreignRecord);
    if (!mayBeNamed) throw new Forbidden(problem("export-holds-foreign-record"));
    throw new Forbidden(problem("export-holds-foreign-notes", { label: labelOf(foreignRecord) }));
  }
}

/** A collection or grouping stands for all that is in it. A thesaurus holds every term, whatever is selected. */
async function expandSelection(
  staff: StaffContext,
  { selection, format, public: isPublic }: ExportRequest,
): Promise<string[]> {
  const reader = staffReader(staff.catalogue);
  const ids = new Set<string>();
  if ("thesauri" in requireExportFormat(format)) {
    for await (const { id } of reader.all({ kinds: ["concept"], withStructures: true })) ids.add(id);
  } else {
    for (const { id, kind } of await loadSelection(staff, selection)) {
      ids.add(id);
      if (kind !== "collection" && kind !== "grouping") continue;
      for await (const view of reader.all({ within: id, kinds: ["grouping", "item"], sort: "code" })) ids.add(view.id);
    }
  }
  if (!isPublic) await requireNoForeignData(staff, [...ids]);
  return [...ids];
}

async function countPublic({ catalogue }: StaffContext, ids: string[]): Promise<number> {
  let count = 0;
  for (const chunk of chunksOf(ids)) count += (await publicReader(catalogue).views(chunk)).length;
  return count;
}

export async function prepareExport(staff: StaffContext, request: ExportRequest) {
  const ids = await expandSelection(staff, request);
  if (ids.length === 0) throw new Refusal(problem("export-selection-empty"));
  let count = request.public ? await countPublic(staff, ids) : ids.length;
  if (count === 0) throw new Refusal(problem("export-selection-not-public"));
  if ("europeana" in requireExportFormat(request.format))
    count = (await checkEuropeanaReadiness(staff.catalogue, { ids })).ready;
  if (count === 0) throw new Refusal(problem("export-none-ready-for-europeana"));
  const id = newId();
  await staff.catalogue.store.write(async (db) => {
    await deleteTasksBefore(db, "export", Date.now() - EXPORT_EXPIRY_MS);
    await putTask(db, {
      id,
      kind: "export",
      owner: staff.user.id,
      state: JSON.stringify(request),
      run: null,
      stopping: 0,
    });
  });
  return { id, count };
}

export async function downloadExport(staff: StaffContext, id: string, baseUrl: string) {
  const prepared = await taskById(staff.catalogue.store.db, "export", id);
  if (prepared?.owner !== staff.user.id || prepared.touched_at < Date.now() - EXPORT_EXPIRY_MS)
    throw new NotFound(problem("export-expired"));
  const request: ExportRequest = JSON.parse(prepared.state);
  const ids = await expandSelection(staff, request);
  return exportDownload(staff.catalogue, { ids, format: request.format, public: request.public, baseUrl });
}

export async function europeanaReadinessForStaff(staff: StaffContext, baseUrl: string, within = staff.user.institute) {
  await requireReadable(staff, [within]);
  const { ready, refused } = await checkEuropeanaReadiness(staff.catalogue, { baseUrl, query: { within } });
  const worded = refused.map((item) => ({ ...item, problems: item.problems.map(({ message }) => message) }));
  const counts = new Map<string, number>();
  for (const { problems } of worded)
    for (const message of problems) counts.set(message, (counts.get(message) ?? 0) + 1);
  const causes = [...counts].map(([message, count]) => ({ message, count })).sort((a, b) => b.count - a.count);
  return { ready, refused: refused.length, causes: causes.slice(0, 20), first: worded.slice(0, 200) };
}
