// Plates and their marks are lists, which fit on no card. These fields edit the first mark of the first plate.
import { isPlainObject } from "../../model/elements/walk.ts";
import { type Card, type CardField, listAt, valueAt, withValueAt } from "./card.ts";
import { elementField } from "./element-fields.ts";

const PLATES = "photograph.plates";
const MARKS = `${PLATES}.platemarks`;

export const platemarkPaths = [
  ...["manufacturerPresent", "manufacturer", "manufacturerLocation"],
  ...["silverPresent", "silverNumber", "silverDetails"],
].map((name) => `${MARKS}.${name}`);

function splitPlates(card: Card) {
  const [plate = {}, ...otherPlates] = listAt(card, PLATES).filter(isPlainObject);
  const [mark, ...otherMarks] = [plate.platemarks ?? []].flat();
  return { plate, otherPlates, mark, otherMarks };
}

/** The card with that one mark in place of both lists, so that an ordinary field can reach it. */
const withMarkAlone = (card: Card) => withValueAt(card, MARKS, splitPlates(card).mark);

function editMark(card: Card, edit: (card: Card) => Card): Card {
  const { plate, otherPlates, otherMarks } = splitPlates(card);
  const mark = valueAt(edit(withMarkAlone(card)), MARKS);
  // The standard asks every plate for a number.
  const edited = { ...plate, number: plate.number ?? "1", platemarks: [mark, ...otherMarks] };
  return withValueAt(card, PLATES, [edited, ...otherPlates]);
}

export function platemarkField(path: string): CardField {
  const field = elementField(path);
  if (field.type === "text") {
    return {
      ...field,
      read: (card) => field.read(withMarkAlone(card)),
      write: (card: Card, text: string) => editMark(card, (alone) => field.write(alone, text)),
    };
  }
  return {
    ...field,
    read: (card) => field.read(withMarkAlone(card)),
    write: (card: Card, links: readonly string[]) => editMark(card, (alone) => field.write(alone, links)),
  };
}
