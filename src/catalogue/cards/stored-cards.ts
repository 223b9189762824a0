import { linksOf } from "../../model/elements/walk.ts";
import { addToMultimap } from "../../model/multimap.ts";
import type { Change } from "../../model/records/record.ts";
import { labelOf } from "../../model/records/summary.ts";
import { cardOf } from "../../standards/card/card.ts";
import { recordsBy, type StoredRecord } from "../../store/records.ts";
import type { Db } from "../../store/tables.ts";
import { loadPhysicalImages } from "../records/read/graph.ts";

const isStored = (record: Change): record is StoredRecord => record.revision > 0;

/** Loads what the cards of these items show: their physical images, and the names of the records that they link to. */
export async function loadStoredCards(db: Db, items: readonly Change[]) {
  const images = await loadPhysicalImages(db, items.filter(isStored));
  const imagesByItem = new Map<string | null, StoredRecord[]>();
  for (const image of images) addToMultimap(imagesByItem, image.parent, image);
  const links = [...items, ...images].flatMap(({ kind, document }) => linksOf(kind, document));
  const linked = await recordsBy(db, "id", [...new Set(links.map(({ value }) => value))]);
  const labels = new Map(linked.map((record) => [record.id, labelOf(record)]));
  const imagesOf = (item: Change) => imagesByItem.get(item.id) ?? [];
  return {
    imagesOf,
    cardOf: (item: Change) => cardOf(item.document, imagesOf(item)),
    labelOf: (id: string) => labels.get(id),
  };
}
