import type { CardSummary } from "../../api/cards.ts";
import type { RecordSelection } from "../../api/schemas.ts";
import { cardField } from "../../standards/card/fields.ts";
import { linkLabel } from "../../standards/card/values.ts";
import type { StaffContext } from "../access/staff-context.ts";
import { loadBulkTargets } from "../bulk/targets.ts";
import { loadStoredCards } from "./stored-cards.ts";

const MAX_VALUES_LISTED = 30;

/** What one card over many items shows: the values in each field, the commonest first. */
export async function summariseCards(
  staff: StaffContext,
  { selection, fields }: { selection: RecordSelection; fields: string[] },
): Promise<CardSummary> {
  const items = (await loadBulkTargets(staff, selection, false)).ofKind("item");
  const stored = await loadStoredCards(staff.catalogue.store.db, items);
  const cards = items.map((item) => stored.cardOf(item));
  const summaries = fields.map(cardField).map((field) => {
    const held = cards.map((card) => [field.read(card)].flat().filter(Boolean));
    const counts = new Map<string, number>();
    for (const value of held.flat()) counts.set(value, (counts.get(value) ?? 0) + 1);
    const commonest = [...counts]
      .sort((a, b) => b[1] - a[1])
      .slice(0, MAX_VALUES_LISTED)
      .map(([value, count]) => ({
        value,
        count,
        words: field.type === "links" ? linkLabel(value, stored.labelOf) : value,
      }));
    const filled = held.filter((values) => values.length > 0).length;
    return [field.name, { filled, different: counts.size, commonest }] as const;
  });
  return { total: items.length, fields: Object.fromEntries(summaries) };
}
