import type { Card, CardField } from "../../../../src/standards/card/card.ts";

/** These identify a record, so copying into all empty fields skips them. */
const identifyingFields = ["code", "item.code", "photograph.code"];

function withCopy(card: Card, field: CardField, from: Card): Card {
  return field.type === "links" ? field.write(card, field.read(from)) : field.write(card, field.read(from));
}

export const copyField = (field: CardField, from: Card) => (card: Card) => withCopy(card, field, from);

export const copyIntoEmpty = (fields: readonly CardField[], from: Card) => (card: Card) =>
  fields
    .filter((field) => !identifyingFields.includes(field.name) && field.read(card).length === 0)
    .reduce((changed, field) => withCopy(changed, field, from), card);
