// The site's words for the institutes and collectors that hold its pictures.
import { inEachLanguage } from "./languages.ts";

export const ownerWords = inEachLanguage("owners", {
  menu: "Owners",
  all: "Institutes and collectors",
  seeAll: "All institutes and collectors",
  institute: "Institute",
  collector: "Private collector",
  heldBy: "Held by",
  search: "Search these pictures",
  register: "Add your own daguerreotype",
});
