// Moves, examinations and treatments, each noted on a whole selection as one batch.
import type { z } from "zod";
import type { careApi, Noted } from "../../model/api/care.ts";
import type { Selection } from "../../model/api/shapes.ts";
import type { Kind } from "../../model/elements/kinds.ts";
import { labelOf } from "../../model/records/naming.ts";
import { same } from "../../model/records/validate.ts";
import { Refusal } from "../../model/refusal.ts";
import { lastsOver } from "../../standards/sepiades/condition.ts";
import type { Stored } from "../../store/records.ts";
import { physicalImagesOf } from "../read/graph.ts";
import { writeAs } from "../staff/authorise.ts";
import { selected } from "../staff/finding.ts";
import type { Staff } from "../staff/staff.ts";
import { withDocument } from "../write/edit.ts";

type Asked<Name extends keyof typeof careApi> = z.output<(typeof careApi)[Name]["input"]>;

/** `elements` gives what changes in each selected record of these kinds. An item stands for its photographs. */
async function note<K extends Kind>(
  staff: Staff,
  selection: Selection,
  { kinds, label }: { kinds: readonly K[]; label: string },
  elements: (record: Stored<K>) => object,
): Promise<Noted> {
  const chosen = await selected(staff, selection);
  const images = await physicalImagesOf(staff.catalogue.store.db, chosen);
  const all = [...chosen, ...images.filter(({ kind }) => kind === "photograph")];
  const things = [...new Map(all.map((each) => [each.id, each])).values()].filter((each): each is Stored & Stored<K> =>
    kinds.some((kind) => kind === each.kind),
  );
  if (things.length === 0) throw new Refusal("There is no photograph to note this on. Add one to the item first.");
  const reached = new Set(things.flatMap(({ id, parent }) => [id, parent]));
  const changes = things.flatMap((record) => {
    const changed = withDocument<Stored>(record, { ...record.document, ...elements(record) });
    return same(changed.document, record.document) ? [] : [changed];
  });
  return {
    batch: await writeAs(staff, { kind: "bulk edit", label }, changes),
    count: changes.length,
    passedOver: chosen.filter(({ id }) => !reached.has(id)).length,
  };
}

const movable = ["acquisition", "collection", "grouping", "photograph", "digital-file"] as const;

/** Ends the stay of that day, and with a place begins another. */
export function noteMove(staff: Staff, { selection, place, date = staff.catalogue.today() }: Asked<"move">) {
  const label = place ? `Sent to ${place}` : "Brought back";
  return note(staff, selection, { kinds: movable, label }, (record) => {
    const stays = record.document.temporaryLocations ?? [];
    const today = staff.catalogue.today();
    const later = stays.find(({ dateIn = "" }) => dateIn > date && dateIn <= today);
    if (later)
      throw new Refusal(`"${labelOf(record)}" was moved on ${later.dateIn}, after ${date}. Nothing was saved.`);
    if (place && stays.some((stay) => lastsOver(stay, date) && stay.place === place)) return {};
    const ended = stays.map((stay) => (lastsOver(stay, date) ? { ...stay, dateOut: date } : stay));
    return { temporaryLocations: place ? [...ended, { place, dateIn: date }] : ended };
  });
}

export const noteExamination = (
  staff: Staff,
  { selection, date = staff.catalogue.today(), ...found }: Asked<"examine">,
) =>
  note(staff, selection, { kinds: ["photograph"], label: "Noted an examination" }, ({ document }) => ({
    examinations: [...(document.examinations ?? []), { date, ...found }],
  }));

export const noteTreatment = (
  staff: Staff,
  { selection, date = staff.catalogue.today(), category, ...done }: Asked<"treat">,
) =>
  note(staff, selection, { kinds: ["photograph"], label: "Noted a treatment" }, ({ document }) => ({
    treatments: [...(document.treatments ?? []), { date, ...done }],
    examinations: [...(document.examinations ?? []), category && { date, agent: done.agent, category }],
  }));
