// A concept of SKOS. Places are concepts too.
import { codeFromPattern } from "../lists/codes.ts";
import {
  conceptTypes,
  labelKinds,
  matchKinds,
  noteKinds,
  structureKinds,
  subdivisionKinds,
} from "../lists/description.ts";
import { choice, coded, date, group, link, prose, text, url } from "./declare.ts";
import { mergedInto } from "./non-standard.ts";
import { comments, unmapped } from "./sepiades/administration.ts";
import { language } from "./sepiades/content.ts";

const degrees = (label: string, help: string, pattern: RegExp, limit: number) =>
  coded(
    codeFromPattern(pattern, `decimal degrees from -${limit} to ${limit}`, (wording) => wording.replace(",", ".")),
    { label, help },
  );

const place = {
  formerNames: group({
    label: "Former names",
    help: "What a place used to be called. A search by one finds it.",
    repeats: true,
    searched: "name",
    of: {
      name: text({ label: "Name", help: "The former name.", searched: "name" }),
      during: date({ label: "During", help: "When it was in use.", searched: "never" }),
    },
  }),
  coordinates: group({
    label: "Coordinates",
    help: "Where a place lies, by WGS 84.",
    of: {
      latitude: degrees("Latitude", "In decimal degrees; south is negative.", /^-?(90(\.0+)?|[1-8]?\d(\.\d+)?)$/, 90),
      longitude: degrees(
        "Longitude",
        "In decimal degrees; west is negative.",
        /^-?(180(\.0+)?|(1[0-7]\d|[1-9]?\d)(\.\d+)?)$/,
        180,
      ),
      near: text({
        label: "Only near",
        help: "The town whose centre they are, where the place's own position is not known. Empty it if you enter that.",
        searched: "never",
      }),
      source: text({ label: "Source", help: "Who is to be credited for them.", searched: "never" }),
    },
  }),
  geonames: url({ label: "GeoNames", help: "The place's address in GeoNames.", searched: "never" }),
  tgn: url({ label: "TGN", help: "Its address in the Getty Thesaurus of Geographic Names.", searched: "never" }),
};

const within = (label: string, help: string) => link(["concept"], { label, help, repeats: true, searched: "never" });

/** A scheme and a group of concepts have labels and notes too, so they are held in the same kind of record. */
const arrangement = {
  structure: choice(structureKinds, {
    label: "Stands for",
    help: "Only for a record that is no term, but a whole scheme or a group of terms. A search does not list it.",
    searched: "never",
  }),
  inSchemes: within("In schemes", "The records of the schemes that hold it."),
  topOf: within("Top term of", "The schemes in which it heads a hierarchy."),
  groups: within("Groups", "The groups of terms that it is a member of."),
  credits: group({
    label: "Credits",
    help: "Who made a scheme, and on what terms it may be used.",
    repeats: true,
    searched: "never",
    of: {
      property: text({ label: "Property", help: "The URI of what is stated, such as Dublin Core's rights." }),
      value: prose({ label: "Value", help: "The name, statement or address." }),
    },
  }),
};

export const concept = {
  label: text({ label: "Term", help: "The word or name that the catalogue uses.", core: "subjects", searched: "name" }),
  type: choice(conceptTypes, {
    label: "Type",
    help: "What the term is used for.",
    core: "subjects",
    searched: "never",
  }),
  // SEPIADES repeats the scheme beside every use of a term. It is a fact about the term, so it is kept once, here.
  scheme: text({
    label: "Scheme",
    help: "The thesaurus, list or classification that it comes from.",
    sepiades: ["C.3.6.1.2", "C.3.6.2.2", "D.3.6.1.2", "D.3.6.2.2", "E.3.1.6.1.2", "E.3.1.6.2.2"],
  }),
  subdivisions: choice(subdivisionKinds, {
    label: "Subdivisions",
    help: 'For a heading such as "Ponds -- Norway": the kind of each part after the first, as MARC tells them apart.',
    repeats: true,
    searched: "never",
  }),
  uri: text({ label: "URI", help: "What identifies it in its thesaurus.", searched: "never" }),
  notations: text({ label: "Notations", help: "Its codes in the scheme.", repeats: true }),
  labels: group({
    label: "Labels",
    help: "Its words in each language. A search by any of them finds the records that use it.",
    repeats: true,
    searched: "name",
    of: {
      label: text({ label: "Label", help: "The word or name.", searched: "name" }),
      language,
      kind: choice(labelKinds, {
        label: "Kind",
        help: "One is preferred in each language. A hidden one, such as a misspelling, is only for search.",
        searched: "never",
      }),
    },
  }),
  notes: group({
    label: "Notes",
    help: "What it means and how it is used.",
    repeats: true,
    of: {
      note: prose({ label: "Note", help: "The text." }),
      language,
      kind: choice(noteKinds, { label: "Kind", help: "What sort of note.", searched: "never" }),
    },
  }),
  broader: link(["concept"], {
    label: "Broader terms",
    help: "What it is a kind or a part of. A search by one finds the records that use this term.",
    repeats: true,
  }),
  related: link(["concept"], { label: "Related terms", help: "See also.", repeats: true, searched: "never" }),
  matches: group({
    label: "Matches",
    help: "Terms of other thesauri that correspond to it.",
    repeats: true,
    searched: "never",
    of: {
      uri: text({ label: "URI", help: "What identifies the other term." }),
      kind: choice(matchKinds, { label: "Kind", help: "How closely the two agree." }),
    },
  }),
  ...place,
  ...arrangement,
  mergedInto: mergedInto("concept"),
  comments: comments(),
  unmapped,
};
