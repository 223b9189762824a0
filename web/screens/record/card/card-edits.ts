// A card's draft is a set of edits to the elements of its two records. These functions go between the two forms.
import { type Card, type CardField, cardParts, linkToName, splitValues } from "../../../../src/standards/card/card.ts";
import { withFieldValue } from "../../../../src/standards/card/values.ts";
import { asError } from "../../../api/client.ts";
import { type Edits, withEdits } from "../../../form/drafts.ts";
import { cachedLabel } from "../../../form/label-cache.ts";
import { asText, type FormValues, isSameFormValue } from "../../../form/values.ts";
import { completeChoice } from "./choices.ts";
import { TYPING } from "./draft-store.ts";

/** The card's values by path, such as `item.title`. */
export const flattenCard = (card: Card): FormValues =>
  Object.fromEntries(
    cardParts.flatMap((part) => Object.entries(card[part]).map(([name, value]) => [`${part}.${name}`, value])),
  );

export function editedCard(stored: Card, edits: Edits): Card {
  const values = Object.entries(withEdits(flattenCard(stored), edits));
  const under = (prefix: string) =>
    Object.fromEntries(
      values.flatMap(([path, value]) => (path.startsWith(prefix) ? [[path.slice(prefix.length), value]] : [])),
    );
  return { ...stored, item: under("item."), photograph: under("photograph.") };
}

export const isEdited = ({ from, to }: Edits[string]) => !isSameFormValue(from, to);

export const hasEdits = (edits: Edits) => Object.values(edits).some(isEdited);

export const withoutEdit = (edits: Edits, key: string): Edits =>
  Object.fromEntries(Object.entries(edits).filter(([each]) => each !== key));

/** An unsaved edit keeps the value that it started from, so that a save by someone else shows as a conflict. */
export function withElementEdit(stored: Card, edits: Edits, path: string, to: unknown): Edits {
  const earlier = edits[path];
  const from = earlier && isEdited(earlier) ? earlier.from : flattenCard(stored)[path];
  return { ...edits, [path]: { from, to } };
}

/** The edits with whatever `change` does to the card. */
export function withCardChange(stored: Card, edits: Edits, change: (card: Card) => Card): Edits {
  const card = editedCard(stored, edits);
  const [before, after] = [flattenCard(card), flattenCard(change(card))];
  return Object.keys({ ...before, ...after })
    .filter((path) => !isSameFormValue(before[path], after[path]))
    .reduce((changed, path) => withElementEdit(stored, changed, path, after[path]), edits);
}

export const typedText = (edits: Edits, field: CardField) => {
  const typing = edits[TYPING + field.name];
  return typing && asText(typing.to);
};

function withTypedText(card: Card, field: CardField, text: string): Card {
  const value = field.type === "links" ? { add: splitValues(text).map(linkToName) } : completeChoice(field, text);
  return withFieldValue(card, field, value, cachedLabel);
}

/** Why the text in a field cannot be stored, if it cannot. */
export function problemWithText(card: Card, field: CardField, text: string): string | undefined {
  try {
    withTypedText(card, field, text);
    return undefined;
  } catch (error) {
    return asError(error).message;
  }
}

/** Moves the text in a field into the elements behind it. Text that they cannot hold stays in the field. */
export function withTypingSettled(stored: Card, edits: Edits, field: CardField): Edits {
  const key = TYPING + field.name;
  const [text, card] = [typedText(edits, field), editedCard(stored, edits)];
  if (text === undefined || problemWithText(card, field, text)) return edits;
  const shownAtStart = edits[key]?.from;
  const others = withoutEdit(edits, key);
  if (text === shownAtStart) return others;
  const settled = withCardChange(stored, others, (current) => withTypedText(current, field, text));
  if (shownAtStart === undefined || field.type === "links" || shownAtStart === field.read(card)) return settled;
  // Someone else's save arrived during the typing. Starting from what was shown then makes that a conflict.
  const marked = Object.entries(settled).map(([path, edit]) => [
    path,
    edit === others[path] ? edit : { ...edit, from: shownAtStart },
  ]);
  return Object.fromEntries(marked);
}
