// Turns a suggestion into changes to its record. The visitor's e-mail address is never copied there.
import type { VisitorSuggestion } from "../../api/suggestions.ts";
import { readName } from "../../model/names/read.ts";
import { authorityNamesOf, lookupKeyOf, normaliseForMatching } from "../../model/records/lookup-keys.ts";
import type { Change } from "../../model/records/record.ts";
import type { StoredRecord } from "../../store/records.ts";
import { findAuthority } from "../authorities/find-authority.ts";
import { planConcept } from "../authorities/thesauri/starters.ts";
import type { Catalogue } from "../catalogue.ts";
import { publicReader } from "../records/read/reader.ts";
import { buildRecord, withDocument } from "../records/write/edit.ts";

/** Only a name that the public has already: a namesake among the donors must not be published by a click. */
async function planActor(catalogue: Catalogue, wording: string, approved: boolean) {
  const { name, type, lifeDates } = readName(wording);
  const actor = buildRecord({ kind: "actor", approved, document: { name: name || wording, type, lifeDates } });
  const { id } = await findAuthority(catalogue.store.db, actor, lookupKeyOf(actor) ?? "");
  const known = id && (await publicReader(catalogue).view(id));
  const names = known ? Object.values(authorityNamesOf(known)).flat().map(normaliseForMatching) : [];
  return known && names.includes(normaliseForMatching(name))
    ? { id: known.id, made: [] }
    : { id: actor.id, made: [actor] };
}

/** `made` holds the new names and places, and `change` is absent where the record says so already. */
export async function planSuggestion(
  catalogue: Catalogue,
  record: StoredRecord<"item" | "grouping" | "collection">,
  { field, value, note, credit }: VisitorSuggestion,
  { batch, approved }: { batch: string; approved: boolean },
): Promise<{ made: Change[]; change?: Change }> {
  const { names = [], places = [], dates = [], references = [], comments } = record.document;
  const creditName = credit || "a visitor";
  const remark = note && `A visitor's note on “${value}”, ${catalogue.today()}: ${note}`;
  const withElements = (elements: object) =>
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
      references: [...references, `Date “${value}” suggested by ${creditName}`],
    };
    return { made: [], change: withElements(elements) };
  }
  if (field === "name") {
    const { id, made } = await planActor(catalogue, value, approved);
    if (names.some(({ actor }) => actor === id)) return { made };
    return { made, change: withElements({ names: [...names, { actor: id, note: `Suggested by ${creditName}` }] }) };
  }
  const { id, made } = await planConcept(catalogue.store.db, { label: value, type: "place" }, batch, approved);
  if (places.some(({ place }) => place === id)) return { made };
  return { made, change: withElements({ places: [...places, { place: id, note: `Suggested by ${creditName}` }] }) };
}
