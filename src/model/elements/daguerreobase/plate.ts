import { markLocations } from "../../lists/daguerreobase.ts";
import { group, link, openChoice, prose, text } from "../declare.ts";
import { makers } from "./relations.ts";
import { daguerreobaseTable } from "./table.ts";

const mark = daguerreobaseTable("Platemark");
const location = (field: string, label: string) =>
  openChoice(markLocations, { ...mark.facts(field, label, "Where on the plate it is struck."), searched: "never" });

const platemarks = group({
  label: "Platemarks",
  help: "Marks that the maker of the plate struck into it.",
  repeats: true,
  of: {
    manufacturer: link(["actor"], {
      ...mark.facts("relation to Actor", "Manufacturer", "Whose mark it is."),
      facet: "platemark",
    }),
    role: mark.term("roles", "relation_category", "Role", "What they had to do with the plate."),
    manufacturerPresent: mark.answer("manufacturer present", "Maker's mark present", "Unknown if the edge is hidden."),
    manufacturerLocation: location("manufacturer location", "Place of the maker's mark"),
    partlyVisible: mark.answer("manufacturer partly visible", "Partly visible", "Whether part is cut off or covered."),
    silverPresent: mark.answer("silver content present", "Silver mark present", "Unknown if the edge is hidden."),
    silverCombined: mark.answer("silver content combined", "Marks combined", "Whether one punch gives both."),
    silverLocation: location("silver content location", "Place of the silver mark"),
    silverNumber: text(mark.facts("silver content number", "Silver content", "The number or code, such as 40.")),
    silverDetails: mark.lines("silver content additional details", "Details", "Anything more about the mark."),
  },
});

const { term, answer, count, lines, facts } = daguerreobaseTable("Plate");

const securing = group({
  label: "Securing",
  help: "What holds the plate in its place.",
  of: {
    present: answer("securing present", "Present", "Whether anything does."),
    adhesive: answer("securing adhesive present", "Adhesive present", "Whether it is glued."),
    adhesiveFixedTo: term("housing parts", "securing adhesive fixed to", "Adhesive fixed to", "The part it sticks to."),
    adhesivePlace: term("positions", "securing adhesive place", "Place of the adhesive", "Where on the plate."),
    tape: answer("securing paper or tape present", "Paper or tape present", "Whether strips hold it."),
    tapeFixedTo: term("housing parts", "securing paper or tape fixed to", "Tape fixed to", "The part it sticks to."),
    tapeType: term("papers", "securing paper or tape type", "Type of tape", "What sort of paper or tape."),
    tapeShape: term("shapes", "securing paper or tape shape", "Shape of the tape", "The outline of the strips."),
    tapeEdges: term("edges", "securing paper or tape edges", "Edges of the tape", "Such as cut or torn."),
    tapeColour: term("colours", "securing paper or tape color", "Colour of the tape", "Its main colour."),
  },
});

export const plates = group({
  label: "Plates",
  help: "One entry for each plate. Describe only what shows without opening the housing.",
  repeats: true,
  of: {
    number: text({ ...facts("number", "Number", "Its own number, or else 1, 2 and so on."), searched: "never" }),
    size: term("plate sizes", "plate size", "Plate size", "A common size, such as sixth plate."),
    otherSize: text(facts("plate size other", "Other size", "A size that the list lacks.")),
    shape: term("shapes", "plate shape", "Shape", "The outline of the plate."),
    material: term("materials", "material", "Material", "What the plate is made of."),
    backSurface: term("finishes", "backplate surface", "Surface of the back", "How the back is finished."),
    goldToned: answer("surface goldtoning present", "Gold-toned", "Whether the image was gilded."),
    coated: answer("surface coating present", "Coated", "Whether it has a varnish or other coat."),
    coloured: answer("surface applied coloring present", "Coloured", "Whether colour was put on by hand."),
    colouring: term("colourings", "surface applied coloring type", "Type of colouring", "How it was coloured."),
    polishingLines: lines("polishing lines", "Polishing lines", "Their direction and place."),
    perforated: answer("perforation present", "Perforated", "Whether the plate has holes."),
    perforations: count("perforation number", "Number of perforations", "How many holes."),
    perforationLocation: term("positions", "perforation location", "Place of the perforations", "Where they are."),
    securing,
    annotations: lines("annotation", "Annotations", "Writing on the plate, and where it is."),
    remarks: prose(facts("remarks", "Remarks", "Whatever fits nowhere else.")),
    platemarks,
    makers,
  },
});
