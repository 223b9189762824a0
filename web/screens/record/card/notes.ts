// How the card has read what was typed, in a few words.
import { readDate } from "../../../../src/model/dates/read.ts";
import { isPlainObject } from "../../../../src/model/elements/walk.ts";
import { readOngoingDate } from "../../../../src/model/records/date-values.ts";
import { dateOf } from "../../../../src/model/records/summary.ts";
import { type Card, type CardField, listAt } from "../../../../src/standards/card/card.ts";
import { describeReading } from "../../../form/date-reading.ts";
import { asObject, asText } from "../../../form/values.ts";
import { t } from "../../../language/words.ts";

export interface FieldNote {
  text: string;
  isWarning?: boolean;
}

function dateNote(text: string, card: Card): FieldNote | undefined {
  // Prefer the stored bounds: an import may have used its column's date order, which the text alone does not show.
  const stored = dateOf({ kind: "item", document: card.item });
  const reading = stored?.edtf && stored.text === text ? stored : (readOngoingDate(text) ?? readDate(text));
  const words = describeReading(reading);
  return words ? { text: words } : { text: t("not read as a date"), isWarning: true };
}

function sizeNote(card: Card): FieldNote | undefined {
  const sizes = listAt(card, "photograph.dimensions").map(asObject);
  const measured = sizes.filter(({ height, width }) => height ?? width);
  if (measured.length < sizes.length) return { text: t("not read as a size"), isWarning: true };
  return measured.some(({ unit }) => !unit) ? { text: t("no unit: cm, mm or in?"), isWarning: true } : undefined;
}

export function noteOn(field: CardField, card: Card): FieldNote | undefined {
  const text = field.type === "text" ? field.read(card) : "";
  if (text === "") return undefined;
  if (field.element.type === "date") {
    const note = dateNote(text, card);
    return note?.text === text ? undefined : note;
  }
  if (field.name === "size") return sizeNote(card);
  const isUnlisted = field.element.type === "choice" && listAt(card, field.paths[0]).some(isPlainObject);
  return isUnlisted ? { text: t("your own wording") } : undefined;
}

const usualFunctions = ["photographer", "depicted"];

/** What a person did, where it is not what the field's label says; and any doubt about it. */
export function remarkOnLink(field: CardField, card: Card, link: string): string {
  const entries = field.paths.flatMap((path) => listAt(card, path)).map(asObject);
  const own = entries.filter(({ actor }) => actor === link);
  const words = own.flatMap((entry) => [asText(asObject(entry.function).other ?? entry.function), asText(entry.note)]);
  return words.filter((word) => word && word.length < 30 && !usualFunctions.includes(word)).join(", ");
}
