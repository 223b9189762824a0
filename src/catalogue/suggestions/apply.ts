// Turns a suggestion into changes to its record. The visitor's e-mail address is never copied there.
import type { VisitorSuggestion } from "../../api/suggestions.ts";
import { readName } from "../../model/names/read.ts";
import { authorityNamesOf, lookupKeyOf, normaliseForMatching } from "../../model/records/lookup-keys.ts";
import type { Change } from "../../model/records/record.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import type { StoredRecord } from "../../store/records.ts";
import { findAuthority } from "../authorities/find-authority.ts";
import { planConcept } from "../authorities/thesauri/starters.ts";
import type { Catalogue } from "../catalogue.ts";
import { publicReader } from "../records/read/reader.ts";
import { buildRecord, withDocument } from "../records/write/edit.ts";
import { planRegion, type SuggestedRegion } from "./regions.ts";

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

/** `made` holds the new names and places, and `changes` is empty where the record says so already. */
export async function planSuggestion(
  catalogue: Catalogue,
  record: StoredRecord<"item" | "grouping" | "collection">,
  { field, value, note, credit }: VisitorSuggestion,
  { batch, approved, region }: { batch: string; approved: boolean; region?: SuggestedRegion },
): Promise<{ made: Change[]; changes: Change[] }> {
  const { names = [], places = [], dates = [], references = [], comments } = record.document;
  const creditName = credit || "a visitor";
  const credited = `Suggested by ${creditName}`;
  const remark = note && `A visitor's note on “${value}”, ${catalogue.today()}: ${note}`;
  const withElements = (elements: object) =>
    withDocument(record, {
      ...record.document,
      ...elements,
      comments: [comments, remark].filter(Boolean).join("\n\n"),
    });
  // The note goes to the record even where only its scan changes.
  const withRemark = (marked: Change[]) => (remark && marked.length > 0 ? [...marked, withElements({})] : marked);

  if (field === "date") {
    if (dates.some(({ date }) => date?.text === value)) return { made: [], changes: [] };
    // The first date is the one shown, and a date has no note of its own.
    const elements = {
      dates: [{ date: { text: value } }, ...dates],
      references: [...references, `Date “${value}” suggested by ${creditName}`],
    };
    return { made: [], changes: [withElements(elements)] };
  }
  if (field === "inscription") {
    if (!region) throw new Refusal(problem("suggestion-picture-gone"));
    const marked = planRegion(region, { transcription: value, note: credited });
    return { made: [], changes: withRemark(marked) };
  }
  if (field === "name") {
    const { id, made } = await planActor(catalogue, value, approved);
    const entry = { actor: id, note: credited };
    const marked = region ? planRegion(region, entry) : [];
    if (!names.some(({ actor }) => actor === id))
      return { made, changes: [withElements({ names: [...names, entry] }), ...marked] };
    return { made, changes: withRemark(marked) };
  }
  const { id, made } = await planConcept(catalogue.store.db, { label: value, type: "place" }, batch, approved);
  if (places.some(({ place }) => place === id)) return { made, changes: [] };
  return { made, changes: [withElements({ places: [...places, { place: id, note: credited }] })] };
}
