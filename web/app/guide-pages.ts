/** The guide's page for each screen, by the start of the screen's path. The longest start that fits decides. */
const guidePages: Record<string, string> = {
  "/": "finding",
  "/catalogue": "finding",
  "/records": "describing",
  "/new": "describing",
  "/import": "spreadsheet",
  "/import/harvest": "exchanging",
  "/review": "reviewing",
  "/review/bin": "erasing",
  "/review/crops": "adjusting",
  "/review/owners": "owners",
  "/review/suggestions": "suggestions",
  "/requests": "requests",
  "/mail": "mail",
  "/export": "exchanging",
  "/print": "downloads",
  "/care": "care",
  "/names": "names",
  "/names/places": "places",
  "/stories": "stories",
  "/site": "publishing",
  "/site/files": "static-site",
  "/forms": "forms",
  "/institute": "publishing",
  "/people": "people",
  "/people/owners": "owners",
  "/backups": "backups",
  "/restore": "backups",
  "/account": "people",
  "/own": "daguerreotype",
};

/** Below docs/guide, without the ending. */
export function guidePageOf(path: string): string | undefined {
  const starts = Object.keys(guidePages).filter((start) => path === start || path.startsWith(`${start}/`));
  const [longest = ""] = starts.toSorted((a, b) => b.length - a.length);
  return guidePages[longest];
}
