// The daguerreotype as a physical object: a photograph with a housing and plates.
import { housingShapes, housingTypes, styleTypes } from "../../lists/daguerreobase.ts";
import { choice, flag, group, prose } from "../declare.ts";
import { hingedCase } from "./case.ts";
import { frame } from "./frame.ts";
import { backing, binding, coveringGlass, finishingPaper, mat } from "./layers.ts";
import { plates } from "./plate.ts";
import { makers, ownership } from "./relations.ts";
import { daguerreobaseTable } from "./table.ts";

const { facts, size, count } = daguerreobaseTable("Object");

const housing = group({
  label: "Housing",
  help: "Everything around the plate. Never open or take apart a housing to describe it.",
  of: {
    style: choice(styleTypes, {
      ...facts("style type", "Style", "European: a glazed package or frame. Anglo-American: a case. Else other."),
      facet: "housing",
    }),
    type: choice(housingTypes, {
      label: "Type of housing",
      help: "Which of the standard's housings 1 to 7 it is, if you know.",
      facet: "housing",
      daguerreobase: "Annex 1",
    }),
    shape: choice(housingShapes, facts("housing shape", "Shape", "The outline of the whole.")),
    size: size("Housing size", "The outside, with a case closed.", {
      height: "housing size (height)",
      width: "housing size (width)",
      depth: "housing size (depth)",
      unit: "housing size type",
    }),
    windowSize: size("Window size", "The part of the plate that can be seen.", {
      height: "window size (height)",
      width: "window size (width)",
      unit: "window size type",
    }),
    frame,
    case: hingedCase,
    coveringGlass,
    mat,
    finishingPaper,
    binding,
    backing,
    makers,
  },
});

export const daguerreotype = {
  housing,
  plateCount: count("number of plates", "Number of plates", "How many it was made with, even if one is lost."),
  stereo: flag(facts("stereo plates", "Stereo", "Whether it was made as a stereo pair.")),
  plates,
  remarks: prose(facts("general remarks", "General remarks", "Whatever about the object fits nowhere else.")),
  ownership,
};
