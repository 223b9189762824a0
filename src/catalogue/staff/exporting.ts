// An export is prepared by one request and fetched by another, so that a selection of any size can be a plain download.
import { exportFormats } from "../../formats/export-formats.ts";
import { Forbidden } from "../../model/accounts/refusals.ts";
import { isShared } from "../../model/accounts/roles.ts";
import type { WantedExport } from "../../model/api/exports.ts";
import { newId } from "../../model/records/id.ts";
import { labelOf } from "../../model/records/naming.ts";
import { same } from "../../model/records/validate.ts";
import { NotFound, Refusal } from "../../model/refusal.ts";
import { chunksOf } from "../../store/chunks.ts";
import { recordsBy } from "../../store/records.ts";
import { exportDownload } from "../export/download.ts";
import { asPublic, asStaff } from "../read/reader.ts";
import { selected } from "./finding.ts";
import { keptByOthers, withoutStaffOnly } from "./keepers.ts";
import { idsInReach } from "./reach.ts";
import type { Staff } from "./staff.ts";

const READY_MS = 600_000;
const prepared = new Map<string, { user: string; wanted: WantedExport }>();

export const formatsOffered = () =>
  [...exportFormats].map(([name, format]) => ({
    name,
    each:
      "document" in format
        ? ("record" as const)
        : "tree" in format
          ? ("collection" as const)
          : "actor" in format
            ? ("actor" as const)
            : null,
  }));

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
    const named = isShared(theirs.kind) ? `"${labelOf(theirs)}"` : "a linked record";
    throw new Forbidden(`The staff version would hold another institute's notes on ${named}. Export the public one.`);
  }
}

/** A collection or grouping stands for all that is in it. */
async function idsFor(staff: Staff, { selection, public: isPublic }: WantedExport): Promise<string[]> {
  const reader = asStaff(staff.catalogue);
  const all = new Set<string>();
  for (const { id, kind } of await selected(staff, selection)) {
    all.add(id);
    if (kind !== "collection" && kind !== "grouping") continue;
    for await (const view of reader.all({ within: id, kinds: ["grouping", "item"], sort: "code" })) all.add(view.id);
  }
  if (!isPublic) await refuseOthersData(staff, [...all]);
  return [...all];
}

export async function prepareExport(staff: Staff, wanted: WantedExport) {
  if (!exportFormats.has(wanted.format))
    throw new Refusal(`There is no format "${wanted.format}". There are: ${[...exportFormats.keys()].join(", ")}.`);
  const ids = await idsFor(staff, wanted);
  let count = wanted.public ? 0 : ids.length;
  for (const chunk of wanted.public ? chunksOf(ids) : [])
    count += (await asPublic(staff.catalogue).views(chunk)).length;
  if (count === 0) throw new Refusal(ids.length > 0 ? "None of these records is public." : "No record is selected.");
  const id = newId();
  prepared.set(id, { user: staff.user.id, wanted });
  setTimeout(() => prepared.delete(id), READY_MS).unref();
  return { id, count };
}

export async function downloadExport(staff: Staff, id: string, baseUrl: string) {
  const { user, wanted } = prepared.get(id) ?? {};
  if (!wanted || user !== staff.user.id) throw new NotFound("This export is no longer ready. Ask for it again.");
  const ids = await idsFor(staff, wanted);
  return exportDownload(staff.catalogue, { ids, format: wanted.format, public: wanted.public, baseUrl });
}
