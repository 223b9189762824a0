// An owner's daguerreotype as the form shows it: the record, with their unpublished changes laid over it.
import type { FieldTexts, OwnObject } from "../../api/owners.ts";
import { ancestorsOf } from "../../model/gate/graph.ts";
import type { Change } from "../../model/records/record.ts";
import type { Warning } from "../../model/records/warnings.ts";
import { Refusal } from "../../problems/refusal.ts";
import { missingForApproval, type Requirement, unmetRequirements } from "../../standards/approval-requirements.ts";
import { mainPhotographOf, splitValues } from "../../standards/card/card.ts";
import { fieldText, withFieldValue } from "../../standards/card/values.ts";
import { ownerFields, ownerSides } from "../../standards/daguerreobase/owner-form.ts";
import { daguerreobaseProfile } from "../../standards/daguerreobase/profile.ts";
import type { StoredRecord } from "../../store/records.ts";
import type { Db } from "../../store/tables.ts";
import { loadStoredCards } from "../cards/stored-cards.ts";
import { withdrawnIdsOf } from "../publishing/withdrawn-images.ts";
import { loadAncestry } from "../records/read/graph.ts";
import { withDocument } from "../records/write/edit.ts";
import { proposedTextsOf, reviewStateOf } from "./submission.ts";

export const sideOf = (image: Change) => (image.kind === "digital-file" ? image.document.side : undefined);

export async function loadObjectForms(db: Db, items: StoredRecord[]) {
  const cards = await loadStoredCards(db, items);
  const ancestry = await loadAncestry(db, items);
  const withdrawn = await withdrawnIdsOf(db, items);

  /** Without those that an editor has taken down. */
  const imagesOf = (item: Change) => cards.imagesOf(item).filter(({ id, removed }) => !removed && !withdrawn.has(id));

  function storedTextsOf(item: Change): FieldTexts {
    const card = cards.cardOf(item);
    return Object.fromEntries(ownerFields.map((field) => [field.name, fieldText(field, card, cards.labelOf)]));
  }

  /** The item's own id stands in for any name or term, since an owner must not learn which the catalogue holds. */
  function readProposal(item: Change) {
    const proposed = proposedTextsOf(item);
    const unread: Warning[] = [];
    let card = cards.cardOf(item);
    for (const field of ownerFields) {
      const text = proposed[field.name];
      if (text === undefined) continue;
      const value = field.type === "text" ? text : splitValues(text).map(() => item.id);
      try {
        card = withFieldValue(card, field, value, cards.labelOf);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        unread.push({ field: field.label, ...error.problem });
      }
    }
    const photograph = mainPhotographOf(imagesOf(item));
    const candidate = {
      record: withDocument(item, card.item),
      ancestors: ancestorsOf(item, ancestry),
      images: imagesOf(item).map((image) => (image === photograph ? withDocument(image, card.photograph) : image)),
    };
    return { unread, candidate };
  }

  function problemsOf(item: Change): Warning[] {
    const { unread, candidate } = readProposal(item);
    return [...unread, ...missingForApproval(daguerreobaseProfile, candidate)];
  }

  /** What `problemsOf` is about, in a form that can be translated. */
  function unmetRequirementsOf(item: Change): Requirement[] {
    const { unread, candidate } = readProposal(item);
    return [...unread.map(({ field }) => field), ...unmetRequirements(daguerreobaseProfile, candidate)];
  }

  /** For each side the new photograph, or else the published one. */
  const photographsOf = (item: Change) =>
    ownerSides.flatMap((side) => {
      const ofSide = imagesOf(item).filter((image) => sideOf(image) === side);
      const shown = ofSide.find(({ approved }) => !approved) ?? ofSide[0];
      return shown ? [{ id: shown.id, side, isNew: !shown.approved }] : [];
    });

  function formOf(item: Change): OwnObject {
    const fields = { ...storedTextsOf(item), ...proposedTextsOf(item) };
    return {
      id: item.id,
      label: fields.title || fields.code || "Untitled",
      ...reviewStateOf(item),
      fields,
      photographs: photographsOf(item),
      problems: problemsOf(item),
    };
  }

  return {
    imagesOf,
    storedTextsOf,
    formOf,
    unmetRequirementsOf,
    ancestorsOf: (item: Change) => ancestorsOf(item, ancestry),
  };
}

export type ObjectForms = Awaited<ReturnType<typeof loadObjectForms>>;
