// The link to a scan without its crop.
import { inEachLanguage } from "./languages.ts";

export const wholeObjectWords = inEachLanguage("whole-object", {
  link: "Whole object",
});
