// What only a site of plain files says.
import { inEachLanguage } from "./languages.ts";

export const staticSiteWords = inEachLanguage("static-site", {
  loading: "Loading…",
  needsScript: "This page needs JavaScript. The collections and the index can be browsed without it.",
});
