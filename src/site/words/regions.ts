// The site's words for boxes on pictures.
import { inEachLanguage } from "./languages.ts";

export const regionWords = inEachLanguage("regions", {
  show: "Who and what is where",
  suggestLink: "Mark a person or an inscription",
  inscription: "Words in the picture",
  where: "Where in the picture?",
  drawHelp: "Drag over the picture to draw a box.",
  numbersHelp: "You can also give the box in per cent of the picture.",
  clear: "Remove the box",
  left: "From the left",
  top: "From the top",
  width: "Width",
  height: "Height",
  /** Three rows of three, from the top left. */
  places: ["top left", "top", "top right", "left", "centre", "right", "bottom left", "bottom", "bottom right"],
});
