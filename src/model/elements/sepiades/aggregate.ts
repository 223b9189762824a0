// Collections (C) and groupings (D) have nearly the same elements, under slightly different numbers.
import { materialTypes, origins } from "../../lists/description.ts";
import { choice, group, number, openChoice, prose, text } from "../declare.ts";
import * as administration from "./administration.ts";
import * as content from "./content.ts";

const aggregate = (level: "C" | "D", at: { relationships: string; references: string; comments: string }) => ({
  code: administration.code(`${level}.1.2.1`),
  ...content.titles(`${level}.3.1`),
  description: content.description(`${level}.3.2`),
  otherDescriptions: content.otherDescriptions,
  creators: content.creators(`${level}.2.1`),
  dates: group({
    label: "Dates",
    help: "The span from the oldest to the youngest material.",
    repeats: true,
    core: "date",
    of: {
      date: content.dating([`${level}.3.5.1`, `${level}.3.5.2.1`, `${level}.3.5.3.1`]),
      fromStatus: content.precision("Start is", `${level}.3.5.2.2`),
      toStatus: content.precision("End is", `${level}.3.5.3.2`),
      kind: content.dateKind(`${level}.3.5.4`),
      role: content.role(`${level}.3.5.5`),
    },
  }),
  places: content.places(`${level}.3.4`),
  names: content.names(`${level}.3.3`),
  ...content.subjects(`${level}.3.6`),
  languages: content.languages,
  contents: group({
    label: "Contents",
    help: "How much there is of each sort. Photographs that have records of their own are counted for you.",
    repeats: true,
    core: "contents",
    of: {
      type: openChoice(materialTypes, { label: "Material", help: "The sort of thing.", sepiades: `${level}.3.7.1` }),
      number: number({ label: "Number", help: "How many.", sepiades: `${level}.3.7.2` }),
      status: content.precision("Number is", `${level}.3.7.3`),
      location: text({ label: "Location", help: "Where they are kept.", staffOnly: true, sepiades: `${level}.3.7.4` }),
    },
  }),
  structure: prose({
    label: "Structure",
    help: "Its main parts. Once it has folders or series, their titles are listed instead.",
    sepiades: `${level}.2.4`,
  }),
  history: content.history(`${level}.2.2`),
  origins: choice(origins, {
    label: "Origins",
    help: "Original if it came in this order; administrative if the institute put it together.",
    core: "origins",
    searched: "never",
    sepiades: `${level}.2.3.1`,
  }),
  originsNote: prose({ label: "Basis of the order", help: "What holds it together.", sepiades: `${level}.2.3.2` }),
  binding: content.binding(`${level}.3.8`),
  copyright: administration.copyright(`${level}.1.5`),
  restrictions: administration.restrictions(`${level}.1.3`),
  acquisitions: administration.acquisitions,
  permanentLocation: administration.permanentLocation(`${level}.1.4.1`),
  temporaryLocations: administration.temporaryLocations(`${level}.1.4.2`),
  otherCodes: administration.otherCodes(`${level}.1.2.2`),
  ...administration.relationships(at.relationships),
  // SEPIADES defines references twice on these levels, in the same words.
  references: administration.references([at.references, `${level}.3.9`]),
  comments: administration.comments(at.comments),
  unmapped: administration.unmapped,
});

export const collection = {
  ...aggregate("C", { relationships: "C.1.7", references: "C.1.8", comments: "C.1.9" }),
  decisions: prose({
    label: "Decisions made",
    help: "How the institute sorted, numbered, packed and catalogued it, and why.",
    sepiades: "C.1.6",
  }),
  profile: text({
    label: "Cataloguing form",
    help: "The standard (profile) by which it is catalogued and exported. Without one, SEPIADES.",
    searched: "never",
  }),
};

export const grouping = aggregate("D", { relationships: "D.1.6", references: "D.1.7", comments: "D.1.8" });
