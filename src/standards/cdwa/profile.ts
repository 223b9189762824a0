import { defineBuiltInProfile } from "../../model/profiles/profile.ts";

const carrier = ["imageTypes", "imageFormat", "imageColour", "measured"];
const shown = { title: "Work and view", elements: ["works", "title", "view", "dates.date", "subjects"] };
const image = { title: "The image", elements: ["code", ...carrier, "made.date", "creators"] };

const physicalImage = {
  simple: { sections: [image] },
  full: {
    sections: [
      { ...image, elements: [...image.elements, "made", "measurements"] },
      {
        title: "Repository and source",
        elements: ["repository", "otherCodes", "acquisitions", "sourceNote", "relatedImages"],
      },
    ],
  },
};

const set = {
  simple: {
    sections: [
      { title: "The images", elements: ["title", "code", "catalogLevel", ...carrier, "dates", "creators", "works"] },
    ],
  },
};

const workLabelParts = ["title", "types", "makers", "creatorDescription", "date", "place", "location", "code"];

/** Every subcategory is optional, so the one obligation is that bounds come in pairs. */
export const cdwaProfile = defineBuiltInProfile({
  name: "cdwa",
  label: "CDWA Related Visual Documentation",
  extends: "cdwa",
  card: [
    ...["code", "item.works", "title", "item.view.description", "item.view.types", "date", "photographer", "subjects"],
    ...["photograph.imageTypes", "photograph.measured", "photograph.made.date", "location", "rights"],
  ],
  forms: {
    collection: set,
    grouping: set,
    item: {
      simple: { sections: [shown, { title: "Rights", elements: ["copyright.statement"] }] },
      full: {
        sections: [
          { ...shown, elements: [...shown.elements, "dates", "names", "places", "catalogLevel", "imageLabel"] },
          { title: "Rights and relations", elements: ["copyright", "relatedImages"] },
        ],
      },
    },
    photograph: physicalImage,
    "digital-file": physicalImage,
    work: { simple: { sections: [{ title: "Main fields", elements: workLabelParts }] } },
  },
  labels: {
    "item.dates": {
      label: "View date",
      help: "When the view was captured, which may be long before this copy was made.",
    },
    "item.view.description": { label: "View" },
    "photograph.made.date": { label: "Image date", help: "When this slide, print or file was made." },
    "item.subjects": { label: "View subject terms" },
    "photograph.made": { label: "Image date" },
    "photograph.code": { label: "Repository number" },
    "photograph.creators": { label: "Makers" },
  },
  rules: ["dates in pairs"],
  defaults: { "item.catalogLevel": "item" },
});
