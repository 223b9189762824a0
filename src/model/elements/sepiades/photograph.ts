import * as lists from "../../lists/physical.ts";
import { processes } from "../../lists/processes.ts";
import { choice, day, flag, group, link, number, openChoice, prose, text } from "../declare.ts";
import { binding } from "./content.ts";
import { identity, keeping, marks, shape } from "./physical-image.ts";

const at = (rest: string) => `E.3.2.4.1.${rest}`;

const identification = {
  colour: choice(lists.colours, {
    label: "Colour",
    help: "One colour, be it black, brown or blue, or several.",
    core: "technical identification",
    sepiades: at("1.1"),
  }),
  polarity: choice(lists.polarities, {
    label: "Polarity",
    help: "On a negative, a daylight sky is dark.",
    core: "technical identification",
    sepiades: at("1.2"),
  }),
  transparency: choice(lists.transparencies, {
    label: "Transparent or reflective",
    help: "Whether you look through it or at it.",
    core: "technical identification",
    sepiades: at("1.3"),
  }),
  base: openChoice(lists.bases, {
    label: "Base",
    help: "The material that carries the image, not counting a mount.",
    core: "technical identification",
    sepiades: at("1.4"),
  }),
};

const dimensions = group({
  label: "Dimensions",
  help: "One entry for each part that was measured.",
  repeats: true,
  core: "dimensions",
  searched: "never",
  of: {
    part: openChoice(lists.measuredParts, { label: "Part", help: "What was measured.", sepiades: at("5.3.1") }),
    height: number({ label: "Height", help: "Top to bottom.", sepiades: at("5.3.2.1") }),
    width: number({ label: "Width", help: "Left to right.", sepiades: at("5.3.2.2") }),
    depth: number({ label: "Depth", help: "Front to back, for a thick mount or frame.", sepiades: at("5.3.2.3") }),
    unit: openChoice(lists.units, { label: "Unit", help: "The unit that you measured in.", sepiades: at("5.3.3") }),
    note: text({ label: "Note", help: "A diameter, or anything that the numbers leave out.", sepiades: at("5.4") }),
  },
});

const afterTreatments = group({
  label: "After-treatments",
  help: "What was done to it after processing.",
  repeats: true,
  of: {
    type: openChoice(lists.afterTreatments, { label: "Treatment", help: "What was done.", sepiades: at("3.1") }),
    note: text({ label: "Details", help: "Where, with what and by whom.", sepiades: at("3.2") }),
  },
});

const mounting = group({
  label: "Mounting",
  help: "The support that it is fixed to.",
  of: {
    mounted: flag({ label: "Mounted", help: "Whether it is on a mount.", sepiades: at("4.1.1") }),
    material: openChoice(lists.mountingMaterials, { label: "Material", help: "Of the mount.", sepiades: at("4.1.2") }),
    note: text({ label: "Date and maker", help: "When it was mounted, and by whom.", sepiades: at("4.1.3") }),
  },
});

const framing = group({
  label: "Framing",
  help: "The frame or case around it.",
  of: {
    framed: flag({ label: "Framed", help: "Whether it is in a frame or case.", sepiades: at("4.2.1") }),
    material: openChoice(lists.framingMaterials, { label: "Material", help: "Of the frame.", sepiades: at("4.2.2") }),
    note: text({ label: "Date and maker", help: "When it was framed, and by whom.", sepiades: at("4.2.3") }),
  },
});

const examinations = group({
  label: "Condition examinations",
  help: "Each time that its condition was assessed.",
  repeats: true,
  staffOnly: true,
  of: {
    date: day({ label: "Examined on", help: "The day of the examination.", sepiades: at("6.1.1") }),
    agent: link(["actor"], { label: "Examined by", help: "Who assessed it.", sepiades: at("6.1.2") }),
    category: choice(lists.conditionCategories, {
      label: "Condition",
      help: "0: sound. 1: check before use. 2: clearly decaying. 3: urgent, such as wet or mouldy.",
      sepiades: at("6.1.3"),
    }),
    note: prose({ label: "Findings", help: "The damage that was seen." }),
  },
});

const treatments = group({
  label: "Conservation treatments",
  help: "Each time that it was treated.",
  repeats: true,
  staffOnly: true,
  of: {
    date: day({ label: "Treated on", help: "The day of the treatment.", sepiades: at("6.2.1") }),
    agent: link(["actor"], { label: "Treated by", help: "Who did the work.", sepiades: at("6.2.2") }),
    note: prose({ label: "Treatment", help: "What was done.", sepiades: at("6.2.3") }),
  },
});

export const photograph = {
  ...identity,
  process: openChoice(processes, {
    label: "Photographic type",
    help: "The process by which it was made, or its trade name.",
    core: "photographic type",
    facet: "process",
    sepiades: at("2.1"),
  }),
  technique: text({
    label: "Material and technique",
    help: "The same in your own words, where the lists say too little.",
  }),
  ...identification,
  dimensions,
  standardFormat: openChoice(lists.standardFormats, {
    label: "Standard format",
    help: "A size that has a name, such as carte de visite.",
    sepiades: at("5.2"),
  }),
  shape: shape(at("5.1")),
  equipment: text({ label: "Processing equipment", help: "Such as the printer and its inks.", sepiades: at("2.2") }),
  afterTreatments,
  mounting,
  framing,
  ...marks,
  binding: binding(at("7")),
  notches: text({ label: "Notches", help: "The pattern of cuts in a sheet film's edge.", sepiades: at("8") }),
  examinations,
  treatments,
  ...keeping,
};
