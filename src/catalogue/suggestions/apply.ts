// What a suggestion makes of its record. The e-mail address never enters it.
import type { Offer } from "../../model/api/suggestions.ts";
import { readName } from "../../model/names/read.ts";
import { lookupOf, matchingForm, namesOf } from "../../model/records/lookup.ts";
import type { Change } from "../../model/records/record.ts";
import type { Stored } from "../../store/records.ts";
import { recognise } from "../authorities/recognise.ts";
import type { Catalogue } from "../catalogue.ts";
import { asPublic } from "../read/reader.ts";
import { planConcept } from "../thesauri/starters.ts";
import { draftOf, withDocument } from "../write/edit.ts";

/** Only a name that the public has already: a namesake among the donors must not be published by a click. */
async function planActor(catalogue: Catalogue, wording: string, approved: boolean) {
  const { name, type, lifeDates } = readName(wording);
  const actor = draftOf({ kind: "actor", approved, document: { name: name || wording, type, lifeDates } });
  const { id } = await recognise(catalogue.store.db, actor, lookupOf(actor) ?? "");
  const known = id && (await asPublic(catalogue).view(id));
  const names = known ? Object.values(namesOf(known)).flat().map(matchingForm) : [];
  return known && names.includes(matchingForm(name)) ? { id: known.id, made: [] } : { id: actor.id, made: [actor] };
}

/** `made` holds the new names and places, and `change` is absent where the record says so already. */
export async function planSuggestion(
  catalogue: Catalogue,
  record: Stored<"item" | "grouping" | "collection">,
  { field, value, note, credit }: Offer,
  { batch, approved }: { batch: string; approved: boolean },
): Promise<{ made: Change[]; change?: Change }> {
  const { names = [], places = [], dates = [], references = [], comments } = record.document;
  const giver = credit || "a visitor";
  const remark = note && `A visitor's note on “${value}”, ${catalogue.today()}: ${note}`;
  const changed = (elements: object) =>
    withDocument(record, {
      ...record.document,
      ...elements,
      comments: [comments, remark].filter(Boolean).join("\n\n"),
    });

  if (field === "date") {
    if (dates.some(({ date }) => date?.text === value)) return { made: [] };
    // The first date is the one shown, and a date has no note of its own.
    const elements = {
      dates: [{ date: { text: value } }, ...dates],
      references: [...references, `Date “${value}” suggested by ${giver}`],
    };
    return { made: [], change: changed(elements) };
  }
  if (field === "name") {
    const { id, made } = await planActor(catalogue, value, approved);
    if (names.some(({ actor }) => actor === id)) return { made };
    return { made, change: changed({ names: [...names, { actor: id, note: `Suggested by ${giver}` }] }) };
  }
  const { id, made } = await planConcept(catalogue.store.db, { label: value, type: "place" }, batch, approved);
  if (places.some(({ place }) => place === id)) return { made };
  return { made, change: changed({ places: [...places, { place: id, note: `Suggested by ${giver}` }] }) };
}
