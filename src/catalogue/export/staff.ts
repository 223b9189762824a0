// An export is prepared by one request and fetched by another, so that a selection of any size can be a plain download.

import type { ExportRequest } from "../../api/exports.ts";
import { type ExportFormat, exportFormats } from "../../formats/export-formats.ts";
import { isSharedKind } from "../../model/accounts/roles.ts";
import { isPrivateActor } from "../../model/gate/withholding.ts";
import { newId } from "../../model/records/id.ts";
import { labelOf } from "../../model/records/summary.ts";
import { isSameJson } from "../../model/records/validate.ts";
import { Forbidden } from "../../problems/access-refusals.ts";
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

const EXPORT_EXPIRY_MS = 600_000;

function documentUnitOf(format: ExportFormat) {
  if ("document" in format || "europeana" in format) return "record";
  if ("thesauri" in format) return "catalogue";
  return "tree" in format ? "collection" : "actor" in format ? "actor" : null;
}

export const listExportFormats = () =>
  [...exportFormats].map(([name, format]) => ({ name, each: documentUnitOf(format) }) as const);

function requireExportFormat(name: string): ExportFormat {
  const format = exportFormats.get(name);
  if (format) return format;
  throw new Refusal(`There is no format "${name}". There are: ${[...exportFormats.keys()].join(", ")}.`);
}

/** A writer is handed whole views, with the records that they link to. None of that may be another institute's. */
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
    const named =
      isSharedKind(foreignRecord.kind) && !isPrivateActor(foreignRecord)
        ? `"${labelOf(foreignRecord)}"`
        : "a linked record";
    throw new Forbidden(`The staff version would hold another institute's notes on ${named}. Export the public one.`);
  }
}

/** A collection or grouping stands for all that is in it. A thesaurus holds every term, whatever is selected. */
async function expandSelection(
  staff: StaffContext,
  { selection, format, public: isPublic }: ExportRequest,
): Promise<string[]> {
  const reader = staffReader(staff.catalogue);
  const all = new Set<string>();
  const isThesaurus = "thesauri" in requireExportFormat(format);
  if (isThesaurus) for await (const { id } of reader.all({ kinds: ["concept"], withStructures: true })) all.add(id);
  for (const { id, kind } of isThesaurus ? [] : await loadSelection(staff, selection)) {
    all.add(id);
    if (kind !== "collection" && kind !== "grouping") continue;
    for await (const view of reader.all({ within: id, kinds: ["grouping", "item"], sort: "code" })) all.add(view.id);
  }
  if (!isPublic) await requireNoForeignData(staff, [...all]);
  return [...all];
}

export async function prepareExport(staff: StaffContext, wanted: ExportRequest) {
  const ids = await expandSelection(staff, wanted);
  let count = wanted.public ? 0 : ids.length;
  for (const chunk of wanted.public ? chunksOf(ids) : [])
    count += (await publicReader(staff.catalogue).views(chunk)).length;
  if (count === 0)
    throw new Refusal(ids.length > 0 ? "None of these records is public." : "There is nothing to export.");
  if ("europeana" in requireExportFormat(wanted.format))
    count = (await checkEuropeanaReadiness(staff.catalogue, { ids })).ready;
  if (count === 0) throw new Refusal("Europeana would take none of these. The Europeana tab under Import says why.");
  const id = newId();
  await staff.catalogue.store.write(async (db) => {
    await deleteTasksBefore(db, "export", Date.now() - EXPORT_EXPIRY_MS);
    await putTask(db, {
      id,
      kind: "export",
      owner: staff.user.id,
      state: JSON.stringify(wanted),
      run: null,
      stopping: 0,
    });
  });
  return { id, count };
}

export async function downloadExport(staff: StaffContext, id: string, baseUrl: string) {
  const prepared = await taskById(staff.catalogue.store.db, "export", id);
  if (prepared?.owner !== staff.user.id || prepared.touched_at < Date.now() - EXPORT_EXPIRY_MS)
    throw new NotFound("This export is no longer ready. Ask for it again.");
  const wanted: ExportRequest = JSON.parse(prepared.state);
  const ids = await expandSelection(staff, wanted);
  return exportDownload(staff.catalogue, { ids, format: wanted.format, public: wanted.public, baseUrl });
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
