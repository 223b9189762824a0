// An export is prepared by one request and fetched by another, so that a selection of any size can be a plain download.

import { type ExportFormat, exportFormats } from "../../formats/export-formats.ts";
import { Forbidden } from "../../model/accounts/refusals.ts";
import { isShared } from "../../model/accounts/roles.ts";
import type { WantedExport } from "../../model/api/exports.ts";
import { isClosed } from "../../model/gate/withholding.ts";
import { newId } from "../../model/records/id.ts";
import { labelOf } from "../../model/records/naming.ts";
import { same } from "../../model/records/validate.ts";
import { NotFound, Refusal } from "../../model/refusal.ts";
import { chunksOf } from "../../store/chunks.ts";
import { recordsBy } from "../../store/records.ts";
import { forgetTasksBefore, putTask, taskById } from "../../store/tasks.ts";
import { exportDownload } from "../export/download.ts";
import { europeanaReadiness } from "../export/europeana.ts";
import { asPublic, asStaff } from "../read/reader.ts";
import { selected } from "./finding.ts";
import { keptByOthers, withoutStaffOnly } from "./keepers.ts";
import { idsInReach, requireInReach } from "./reach.ts";
import type { Staff } from "./staff.ts";

const READY_MS = 600_000;

function unitOf(format: ExportFormat) {
  if ("document" in format || "europeana" in format) return "record";
  if ("thesauri" in format) return "catalogue";
  return "tree" in format ? "collection" : "actor" in format ? "actor" : null;
}

export const formatsOffered = () =>
  [...exportFormats].map(([name, format]) => ({ name, each: unitOf(format) }) as const);

function formatNamed(name: string): ExportFormat {
  const format = exportFormats.get(name);
  if (format) return format;
  throw new Refusal(`There is no format "${name}". There are: ${[...exportFormats.keys()].join(", ")}.`);
}

/** A writer is handed whole views, with the records that they link to. None of that may be another institute's. */
async function refuseOthersData(staff: Staff, ids: string[]): Promise<void> {
  if ((await recordsBy(staff.catalogue.store.db, "kind", ["institute"])).length < 2) return;
  for (const chunk of chunksOf(ids)) {
    const views = await asStaff(staff.catalogue).views(chunk);
    const records = [...views, ...views.flatMap((view) => Object.values(view.linked))];
    const foreign = await keptByOthers(staff, records);
    const placed = records.flatMap(({ id, kind }) => (isShared(kind) ? [] : [id]));
    const reached = await idsInReach(staff, placed, "read");
    const theirs = records.find((record) =>
      isShared(record.kind)
        ? foreign.has(record.id) && !same(record.document, withoutStaffOnly(record).document)
        : !reached.has(record.id),
    );
    if (!theirs) continue;
    const named = isShared(theirs.kind) && !isClosed(theirs) ? `"${labelOf(theirs)}"` : "a linked record";
    throw new Forbidden(`The staff version would hold another institute's notes on ${named}. Export the public one.`);
  }
}

/** A collection or grouping stands for all that is in it. A thesaurus holds every term, whatever is selected. */
async function idsFor(staff: Staff, { selection, format, public: isPublic }: WantedExport): Promise<string[]> {
  const reader = asStaff(staff.catalogue);
  const all = new Set<string>();
  const isThesaurus = "thesauri" in formatNamed(format);
  if (isThesaurus) for await (const { id } of reader.all({ kinds: ["concept"], withStructures: true })) all.add(id);
  for (const { id, kind } of isThesaurus ? [] : await selected(staff, selection)) {
    all.add(id);
    if (kind !== "collection" && kind !== "grouping") continue;
    for await (const view of reader.all({ within: id, kinds: ["grouping", "item"], sort: "code" })) all.add(view.id);
  }
  if (!isPublic) await refuseOthersData(staff, [...all]);
  return [...all];
}

export async function prepareExport(staff: Staff, wanted: WantedExport) {
  const ids = await idsFor(staff, wanted);
  let count = wanted.public ? 0 : ids.length;
  for (const chunk of wanted.public ? chunksOf(ids) : [])
    count += (await asPublic(staff.catalogue).views(chunk)).length;
  if (count === 0)
    throw new Refusal(ids.length > 0 ? "None of these records is public." : "There is nothing to export.");
  if ("europeana" in formatNamed(wanted.format)) count = (await europeanaReadiness(staff.catalogue, { ids })).ready;
  if (count === 0) throw new Refusal("Europeana would take none of these. The Europeana tab under Import says why.");
  const id = newId();
  await staff.catalogue.store.write(async (db) => {
    await forgetTasksBefore(db, "export", Date.now() - READY_MS);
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

export async function downloadExport(staff: Staff, id: string, baseUrl: string) {
  const prepared = await taskById(staff.catalogue.store.db, "export", id);
  if (prepared?.owner !== staff.user.id || prepared.touched_at < Date.now() - READY_MS)
    throw new NotFound("This export is no longer ready. Ask for it again.");
  const wanted: WantedExport = JSON.parse(prepared.state);
  const ids = await idsFor(staff, wanted);
  return exportDownload(staff.catalogue, { ids, format: wanted.format, public: wanted.public, baseUrl });
}

export async function readinessFor(staff: Staff, baseUrl: string, within = staff.user.institute) {
  await requireInReach(staff, [within]);
  const { ready, refused } = await europeanaReadiness(staff.catalogue, { baseUrl, query: { within } });
  const worded = refused.map((item) => ({ ...item, problems: item.problems.map(({ message }) => message) }));
  const counts = new Map<string, number>();
  for (const { problems } of worded)
    for (const message of problems) counts.set(message, (counts.get(message) ?? 0) + 1);
  const causes = [...counts].map(([message, count]) => ({ message, count })).sort((a, b) => b.count - a.count);
  return { ready, refused: refused.length, causes: causes.slice(0, 20), first: worded.slice(0, 200) };
}
