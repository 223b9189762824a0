// Orders hits by a field of the card, for a column of the staff's table.
import { LRUCache } from "lru-cache";
import type { StaffView } from "../../../model/gate/view.ts";
import { sizeInMillimetres } from "../../../model/records/millimetres.ts";
import { naturalSortKey } from "../../../model/search/fold.ts";
import {
  facetsOfSortableFields,
  isSortedByFacet,
  type SortableField,
  type UnindexedSortableField,
} from "../../../model/search/progress.ts";
import { problem } from "../../../problems/problem.ts";
import { Refusal } from "../../../problems/refusal.ts";
import { mainPhotographOf } from "../../../standards/card/card.ts";
import { cardField } from "../../../standards/card/fields.ts";
import { cardCell } from "../../../standards/card/values.ts";
import { historyFingerprint } from "../../../store/changes.ts";
import { chunksOf } from "../../../store/chunks.ts";
import { recordHeadersBy } from "../../../store/records.ts";
import { lastChange } from "../../../store/write-records.ts";
import { InstituteReader } from "../../access/institute-reader.ts";
import type { StaffContext } from "../../access/staff-context.ts";
import { yieldToEventLoop } from "../../concurrency.ts";

type Query = Parameters<InstituteReader["recordNumbersByFacet"]>[0];

const MAX_HITS_READ = 20_000;
const COMPARED_LENGTH = 100;

/** Each page of a table asks for the same order. */
const lastOrders = new LRUCache<string, Int32Array>({ max: 8 });

/** The area of the first size that the main photograph has. One without a unit cannot be compared. */
function areaOf({ physicalImages }: StaffView): number | undefined {
  const photograph = mainPhotographOf(physicalImages);
  const sizes = photograph?.kind === "photograph" ? (photograph.document.dimensions ?? []) : [];
  const areas = sizes.map(sizeInMillimetres).map(({ height = 0, width = 0 }) => height * width);
  return areas.find((area) => area > 0);
}

function sortKeyOf(view: StaffView, name: UnindexedSortableField): string | number | undefined {
  if (name === "size") return areaOf(view);
  const { text, inherited } = cardCell(cardField(name), view);
  const shown = text || inherited?.text;
  return shown && naturalSortKey(shown.slice(0, COMPARED_LENGTH));
}

/** Hits without a value come last in either direction. Ties keep the order of codes. */
async function sortByReading(staff: StaffContext, query: Query, name: UnindexedSortableField) {
  const reader = new InstituteReader(staff);
  const { db } = staff.catalogue.store;
  const numbers = await reader.recordNumbers({ ...query, sort: "code", descending: false });
  if (numbers.length > MAX_HITS_READ)
    throw new Refusal(problem("too-many-to-sort", { field: cardField(name).label, limit: MAX_HITS_READ }));
  const filled: { n: number; key: string | number }[] = [];
  const empty: number[] = [];
  for (const chunk of chunksOf(numbers)) {
    const ids = new Map((await recordHeadersBy(db, "n", chunk)).map(({ n, id }) => [n, id]));
    const views = new Map((await reader.viewsBy("n", [...chunk])).map((view) => [view.id, view]));
    for (const n of chunk) {
      const view = views.get(ids.get(n) ?? "");
      const key = view && sortKeyOf(view, name);
      if (key) filled.push({ n, key });
      else empty.push(n);
    }
    await yieldToEventLoop();
  }
  const direction = query.descending ? -1 : 1;
  filled.sort((one, other) => direction * (Number(one.key > other.key) - Number(one.key < other.key)));
  return Int32Array.from([...filled.map(({ n }) => n), ...empty]);
}

export async function sortByField(staff: StaffContext, query: Query, name: SortableField): Promise<Int32Array> {
  if (isSortedByFacet(name))
    return new InstituteReader(staff).recordNumbersByFacet(query, facetsOfSortableFields[name]);
  const { catalogue, user } = staff;
  const { db } = catalogue.store;
  const history = await historyFingerprint(db, await lastChange(db));
  const key = JSON.stringify([history, catalogue.today(), user.id, name, query]);
  const order = lastOrders.get(key) ?? (await sortByReading(staff, query, name));
  lastOrders.set(key, order);
  return order;
}
