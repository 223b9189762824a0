import type { Language } from "../words/languages.ts";

/** What the pages of a site of plain files need to know of it. */
export interface StaticSite {
  /** The first is at the top; each other has a folder. */
  languages: readonly Language[];
  /** Where it will stand, without a final slash. Without it nothing is written that needs a whole address. */
  baseUrl: string | undefined;
  /** Where visitors' requests and suggestions go, unless they are for one owner with a public address. */
  email: string | undefined;
  /** By the institute's id. */
  ownerEmails: Record<string, string | undefined>;
  /** The institute's page, for its other contact details. */
  contactPath: string;
}

export const languageFolder = ({ languages }: StaticSite, language: Language) =>
  language === languages[0] ? "" : `${language}/`;
