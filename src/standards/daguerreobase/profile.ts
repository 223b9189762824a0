import { defineBuiltInProfile } from "../../model/profiles/profile.ts";

const pathsUnder = (group: string, names: string) => names.split(" ").map((name) => `${group}.${name}`);
const writtenIn = ["descriptionLanguage", "descriptionScript"];

const notice =
  "You need not know the type of housing, and you must not open it or take it apart. Describe what you can see " +
  'from outside, and answer "unknown" or leave empty where you cannot.';

const object = {
  title: "The daguerreotype",
  elements: [
    "code",
    "creators",
    "plateCount",
    "stereo",
    ...pathsUnder("housing", "style shape size windowSize"),
    "inscriptions",
    "remarks",
  ],
};

/** The fields that the tables mark for the simple form. */
const simple = [
  object,
  { title: "Frame", elements: pathsUnder("housing.frame", "material colour style") },
  {
    title: "Case",
    elements: [
      ...pathsUnder("housing.case", "material shape parts decoration colour hingeMaterial closure clasps preserver"),
      ...pathsUnder("housing.case.cover", "wallDecoration cushionDecoration cushionColour"),
      ...pathsUnder("housing.case.tray", "wallDecoration retainerMaterial retainerColour"),
    ],
  },
  {
    title: "Glass, mat and back",
    elements: [
      ...pathsUnder("housing.coveringGlass", "present colour decoration painted"),
      ...pathsUnder("housing.mat", "colour spacingPaper decorated"),
      ...pathsUnder("housing.backing", "material colour endPaper description label"),
    ],
  },
  { title: "Plates", elements: pathsUnder("plates", "number platemarks.manufacturerPresent platemarks.silverPresent") },
];

const full = [
  { ...object, elements: [...object.elements, "housing.type", "process"] },
  { title: "Frame", elements: ["housing.frame"] },
  { title: "Case", elements: ["housing.case"] },
  { title: "Package", elements: pathsUnder("housing", "coveringGlass mat finishingPaper binding backing makers") },
  { title: "Plates", elements: ["plates"] },
  { title: "History", elements: ["history", "ownership", "treatments"] },
];

const image = ["title", "description", "classification", "subjectNames", "places.place", "dates.date", "links"];
const publication = { title: "Publication", elements: ["authorisation", ...writtenIn] };

const actor = [
  ...["name", "type", "lifeDates", "otherNames", "functions", "active", "places", "nationalities", "biography"],
  "visibility",
];

export const daguerreobaseProfile = defineBuiltInProfile({
  name: "daguerreobase",
  label: "Daguerreobase",
  extends: "daguerreobase",
  card: [
    ...["code", "title", "photographer", "date", "place", "description", "item.classification"],
    ...pathsUnder("photograph.housing", "style shape size windowSize"),
    ...pathsUnder("photograph", "plateCount stereo"),
    ...pathsUnder("item", "descriptionLanguage descriptionScript authorisation"),
  ],
  forms: {
    collection: {
      simple: {
        sections: [{ title: "The collection", elements: ["title", "code", "description", "europeana", ...writtenIn] }],
      },
    },
    item: {
      simple: { notice, sections: [{ title: "The image", elements: image }, publication] },
      full: {
        sections: [
          { title: "The image", elements: [...image, "places", "dates", "dateSources", "creators", "names"] },
          publication,
        ],
      },
    },
    photograph: { simple: { notice, sections: simple }, full: { notice, sections: full } },
    "digital-file": { simple: { sections: [{ title: "The scan", elements: ["side", "code"] }] } },
    actor: { simple: { sections: [{ title: "Main fields", elements: actor }] } },
  },
  labels: {
    "item.classification": { label: "Tags", help: 'Words to find it by, such as "woman" or "child".' },
    "photograph.code": { label: "Identification" },
    "photograph.creators": { label: "Daguerreotypist", help: "Who made it: a person or a studio." },
    "photograph.history": { label: "Provenance", help: "One line for each owner, custody or location." },
    "photograph.treatments": { label: "Assessments", help: "Who has opened or treated it." },
  },
  required: [
    ...pathsUnder("collection", "europeana descriptionLanguage descriptionScript"),
    ...pathsUnder("item", "description descriptionLanguage descriptionScript"),
    "photograph.code",
    ...pathsUnder("photograph.housing", "style shape size.height size.width size.depth size.unit"),
    ...pathsUnder("photograph.housing.windowSize", "height width unit"),
  ],
  rules: ["recto and verso", "creative commons", "plate numbers", "covering glass"],
  defaults: {
    "photograph.process": "daguerreotype",
    "photograph.housing.size.unit": "mm",
    "photograph.housing.windowSize.unit": "mm",
  },
});
