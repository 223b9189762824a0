// The links to a picture on a partner's server.
import { inEachLanguage } from "./languages.ts";

export const remotePictureWords = inEachLanguage("remote-pictures", {
  heldAt: "See the picture at",
  thumbnail: "Small",
  preview: "Medium",
  research: "Large",
});
