// What a map says of its positions.
import { inEachLanguage } from "./languages.ts";

export const placeWords = inEachLanguage("places", {
  positions: "Positions",
  approximate: "Approximate position",
  someApproximate: "Some places are shown at the centre of their town.",
});
