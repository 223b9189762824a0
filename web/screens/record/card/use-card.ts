import { useMemo } from "react";
import { recordsApi } from "../../../../src/api/records.ts";
import { defaultsFor } from "../../../../src/model/profiles/form.ts";
import type { Profile } from "../../../../src/model/profiles/profile.ts";
import { type Card, type CardField, type CardPart, cardOf } from "../../../../src/standards/card/card.ts";
import { cardLayoutOf } from "../../../../src/standards/card/layout.ts";
import { useApiQuery } from "../../../api/hooks.ts";
import { useSession } from "../../../app/session.ts";
import { conflictsIn, type Edits } from "../../../form/drafts.ts";
import { cacheLinkedLabels } from "../../../form/label-cache.ts";
import {
  editedCard,
  flattenCard,
  hasEdits,
  isEdited,
  typedText,
  withCardChange,
  withElementEdit,
  withoutEdit,
  withTypingSettled,
} from "./card-edits.ts";
import { type CardId, parseCardId, TYPING } from "./draft-store.ts";
import { useCardSaves } from "./save-queue.ts";

export type CardState = ReturnType<typeof useCard>;

/** The fields of a profile's card that the user's role may fill in. */
export function useCardLayout(profile: Profile) {
  const seesAll = useSession().can("cataloguer");
  return useMemo(
    () => cardLayoutOf(profile).filter(({ staffOnly, required }) => seesAll || required || !staffOnly),
    [profile, seesAll],
  );
}

/** One card: its stored values with its draft laid over them. It takes typing before its record has loaded. */
export function useCard(cardId: CardId, profile: Profile) {
  const saves = useCardSaves();
  const { drafts } = saves;
  const { id } = parseCardId(cardId);
  const query = useApiQuery(recordsApi.get, { id: id ?? "" }, { enabled: id !== undefined });
  const view = query.data?.view;
  if (view) cacheLinkedLabels(view);
  const isLoading = id !== undefined && !view;
  const layout = useCardLayout(profile);
  const itemDocument = view?.document ?? (id ? {} : defaultsFor(profile, "item"));
  const stored = cardOf(itemDocument, view?.physicalImages ?? [], defaultsFor(profile, "photograph"));
  const draft = drafts.get(cardId);
  const card = editedCard(stored, draft.edits);
  const latestEdits = () => drafts.get(cardId).edits;
  const settleAll = (edits: Edits, fields: readonly CardField[]) =>
    isLoading ? edits : fields.reduce((settled, field) => withTypingSettled(stored, settled, field), edits);
  const textFields = layout.filter(({ type }) => type === "text");

  function withTyping(edits: Edits, field: CardField, text: string): Edits {
    const key = TYPING + field.name;
    if (field.type === "links") return text ? { ...edits, [key]: { to: text } } : withoutEdit(edits, key);
    const shown = isLoading ? undefined : field.read(editedCard(stored, edits));
    return { ...edits, [key]: { from: key in edits ? edits[key]?.from : shown, to: text } };
  }

  /** A new item is stored with the profile's defaults, which its card shows without their having been typed. */
  function withDefaults(edits: Edits): Edits {
    const values = Object.entries(editedCard(stored, edits).item);
    return { ...edits, ...Object.fromEntries(values.map(([name, to]) => [`item.${name}`, { to }])) };
  }

  const isSaving = draft.pendingSaves > 0;
  const storedValues = flattenCard(stored);
  const elementEdits = Object.fromEntries(Object.entries(draft.edits).filter(([key]) => !key.startsWith(TYPING)));
  return {
    cardId,
    query,
    detail: query.data,
    isLoading,
    isSaving,
    profile,
    layout,
    stored,
    card,
    /** The card as it would be saved now. */
    current: editedCard(stored, settleAll(draft.edits, layout)),
    draft,
    isDirty: hasEdits(draft.edits),
    conflicts: isSaving || isLoading ? [] : conflictsIn(storedValues, elementEdits),
    typedIn: (field: CardField) => typedText(draft.edits, field),
    type: (field: CardField, text: string) => drafts.change(cardId, withTyping(latestEdits(), field, text), field.name),
    /** Called when the focus leaves a field. It is no step of its own to undo. */
    settle: (field: CardField) =>
      drafts.update(cardId, { edits: settleAll(latestEdits(), [field]), lastStep: undefined }),
    setLinks(field: CardField & { type: "links" }, links: readonly string[], text: string) {
      const edits = latestEdits();
      const changed = isLoading ? edits : withCardChange(stored, edits, (current) => field.write(current, links));
      drafts.change(cardId, withTyping(changed, field, text), changed === edits ? field.name : undefined);
    },
    change(change: (current: Card) => Card) {
      if (!isLoading) drafts.change(cardId, withCardChange(stored, settleAll(latestEdits(), textFields), change));
    },
    setElement(part: CardPart, name: string, value: unknown) {
      const path = `${part}.${name}`;
      drafts.change(cardId, withElementEdit(stored, settleAll(latestEdits(), textFields), path, value), path);
    },
    /** Keeps `to`, and bases the edit on the value that is stored now, which ends the conflict. */
    resolveConflict: (path: string, to: unknown) =>
      drafts.update(cardId, {
        edits: { ...latestEdits(), [path]: { from: storedValues[path], to } },
        error: undefined,
      }),
    discard() {
      drafts.change(cardId, {});
      drafts.update(cardId, { error: undefined });
    },
    /** Returns at once. The promise gives the item's id once it is saved. */
    save() {
      const settled = settleAll(latestEdits(), layout);
      const isNewAndTyped = id === undefined && Object.values(settled).some(isEdited);
      drafts.update(cardId, { edits: isNewAndTyped ? withDefaults(settled) : settled });
      return saves.save(cardId);
    },
  };
}
