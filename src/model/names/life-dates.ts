const MONTH = String.raw`(?:jan|feb|m[aä]r|apr|ma[yi]|jun|jul|aug|sep|o[ck]t|nov|de[cz])\p{L}*\.?`;
const DATING = `born|died|active|flourished|fl|b|d|ca?|circa|approximately|about|before|after|or|to|geb|gest|geboren|gestorben|tätig|um|vor|nach|bis|née?|morte?|actif|vers|werkzaam|activo|century|cent|th|st|s`;
const DATE_WORDS = new RegExp(String.raw`(?<!\p{L})(?:${MONTH}|${DATING})(?!\p{L})`, "giu");

/** With the places of birth and death, as French museums write them: "Libourne, 12–02–1857 - Paris, 1927". */
export const LIFE_DATES_WITH_PLACES = /^(?:\p{L}\D*, )?[\d–/.-]*\d{4} [-–] \p{L}\D*, [\d–/.-]*\d{4}$/u;

/** Whether the words are only a life's dates: "1867 - 1942", "d. 1960", "active 1880 - c. 1950", "*1901". */
export function isLifeDates(text: string): boolean {
  if (!/\d{4}|\d\dth/.test(text)) return false;
  if (LIFE_DATES_WITH_PLACES.test(text)) return true;
  return /^(?:born|died|active) /.test(text) || !/\p{L}/u.test(text.replace(DATE_WORDS, ""));
}

/** Where life dates start that follow a name with no comma: "Eugène Atget 1857-1927". */
export const BARE_LIFE_DATES =
  / (?=(?:ca?\. ?)?\d{4} ?[-–] ?(?:(?:ca?\. ?)?\d{4})?\.?$|(?:born|died|active|geb\.|gest\.) |[*†] ?\d{4})/;
