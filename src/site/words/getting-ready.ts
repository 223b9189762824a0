// The site's words for a start without the saved search index.
import { inEachLanguage } from "./languages.ts";

export const gettingReadyWords = inEachLanguage("getting-ready", {
  title: "Search is getting ready",
  text: "The catalogue has just been started. Searches and lists of pictures will be here in a moment.",
  retry: "Try again",
});
