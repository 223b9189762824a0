// Moves, examinations and treatments, each noted on a whole selection as one batch.
import type { z } from "zod";
import type { CareResult, careApi } from "../../api/care.ts";
import type { RecordSelection } from "../../api/schemas.ts";
import type { Kind } from "../../model/elements/kinds.ts";
import type { Change } from "../../model/records/record.ts";
import { labelOf } from "../../model/records/summary.ts";
import { isSameJson } from "../../model/records/validate.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { coversDay } from "../../standards/sepiades/condition.ts";
import type { StaffContext } from "../access/staff-context.ts";
import { writeAsStaff } from "../access/staff-writes.ts";
import { linkScansTo, missingPhotographs } from "../cards/new-photograph.ts";
import { loadPhysicalImages } from "../records/read/graph.ts";
import { loadSelection } from "../records/staff/search.ts";
import { withDocument } from "../records/write/edit.ts";

type CareInput<Name extends keyof typeof careApi> = z.output<(typeof careApi)[Name]["input"]>;

/**
 * `elements` gives what changes in each selected record of these kinds. Selecting an item selects its photographs,
 * and makes one for an item that has none, if there is something to note on it.
 */
async function updateSelection<K extends Kind>(
  staff: StaffContext,
  selection: RecordSelection,
  { kinds, label }: { kinds: readonly K[]; label: string },
  elements: (record: Change<K>) => object,
): Promise<CareResult> {
  const chosen = await loadSelection(staff, selection);
  const images = await loadPhysicalImages(staff.catalogue.store.db, chosen);
  const photographs = images.filter(({ kind }) => kind === "photograph");
  const newPhotographs = await missingPhotographs(staff, chosen, images);
  const all: Change[] = [...chosen, ...photographs, ...newPhotographs];
  const targets = [...new Map(all.map((each) => [each.id, each])).values()].filter((each): each is Change & Change<K> =>
    kinds.some((kind) => kind === each.kind),
  );
  if (targets.length === 0) throw new Refusal(problem("care-needs-photograph"));
  const affectedIds = new Set(targets.flatMap(({ id, parent }) => [id, parent]));
  const changes = targets.flatMap((record) => {
    const changed = withDocument<Change>(record, { ...record.document, ...elements(record) });
    return isSameJson(changed.document, record.document) ? [] : [changed];
  });
  const scans = linkScansTo(changes, images);
  return {
    batch: await writeAsStaff(staff, { kind: "bulk edit", label }, [...changes, ...scans]),
    count: changes.length,
    passedOver: chosen.filter(({ id }) => !affectedIds.has(id)).length,
  };
}

const MOVABLE_KINDS = ["acquisition", "collection", "grouping", "photograph", "digital-file"] as const;

/** Ends the temporary location that is current on `date`. Given a `place`, it starts a new one there. */
export function recordMove(
  staff: StaffContext,
  { selection, place, date = staff.catalogue.today() }: CareInput<"move">,
) {
  const label = place ? `Sent to ${place}` : "Brought back";
  return updateSelection(staff, selection, { kinds: MOVABLE_KINDS, label }, (record) => {
    const stays = record.document.temporaryLocations ?? [];
    const today = staff.catalogue.today();
    const later = stays.find(({ dateIn = "" }) => dateIn > date && dateIn <= today);
    if (later)
      throw new Refusal(problem("move-out-of-order", { label: labelOf(record), movedOn: later.dateIn ?? "", date }));
    if (place && stays.some((stay) => coversDay(stay, date) && stay.place === place)) return {};
    const ended = stays.map((stay) => (coversDay(stay, date) ? { ...stay, dateOut: date } : stay));
    return { temporaryLocations: place ? [...ended, { place, dateIn: date }] : ended };
  });
}

export const recordExamination = (
  staff: StaffContext,
  { selection, date = staff.catalogue.today(), ...found }: CareInput<"examine">,
) =>
  updateSelection(staff, selection, { kinds: ["photograph"], label: "Noted an examination" }, ({ document }) => ({
    examinations: [...(document.examinations ?? []), { date, ...found }],
  }));

export const recordTreatment = (
  staff: StaffContext,
  { selection, date = staff.catalogue.today(), category, ...done }: CareInput<"treat">,
) =>
  updateSelection(staff, selection, { kinds: ["photograph"], label: "Noted a treatment" }, ({ document }) => ({
    treatments: [...(document.treatments ?? []), { date, ...done }],
    examinations: [...(document.examinations ?? []), category && { date, agent: done.agent, category }],
  }));
