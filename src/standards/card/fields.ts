// The fields of the usual card, and how each is read from and written to the item and its main photograph.
import { isWebAddress } from "../../model/elements/declare.ts";
import { isPlainObject } from "../../model/elements/walk.ts";
import { licenceAt, licenceNamed } from "../../model/lists/licences.ts";
import { type CardFieldName, cardFieldNames, fitsOnCard, isCardFieldName } from "../../model/profiles/card-layout.ts";
import { dateOf } from "../../model/records/summary.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { joinParts } from "../text-parts.ts";
import { type Card, type CardField, type LinksField, listAt, type TextField, withValueAt } from "./card.ts";
import { elementAt, elementField, linksField, textField } from "./element-fields.ts";
import { platemarkField, platemarkPaths } from "./platemark-fields.ts";

/** The code belongs to the print or negative, unless the item has one of its own. */
function codeField(): TextField {
  const [ofPhotograph, ofItem] = [textField("photograph.code"), textField("item.code")];
  const holder = (card: Card) => (ofItem.read(card) ? ofItem : ofPhotograph);
  return {
    ...ofPhotograph,
    paths: ["photograph.code", "item.code"],
    read: (card) => holder(card).read(card),
    write: (card, text) => holder(card).write(card, text),
  };
}

/** Both records can name makers, and the public sees them all. So the field shows both, and removes from both. */
function photographerField(): LinksField {
  const asPhotographer = { function: "photographer" };
  const ofItem = linksField("item.creators", asPhotographer);
  const ofPhotograph = linksField("photograph.creators", asPhotographer);
  const holdersOf = (card: Card) => (card.hasOriginal ? [ofItem, ofPhotograph] : [ofItem]);
  const read = (card: Card) => [...new Set(holdersOf(card).flatMap((holder) => holder.read(card)))];
  return {
    ...ofPhotograph,
    paths: ["photograph.creators", "item.creators"],
    read,
    write(card, links) {
      const added = links.filter((link) => !read(card).includes(link));
      const receiver = card.hasOriginal && ofItem.read(card).length === 0 ? ofPhotograph : ofItem;
      return holdersOf(card).reduce((changed, holder) => {
        const held = [...holder.read(card), ...(holder === receiver ? added : [])];
        const remaining = links.filter((link) => held.includes(link));
        return holder.write(changed, remaining);
      }, card);
    },
  };
}

/** The date that stands for the item. Its other dates, and this one's qualifiers, are left alone. */
function dateField(): TextField {
  const entriesOf = (card: Card) => listAt(card, "item.dates").filter(isPlainObject);
  const mainDate = (card: Card) => dateOf({ kind: "item", document: card.item });
  return {
    ...textField("item.dates.date"),
    paths: ["item.dates"],
    read: (card) => mainDate(card)?.text ?? "",
    write(card, typed) {
      const [entries, text, current] = [entriesOf(card), typed.trim(), mainDate(card)];
      const at = entries.findIndex(({ date }) => date === current);
      const replacement = text ? [{ ...entries[at], date: { text } }] : [];
      const changed = at < 0 ? [...replacement, ...entries] : entries.toSpliced(at, 1, ...replacement);
      return withValueAt(card, "item.dates", changed);
    },
  };
}

/** "CC BY 4.0; Photo: Ada Lind". A licence, by its name or address, comes first, and the rest is the statement. */
function rightsField(): TextField {
  const [licence, statement] = [textField("item.copyright.licence"), textField("item.copyright.statement")];
  const licenceText = (card: Card) => licenceAt(licence.read(card))?.name ?? licence.read(card);
  function addressOf(card: Card, text: string): string | undefined {
    if (text && text === licenceText(card)) return licence.read(card);
    // A stored statement that happens to be worded like a licence does not become one.
    if (text === statement.read(card).split(";")[0]) return undefined;
    return licenceNamed(text)?.url ?? (isWebAddress(text) ? text : undefined);
  }
  return {
    ...statement,
    element: { ...elementAt("item.copyright.statement"), type: "text", long: false },
    paths: ["item.copyright"],
    read: (card) => joinParts([licenceText(card), statement.read(card)], "; "),
    write(card, text) {
      const [first = "", ...rest] = text.split(";");
      const address = addressOf(card, first.trim());
      return statement.write(licence.write(card, address ?? ""), address ? rest.join(";") : text);
    },
  };
}

const worded = (field: CardField, label: string, help = field.help): CardField => ({ ...field, label, help });

const namedFields: Record<CardFieldName, CardField> = {
  code: worded(codeField(), "Code"),
  title: textField("item.title"),
  photographer: worded(photographerField(), "Photographer", "Who took it: a person or a studio."),
  date: dateField(),
  place: worded(linksField("item.places"), "Place"),
  people: worded(linksField("item.names", { function: "depicted" }), "People", "Who can be seen in it."),
  subjects: linksField("item.subjects"),
  description: textField("item.description"),
  process: worded(textField("photograph.process"), "Process"),
  size: worded(textField("photograph.dimensions"), "Size", 'Height by width: "13 x 18 cm; mount 24 x 30 cm".'),
  location: worded(textField("photograph.permanentLocation"), "Kept in"),
  rights: worded(rightsField(), "Rights", "A licence from the list, your own words, or both with a semicolon between."),
};

/** The field with one of `cardFieldNames`, or for the path of an element. Refuses any other name. */
export function cardField(name: string): CardField {
  if (isCardFieldName(name)) return { ...namedFields[name], name };
  if (platemarkPaths.includes(name)) return platemarkField(name);
  if (!fitsOnCard(name)) throw new Refusal(problem("no-such-card-field", { name }));
  return elementField(name);
}

export const usualCardFields: readonly CardField[] = cardFieldNames.map(cardField);
