export type LengthUnit = "mm" | "cm" | "in" | "m";
export type MeasuredPart = "image area" | "print size" | "secondary support" | "frame";
export type Side = "height" | "width" | "depth";

const UNITS: [LengthUnit, string][] = [
  ["mm", "mm|mill?[ií]m[eè]t(?:er|re|ro)s?"],
  ["cm", "cms?|[cz]ent[ií]m[eè]t(?:er|re|ro)s?"],
  ["in", `inch(?:es)?|ins?|zoll|pouces?|pulgadas?|["”″“]|''|’’`],
  ["m", "m|m[eè]t(?:er|re|ro)s?"],
];

const SIDES: [Side, string][] = [
  ["height", "h|ht|height|high|höhe|hoehe|hoch|hauteur|haut|hoogte|hoog|alto|altura"],
  ["width", "w|b|br|l|width|wide|breite|breit|largeur|large|breedte|breed|ancho|anchura"],
  ["depth", "d|t|p|depth|deep|tiefe|tief|profondeur|prof|diepte|diep|fondo|profundidad"],
];

const PARTS: [MeasuredPart, string][] = [
  ["image area", "image|picture|sight|bild|darstellung|motiv|beeld|afbeelding|voorstelling|imagen|sujet"],
  [
    "print size",
    "sheet|print|paper|photo|photograph|blatt|abzug|papier|foto|feuille|épreuve|tirage|blad|afdruk|hoja|papel|copia",
  ],
  [
    "secondary support",
    "mount|mounted|mat|matte|board|card|secondary support|karton|untersatzkarton|pappe|träger|passe-?partout|montage|carton|support secondaire|opzetkarton|opzetvel|secundaire drager|montaje|cartón|soporte secundario|paspartú",
  ],
  ["frame", "frame|framed|rahmen|gerahmt|cadre|encadré|lijst|ingelijst|marco|enmarcado"],
];

const anyOf = (table: [string, string][]) => `(?:${table.map(([, words]) => words).join("|")})`;

function nameMatcher<Name>(table: [Name, string][], ending = ""): (word?: string) => Name | undefined {
  const patterns = table.map(([name, words]) => ({ name, pattern: new RegExp(`^(?:${words})${ending}$`, "iu") }));
  return (word = "") => patterns.find(({ pattern }) => pattern.test(word))?.name;
}

export const UNIT = anyOf(UNITS);
export const SIDE = anyOf(SIDES);
export const unitNamed = nameMatcher(UNITS);
export const sideNamed = nameMatcher(SIDES);

/** The part that a label names, also as "Bildmaß", "image size" or "bladmaat". */
export const partNamed = nameMatcher(
  PARTS,
  "(?: ?(?:maße?|masse?|größe|grösse|format|formaat|maat|size|area|dimensions))?",
);

/** A label that says only that measures follow. */
export const isDimensionsHeading = (label: string): boolean =>
  /^(?:dimensions?|dimensiones|size|measurements?|maße?|masse|größe|format|afmetingen?|medidas|mesures)$/i.test(label);
