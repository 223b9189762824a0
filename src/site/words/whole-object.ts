// The link to a scan without its crop. The translations are model-written.
import type { Language } from "./languages.ts";

export const wholeObjectWords: Record<Language, string> = {
  en: "Whole object",
  nl: "Hele object",
  de: "Ganzes Objekt",
  fr: "Objet entier",
  es: "Objeto completo",
};
