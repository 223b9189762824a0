import { group } from "../declare.ts";
import { daguerreobaseTable } from "./table.ts";

const { term, terms, size } = daguerreobaseTable("Frame");

export const frame = group({
  label: "Frame",
  help: "A frame for the wall or the table.",
  of: {
    material: term("materials", "material", "Material", "What most of the frame is made of."),
    colour: term("colours", "colour", "Colour", "The frame's main colour."),
    style: term("frame styles", "style", "Style", "The style of the frame."),
    windowSize: size("Window size", "The opening, seen from the front.", {
      height: "frame window size height",
      width: "frame window size width",
      depth: "frame window size depth",
      unit: "window size type",
    }),
    rebateSize: size("Rebate size", "The recess at the back that takes the package.", {
      height: "rebate size height",
      width: "rebate size width",
      depth: "rebate size depth",
      unit: "rebate size type",
    }),
    ribbonMaterial: term("materials", "ribbon material", "Ribbon material", "Of a ribbon on the frame."),
    ribbonColour: term("colours", "ribbon colour", "Ribbon colour", "Of a ribbon on the frame."),
    decoration: term("decorations", "decoration overall style", "Overall decoration", "Over the whole frame."),
    localDecorations: terms("decorations", "decoration locally applied", "Local decorations", "On parts of it."),
    coveringFinish: term("finishes", "covering finish", "Covering finish", "The frame's outer surface."),
    innerFinish: term("finishes", "innerframe finish", "Inner frame finish", "The surface of the inner frame."),
    mounting: term("mountings", "mounting - type", "Mounting", "What it hangs or stands by."),
    mountingAttachedTo: term("housing parts", "mounting - attached to", "Mounting attached to", "Where it is fixed."),
    eyeMaterial: term("materials", "mounting - eye material", "Eye material", "Of the eye that it hangs by."),
    mountingRibbonMaterial: term(
      "materials",
      "mounting - ribbon material",
      "Hanging ribbon material",
      "Of the ribbon that it hangs by.",
    ),
  },
});
