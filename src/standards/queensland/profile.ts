import { defineBuiltInProfile } from "../../model/profiles/profile.ts";

const image = {
  title: "The image",
  elements: [
    "title",
    "otherTitles.title",
    "creators.actor",
    "names",
    "places.place",
    "dates.date",
    "description",
    "subjects",
  ],
};
const rights = { title: "Rights", elements: ["copyright.statement", "copyright.holders.actor", "advisory"] };
const origin = { title: "Origin", elements: ["code", "accessionNumber", "partOf", "origin"] };

export const queenslandProfile = defineBuiltInProfile({
  name: "queensland",
  label: "Picture Queensland",
  extends: "queensland",
  card: [
    ...["photograph.code", "item.code", "title", "photographer", "date", "place", "people", "subjects"],
    ...["description", "photograph.physicalFormat", "item.accessionNumber", "rights"],
  ],
  forms: {
    item: {
      simple: { sections: [image, origin, rights] },
      full: {
        sections: [
          { ...image, elements: [...image.elements, "otherTitles", "creators", "places", "dates"] },
          origin,
          { ...rights, elements: [...rights.elements, "copyright"] },
          { title: "In place of the defaults", elements: ["publisher", "managedBy", "resourceType"] },
        ],
      },
    },
    photograph: { simple: { sections: [{ title: "The print or negative", elements: ["code", "physicalFormat"] }] } },
    actor: { simple: { sections: [{ title: "Main fields", elements: ["name", "lifeDates", "type", "otherNames"] }] } },
  },
  // Section 20: provenance is not used.
  hidden: ["photograph.history", "photograph.ownership", "digital-file.history"],
  labels: {
    "item.code": { label: "Image number", help: "Only where there is no negative number." },
    "item.otherTitles": { label: "Alternative titles" },
    "item.creators": { label: "Creator", help: "The photographer, if known. A studio is a contributor." },
    "item.names": { label: "Contributors and named subjects", help: "A name that is depicted is a subject." },
    "item.places": { label: "Location", help: 'In the form "Chelmer, Brisbane, Queensland".' },
    "item.dates": { label: "Period" },
    "photograph.code": { label: "Negative number" },
    "actor.name": { help: 'A person with the surname first, as in "Smith, John".' },
    "concept.scheme": { help: "APT, JOL, LCSH or LCNA." },
  },
  required: ["item.title"],
  rules: ["image number", "digital image", "rights", "subject"],
  defaults: { "photograph.physicalFormat": "copy print : b&w" },
});
