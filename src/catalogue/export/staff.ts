import type { ExportRequest } from "../../api/exports.ts";
import { type ExportFormat, exportFormats, requireExportFormat } from "../../formats/export-formats.ts";
import { createSiteUrls } from "../../formats/site-urls.ts";
import { isSharedKind } from "../../model/accounts/roles.ts";
import { isPrivateActor } from "../../model/gate/withholding.ts";
import { labelOf } from "../../model/records/summary.ts";
import { isSameJson } from "../../model/records/validate.ts";
import { Forbidden } from "../../problems/access-refusals.ts";
import { type Problem, problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { chunksOf } from "../../store/chunks.ts";
import { recordsBy } from "../../store/records.ts";
import { readableIdsAmong, requireReadable } from "../access/read-access.ts";
import { findForeignRecords, withoutStaffOnly } from "../access/shared-record-owners.ts";
import type { StaffContext } from "../access/staff-context.ts";
import { loadPrepared, savePrepared } from "../downloads/prepared.ts";
import { selectedIdsWithContents } from "../downloads/selected-ids.ts";
import { publicReader, staffReader } from "../records/read/reader.ts";
import { exportDownload } from "./download.ts";
import { checkEuropeanaReadiness, europeanaReadyItems, type RefusedRecord } from "./europeana.ts";
import { reportTiers, type TierPage } from "./europeana-tiers.ts";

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

async function allConceptIds({ catalogue }: StaffContext): Promise<string[]> {
  const ids: string[] = [];
  for await (const { id } of staffReader(catalogue).all({ kinds: ["concept"], withStructures: true })) ids.push(id);
  return ids;
}

/** A collection or grouping stands for all that is in it. A thesaurus holds every term, whatever is selected. */
async function expandSelection(
  staff: StaffContext,
  { selection, format, public: isPublic, allElements }: ExportRequest,
): Promise<string[]> {
  const isThesaurus = "thesauri" in requireExportFormat(format, allElements);
  const ids = isThesaurus ? await allConceptIds(staff) : await selectedIdsWithContents(staff, selection);
  if (!isPublic) await requireNoForeignData(staff, ids);
  return ids;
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
  return { id: await savePrepared(staff, "export", request), count };
}

export async function downloadExport(staff: StaffContext, id: string, baseUrl: string) {
  const request = await loadPrepared(staff, "export", id);
  const ids = await expandSelection(staff, request);
  const { format, allElements } = request;
  return exportDownload(staff.catalogue, { ids, format, allElements, public: request.public, baseUrl });
}

export async function europeanaReadinessForStaff(
  staff: StaffContext,
  baseUrl: string,
  { within = staff.user.institute, ...page }: TierPage & { within?: string },
) {
  await requireReadable(staff, [within]);
  const refused: RefusedRecord[] = [];
  const items = europeanaReadyItems(staff.catalogue, { baseUrl, query: { within } }, refused);
  const { ready, tiers } = await reportTiers(items, createSiteUrls(baseUrl), page);
  const byMessage = new Map<string, Problem & { count: number }>();
  for (const cause of refused.flatMap(({ problems }) => problems))
    byMessage.set(cause.message, { ...cause, count: (byMessage.get(cause.message)?.count ?? 0) + 1 });
  const causes = [...byMessage.values()].sort((a, b) => b.count - a.count);
  const first = refused
    .slice(0, 200)
    .map((item) => ({ ...item, problems: item.problems.map(({ message }) => message), causes: item.problems }));
  return { ready, refused: refused.length, causes: causes.slice(0, 20), first, tiers };
}
