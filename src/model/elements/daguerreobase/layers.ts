// The layers of the package around the plate, from front to back.
import { group, prose } from "../declare.ts";
import { daguerreobaseTable } from "./table.ts";

const glass = daguerreobaseTable("Covering Glass");
export const coveringGlass = group({
  label: "Covering glass",
  help: "The glass in front of the plate.",
  of: {
    present: glass.answer("Present", "Present", "Whether there is a covering glass."),
    colour: glass.term("colours", "Color", "Colour", "The main colour of the glass."),
    painted: glass.answer("Painted", "Painted", "Whether there is paint on the glass."),
    decoration: glass.term("decorations", "Decoration", "Decoration", "How the glass is decorated."),
    borderColour: glass.term("colours", "Border color", "Border colour", "Of the border on the glass."),
    borderShape: glass.term("shapes", "Border shape", "Border shape", "Of the border on the glass."),
    lines: glass.count("Number of lines", "Number of lines", "How many lines run round the window."),
    lineColour: glass.term("colours", "Line color", "Line colour", "Of the lines on the glass."),
    strass: glass.answer("Strass", "Strass", "Whether strass can be seen."),
    size: glass.size("Size", "The depth is the thickness of the glass.", {
      height: "Height",
      width: "Width",
      depth: "Thickness",
      unit: "Size type",
    }),
  },
});

const mats = daguerreobaseTable("Mat");
export const mat = group({
  label: "Mat",
  help: "The sheet with a window, between glass and plate.",
  of: {
    colour: mats.term("colours", "Top mat color", "Colour", "Of the uppermost mat."),
    number: mats.count("Mat number", "Number of mats", "How many lie on one another."),
    decorated: mats.answer("Decoration", "Decorated", "Whether the mat has any decoration."),
    decoration: mats.term("decorations", "Decoration type", "Decoration", "Its main decoration."),
    painted: mats.answer("Painted", "Painted", "Whether there is paint on the mat."),
    strass: mats.answer("Strass", "Strass", "Whether strass can be seen."),
    windowShape: mats.term("shapes", "Window shape", "Window shape", "The outline of the opening."),
    windowEdge: mats.term("edges", "Window edge type", "Window edge", "How the opening's edge is cut."),
    windowEdgeColour: mats.term("colours", "Window edge color", "Window edge colour", "Of the opening's edge."),
    spacingPaper: mats.term("papers", "Spacing paper type", "Spacing paper", "What keeps mat and plate apart."),
    spacingPaperColour: mats.term("colours", "Spacing paper color", "Spacing paper colour", "Its main colour."),
  },
});

const paper = daguerreobaseTable("Finishing paper");
export const finishingPaper = group({
  label: "Finishing paper",
  help: "The paper that covers the outside of the package.",
  of: {
    colour: paper.term("colours", "Color", "Colour", "The paper's main colour."),
    design: paper.term("designs", "Design", "Design", "The pattern on it."),
    texture: paper.term("textures", "Texture", "Texture", "How its surface feels."),
  },
});

const tape = daguerreobaseTable("Binding");
export const binding = group({
  label: "Binding",
  help: "The strip that holds the layers together at their edges.",
  of: {
    material: tape.term("materials", "Material", "Material", "What most of the binding is made of."),
    colour: tape.term("colours", "Color", "Colour", "The binding's main colour."),
    texture: tape.term("textures", "Texture", "Texture", "How its surface feels."),
    assembly: tape.term("fastenings", "Assembly", "Assembly", "How it is put on."),
  },
});

const back = daguerreobaseTable("Backing");
export const backing = group({
  label: "Backing",
  help: "What closes the housing at the back.",
  of: {
    material: back.term("materials", "Material", "Material", "What most of the backing is made of."),
    colour: back.term("colours", "Colour", "Colour", "The backing's main colour."),
    endPaper: back.term("papers", "Back: end paper", "End paper", "The paper pasted over the back."),
    description: prose(back.facts("Description", "Description", "The back in your own words.")),
    label: prose(back.facts("Label", "Label", "The exact words of labels and writing on the back.")),
    assembly: back.term("fastenings", "Backing assembly", "Assembly", "How it is fixed to the housing."),
    recessed: back.answer("Housing backing recessed", "Recessed", "Whether it lies deeper than the rim."),
    accessPanel: back.answer("Access panel present", "Access panel present", "Whether a flap leads to the plate."),
    accessPanelLock: back.term("closures", "Acces panel lock", "Access panel lock", "What keeps the flap shut."),
    hangingSystem: back.answer("Hanging system present", "Hanging system present", "Whether it can be hung."),
    ribbonColour: back.term("colours", "Hanging system ribbon colour", "Ribbon colour", "Of the hanging ribbon."),
    finishingPaper: back.answer("Finishing paper present", "Finishing paper present", "Whether the back has any."),
    finishingPaperActive: back.answer("Finishing paper active", "Finishing paper active", "Whether it still holds."),
  },
});
