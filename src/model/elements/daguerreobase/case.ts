import { group } from "../declare.ts";
import { daguerreobaseTable } from "./table.ts";

const { term, answer, count, lines } = daguerreobaseTable("Case");
const present = (field: string, label: string) => answer(field, label, "Unknown if you cannot see without force.");
const material = (field: string, part: string) =>
  term("materials", field, `${part} material`, "What most of this part is made of.");
const colour = (field: string, part: string) => term("colours", field, `${part} colour`, "This part's main colour.");
const decoration = (field: string, part: string) =>
  term("decorations", field, `${part} decoration`, "How this part is decorated.");
const railRemarks = (field: string) => lines(field, "Remarks on the rails", "Decoration that no term describes.");

const tray = group({
  label: "Tray",
  help: "The half that holds the plate.",
  of: {
    wallDecoration: decoration("tray wall decoration", "Wall"),
    retainer: present("case interior tray retainer present", "Retainer present"),
    retainerMaterial: material("tray retainer material", "Retainer"),
    retainerColour: colour("tray retainer color", "Retainer"),
    insert: present("case insert present", "Insert present"),
    insertMaterial: material("insert material", "Insert"),
    insertColour: colour("insert color", "Insert"),
    rails: present("case rails present", "Rails present"),
    railsDecorated: present("case rails decoration present", "Rails decorated"),
    railsRemarks: railRemarks("case rails decoration remarks"),
  },
});

const cover = group({
  label: "Cover",
  help: "The lid.",
  of: {
    shape: term("shapes", "cover", "Shape", "The outline of the cover."),
    wallDecoration: decoration("cover wall decoration", "Wall"),
    cushion: present("case cover cushion present", "Cushion present"),
    cushionDecoration: decoration("cover cushion decoration", "Cushion"),
    cushionColour: colour("cover cushion color", "Cushion"),
    retainer: present("case cover retainer present", "Retainer present"),
    retainerMaterial: material("cover retainer material", "Retainer"),
    retainerColour: colour("cover retainer color", "Retainer"),
    insert: present("case cover insert present", "Insert present"),
    insertMaterial: material("cover insert material", "Insert"),
    insertColour: colour("cover insert color", "Insert"),
    rails: present("case cover rails present", "Rails present"),
    railsDecorated: present("case cover rails decoration present", "Rails decorated"),
    railsRemarks: railRemarks("case cover rails decoration remarks"),
  },
});

export const hingedCase = group({
  label: "Case",
  help: "A case with a lid and a tray, or half of one.",
  of: {
    type: term("case types", "type", "Type", "What sort of case it is."),
    material: material("material", "Main"),
    coveringMaterial: material("exterior covering material", "Covering"),
    colour: colour("material colour", "Main"),
    decoration: { ...decoration("material decoration", "Main"), facet: "case" },
    shape: term("shapes", "shape", "Shape", "The outline of the closed case."),
    parts: term("housing parts", "parts", "Parts", "Which of lid and tray are there."),
    hinges: count("hinges number", "Number of hinges", "How many there are."),
    hingeMaterial: material("hinges material", "Hinge"),
    hingesAttachedBy: term("fastenings", "hinges attached by", "Hinges attached by", "What holds them to the case."),
    hingeOrientation: term("orientations", "hinged orientation", "Hinge orientation", "Which way the case opens."),
    closure: term("closures", "closure mechanism", "Closure", "What keeps it shut."),
    closureDecoration: decoration("closure decoration", "Closure"),
    clasps: count("clasps number", "Number of clasps", "How many there are."),
    preserver: present("metal foil preserver present", "Metal foil preserver present"),
    cover,
    tray,
  },
});
