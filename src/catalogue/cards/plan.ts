// Works out the changes that edits of cards make to items, their photographs and their scans.
import type { CardEdit } from "../../api/cards.ts";
import { carryOverFlaggedValues } from "../../model/accounts/protected-values.ts";
import type { Change } from "../../model/records/record.ts";
import { labelOf } from "../../model/records/summary.ts";
import { isSameJson } from "../../model/records/validate.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal, StaleRevision } from "../../problems/refusal.ts";
import { type Card, cardOf, mainPhotographOf, valueAt, withValueAt } from "../../standards/card/card.ts";
import { elementAt } from "../../standards/card/element-fields.ts";
import { cardField } from "../../standards/card/fields.ts";
import { fieldText, type LabelOf, withFieldValue } from "../../standards/card/values.ts";
import type { StaffContext } from "../access/staff-context.ts";
import { valueKey } from "../bulk/edits.ts";
import { withDocument } from "../records/write/edit.ts";
import { linkScansTo, loadPhotographMaker } from "./new-photograph.ts";
import { loadStoredCards } from "./stored-cards.ts";
import type { TypedNameResolver } from "./typed-names.ts";

type Edit = Pick<CardEdit, "fields"> & Partial<Pick<CardEdit, "seen" | "elements">>;

/** Someone else has saved another value in a field that this edit changes. */
export class CardConflict extends StaleRevision {
  override name = "CardConflict";

  constructor(item: Change, field: string) {
    super(item.id, item.revision, item.revision, problem("card-changed-since", { field, label: labelOf(item) }));
  }
}

function applyEdit(before: Card, { fields, elements = {} }: Edit, labelOf: LabelOf): Card {
  let card = before;
  for (const [path, { to }] of Object.entries(elements)) {
    if (!/^(item|photograph)\.\w+$/.test(path)) throw new Refusal(problem("no-such-card-field", { name: path }));
    const { automatic, label } = elementAt(path);
    if (automatic) throw new Refusal(problem("element-automatic", { element: label }));
    card = withValueAt(card, path, to);
  }
  for (const [name, value] of Object.entries(fields)) card = withFieldValue(card, cardField(name), value, labelOf);
  return card;
}

/** The label of a field that held something else than its editor saw. Making the same change twice is no conflict. */
function conflictIn(before: Card, after: Card, { seen = {}, elements = {} }: Edit, labelOf: LabelOf) {
  for (const [path, { from }] of Object.entries(elements)) {
    const stored = valueKey(valueAt(before, path));
    if (stored !== valueKey(from ?? undefined) && stored !== valueKey(valueAt(after, path)))
      return elementAt(path).label;
  }
  for (const [name, text] of Object.entries(seen)) {
    const field = cardField(name);
    const stored = fieldText(field, before, labelOf);
    if (stored !== text && stored !== fieldText(field, after, labelOf)) return field.label;
  }
  return undefined;
}

/** Two spellings of one name may have led to the same record. */
function withoutRepeatedLinks(card: Card, { fields, elements = {} }: Edit): Card {
  const paths = [...Object.keys(elements), ...Object.keys(fields).flatMap((name) => cardField(name).paths)];
  return paths.reduce((changed, path) => {
    const entries = valueAt(changed, path);
    const element = elementAt(path);
    const first = element.type === "group" ? Object.values(element.of)[0] : element;
    if (!Array.isArray(entries) || first?.type !== "link") return changed;
    return withValueAt(changed, path, [...new Map(entries.map((entry) => [valueKey(entry), entry])).values()]);
  }, card);
}

/** Plans edits of the cards of some items. `names` gathers the names and terms that they need. */
export async function loadCardPlanner(staff: StaffContext, items: readonly Change[], names: TypedNameResolver) {
  const { db } = staff.catalogue.store;
  const stored = await loadStoredCards(db, items);
  const newPhotographFor = await loadPhotographMaker(staff, items);

  async function planEdit(item: Change, edit: Edit): Promise<Change[]> {
    const ownImages = stored.imagesOf(item);
    const photograph = mainPhotographOf(ownImages) ?? newPhotographFor(item);
    const before = cardOf(item.document, ownImages, photograph.document);
    const typed = applyEdit(before, edit, stored.labelOf);
    const resolved = {
      ...typed,
      item: await names.resolve("item", typed.item),
      photograph: await names.resolve("photograph", typed.photograph),
    };
    const card = withoutRepeatedLinks(resolved, edit);
    const newItem = withDocument(item, carryOverFlaggedValues(["automatic"], "item", item.document, card.item));
    const newPhotograph = withDocument(photograph, card.photograph);
    const after = { ...card, item: newItem.document, photograph: newPhotograph.document };
    const conflict = conflictIn(before, after, edit, stored.labelOf);
    if (conflict) throw new CardConflict(item, conflict);

    const changes = item.revision === 0 || !isSameJson(newItem, item) ? [newItem] : [];
    if (photograph.revision > 0) return isSameJson(newPhotograph, photograph) ? changes : [...changes, newPhotograph];
    const isDescribed = !isSameJson(newPhotograph, photograph) && Object.keys(newPhotograph.document).length > 0;
    return isDescribed ? [...changes, newPhotograph, ...linkScansTo([newPhotograph], ownImages)] : changes;
  }

  return {
    stored,
    /** The records that an edit changes or makes. Among several items, a refusal names the one that it is about. */
    plan: (item: Change, edit: Edit) =>
      planEdit(item, edit).catch((error) => {
        if (items.length === 1 || !(error instanceof Refusal) || error instanceof CardConflict) throw error;
        throw new Refusal(problem("card-invalid", { label: labelOf(item), cause: error.problem }));
      }),
  };
}
