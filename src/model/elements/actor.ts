// An authority record by ISAAR(CPF), with the fields that Daguerreobase takes from it.
import { visibilities } from "../lists/daguerreobase.ts";
import { nameTypes } from "../lists/description.ts";
import { writtenIn } from "./daguerreobase/description.ts";
import { during } from "./daguerreobase/relations.ts";
import { daguerreobaseTable } from "./daguerreobase/table.ts";
import { choice, date, group, link, openChoice, prose, text, url } from "./declare.ts";
import { mergedInto } from "./non-standard.ts";
import { comments, unmapped } from "./sepiades/administration.ts";

const { facts, tag, lines, term, terms } = daguerreobaseTable("Actor");
const names = (field: string, label: string, help: string) =>
  text({ ...facts(field, label, help), repeats: true, searched: "name" });
const dateSpan = (label: string, help: string, ...fields: string[]) =>
  date({ label, help, daguerreobase: fields.map(tag) });

/** Search does not follow these links: "Paris" must not find every picture by someone who once worked there. */
const searched = "never" as const;

const contact = group({
  label: "Contact details",
  help: "Where they can be reached today.",
  staffOnly: true,
  of: {
    address: text(facts("address", "Address", "Street and number.")),
    postcode: text(facts("postal_code", "Postcode", "The postal or zip code.")),
    city: { ...term("places", "city", "City", "The town or city."), searched },
    region: { ...term("places", "state_region", "State or region", "Not needed beside a city."), searched },
    telephone: text(facts("telephone", "Telephone", "With its country prefix.")),
  },
});

export const actor = {
  name: text({
    ...facts("name", "Name", "The form of the name that the catalogue uses."),
    core: "names",
    searched: "name",
  }),
  sortName: text({
    label: "Filed under",
    help: 'How lists sort the name, such as "García Márquez, Gabriel". If empty, a person is filed under the last surname.',
    searched,
  }),
  // SEPIADES repeats the type beside every use of a name. It is a fact about the name, so it is kept once, here.
  type: openChoice(nameTypes, {
    ...facts("type", "Type", "What bears the name."),
    core: "names",
    searched,
    sepiades: [
      ...["B.1.9.2", "C.1.5.3.2", "C.2.1.2", "C.3.3.2", "D.1.5.3.2", "D.2.1.2", "D.3.3.2"],
      ...["E.1.5.3.2", "E.2.1.2", "E.3.1.3.2"],
    ],
  }),
  lifeDates: text({ label: "Dates of existence", help: "Birth and death, or founding and end." }),
  biography: prose(facts("history", "Biography", "Their life and work, or the body's history.")),
  parallelNames: names("name_parallel", "Parallel names", "The name in other languages and scripts."),
  standardNames: names("name_standard", "Standardised names", "The name as other rules of cataloguing form it."),
  otherNames: names("name_other", "Other names", "Pseudonyms, former names and other spellings."),
  privateNames: text({
    label: "Private names",
    help: "Other names that only staff may see or search by.",
    repeats: true,
    staffOnly: true,
    searched: "name",
  }),
  existence: group({
    label: "Existence",
    help: "The dates of existence as each source gives them.",
    repeats: true,
    of: {
      date: dateSpan("Dates", 'From birth or founding to the end: "1839-1916".', "date_exist_start", "date_exist_end"),
      source: text(facts("date_exist_source", "Source", "What these dates are based on.")),
    },
  }),
  active: dateSpan("Active", "The years in which they worked.", "active_date_start", "active_date_end"),
  functions: { ...terms("functions", "function", "Functions", "Such as daguerreotypist or case maker."), searched },
  places: group({
    label: "Places of work",
    help: "Where they worked, and when.",
    repeats: true,
    searched,
    of: {
      place: term("places", "places", "Place", "Its name."),
      during: dateSpan("During", "When they were there.", "places_start", "places_end"),
    },
  }),
  countries: { ...terms("places", "country", "Countries", "Where they lived or were based."), searched },
  nationalities: { ...terms("places", "nationality", "Nationality", "The countries that they belonged to."), searched },
  relations: group({
    label: "Related names",
    help: "Partners, teachers, employers and successors. The public sees these names.",
    repeats: true,
    searched,
    of: {
      actor: link(["actor"], { label: "Name", help: "The other person or body." }),
      role: link(["concept"], { label: "Role", help: "What the other was to them.", scheme: "roles" }),
      during,
    },
  }),
  identifier: text(facts("identifier", "Authority identifier", "The number of this record in your authority file.")),
  corporateIdentifiers: lines("identifier_corporate", "Identifiers of the body", "Such as a company number."),
  links: url({ label: "Links", help: "The same name in VIAF, ULAN or Wikidata.", repeats: true, searched }),
  ...writtenIn("Actor"),
  visibility: choice(visibilities, {
    ...facts(
      "authorisation",
      "Visibility",
      "Semi-public: visitors get the name alone. Members or contacts only: they get nothing, not even on a picture.",
    ),
    staffOnly: true,
    searched,
  }),
  contact,
  // Not links: a dismissed proposal must not keep the other name out of the bin.
  distinctFrom: text({
    label: "Not the same as",
    help: "The ids of names that were proposed as its duplicates, and are not.",
    repeats: true,
    staffOnly: true,
    automatic: true,
    searched,
  }),
  mergedInto: mergedInto("actor"),
  comments: comments(),
  unmapped,
};
