// Related Visual Documentation. Its subcategories have no numbers in the text, so a tag is the subcategory's name.
import * as lists from "../../lists/cdwa.ts";
import { date, group, link, number, openChoice, text } from "../declare.ts";
import { describedKinds, physicalKinds } from "../kinds.ts";

/** One element holds the wording and both bounds, so it carries the three names. */
export const withBounds = (name: string) => [name, `${name} - Earliest Date`, `${name} - Latest Date`];

const measurements = group({
  label: "Indexed measurements",
  help: "The same as figures, one in each entry.",
  repeats: true,
  searched: "never",
  of: {
    type: openChoice(lists.dimensionTypes, { label: "Dimension", help: "What was measured.", cdwa: "Dimension Type" }),
    value: number({ label: "Value", help: "A whole number or a decimal.", cdwa: "Value" }),
    unit: openChoice(lists.measurementUnits, { label: "Unit", help: "The unit that you measured in.", cdwa: "Unit" }),
  },
});

/** The image as an object: a slide, a file, or a set of them. */
export const carrier = {
  imageTypes: openChoice(lists.imageTypes, {
    label: "Image type",
    help: "The kind of image, in the singular.",
    repeats: true,
    cdwa: "Image Type",
  }),
  imageFormat: openChoice(lists.imageFormats, {
    label: "Image format",
    help: "Its conventional size or technical format.",
    cdwa: "Image Format",
  }),
  imageColour: openChoice(lists.imageColours, {
    label: "Image colour",
    help: "Its tint or range of colours.",
    cdwa: "Image Color",
  }),
  measured: text({ label: "Measurements", help: 'As they are to be shown: "35 mm".', cdwa: "Image Measurements" }),
  measurements,
  repository: link(["actor"], {
    label: "Repository",
    help: "Who has it in their keeping, if not your institute.",
    cdwa: "Image Repository",
  }),
};

const view = group({
  label: "View",
  help: "How the work appears in this picture.",
  of: {
    description: text({ label: "Description", help: 'Such as "view from the east at dusk".', cdwa: "Image View" }),
    types: openChoice(lists.viewTypes, {
      label: "View type",
      help: "The vantage point, range or lighting.",
      repeats: true,
      cdwa: "View Type",
    }),
    subject: text({ label: "View subject", help: "The part of the work that is shown.", cdwa: "View Subject" }),
  },
});

const works = group({
  label: "Works shown",
  help: "The buildings and works of art that it documents.",
  repeats: true,
  of: {
    work: link(["work"], { label: "Work", help: "Its record.", facet: "work", cdwa: "Related Object/Work" }),
    relation: openChoice(lists.workRelations, {
      label: "Relation",
      help: "What sort of image of the work this is.",
      cdwa: "Work Relationship Type",
    }),
  },
});

export const relatedImages = group({
  label: "Related images",
  help: "Its ties to other images and sets of images.",
  repeats: true,
  // The gate withholds an entry whose other record is hidden, so its words must not be found either.
  searched: "never",
  of: {
    record: link([...describedKinds, ...physicalKinds], {
      label: "Image",
      help: "The other record.",
      cdwa: "Related Image",
    }),
    label: text({ label: "Label", help: "The other image in words, if it has no record.", cdwa: "Related Image" }),
    relation: openChoice(lists.imageRelations, {
      label: "Relation",
      help: "What this image is to the other.",
      cdwa: "Image Relationship Type",
    }),
    number: text({ label: "Number", help: 'Its place among them: "3 of 12".', cdwa: "Image Relationship Number" }),
    date: date({
      label: "Date",
      help: 'When the tie held. End with 9999 if it still does: "1945-9999".',
      cdwa: withBounds("Image Relationship Date"),
    }),
  },
});

/** What an item or a set of items shows. */
export const content = {
  catalogLevel: openChoice(lists.catalogLevels, {
    label: "Catalogue level",
    help: "Whether the record stands for one image or for many.",
    searched: "never",
    cdwa: "Image Catalog Level",
  }),
  works,
  view,
  imageLabel: text({
    label: "Label",
    help: "Only where the label made from the other fields will not do.",
    cdwa: "Image Label/Identification",
  }),
  relatedImages,
};

export const makerExtent = openChoice(lists.makerExtents, {
  label: "Extent",
  help: "The part or stage that is theirs.",
  searched: "never",
  cdwa: "Extent",
});

export const holderNumbers = group({
  label: "Holder's numbers",
  help: "The numbers by which the holder knows the image.",
  repeats: true,
  of: {
    number: text({ label: "Number", help: "With any prefix or suffix.", cdwa: "Holder's Numbers" }),
    type: openChoice(lists.numberTypes, {
      label: "Kind of number",
      help: "What the holder uses it for.",
      searched: "never",
      cdwa: "Number Type",
    }),
  },
});

export const copyrightDate = date({
  label: "Copyright date",
  help: "When the copyright runs or ran.",
  searched: "never",
  cdwa: withBounds("Copyright Date"),
});
