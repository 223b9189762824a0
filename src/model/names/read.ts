import { BARE_LIFE_DATES, isLifeDates, LIFE_DATES_WITH_PLACES } from "./life-dates.ts";
import { nameParts } from "./parts.ts";
import {
  CORPORATE_NAME,
  LEADING_QUALIFIER,
  type NameRole,
  PARTICLE,
  QUALIFIER,
  roleIn,
  SUFFIX,
  TRAILING_QUALIFIER,
  UNKNOWN_NAME,
} from "./words.ts";

export interface NameReading {
  /** As written: never re-ordered or rewritten. */
  name: string;
  type: "person" | "corporation";
  lifeDates?: string;
  /** Qualifiers such as "(?)", "vermutl." or "Neuabzug". */
  note?: string;
  /** Only where the note states one. */
  role?: NameRole;
  /** The wording names nobody, so no actor should be made. `name` then holds all of it. */
  unknown: boolean;
}

const MAX_NAME_LENGTH = 500;

/** Splits at commas outside brackets, and at the "--" before a role. Each piece keeps the sign in front of it. */
const splitNamePieces = (text: string) => text.split(/(?=,|--| [-–] (?=\p{L}{4}))(?![^()]*\))/u);

const stripSeparator = (piece: string) => piece.replace(/^(?:,|--| [-–] )/, "").trim();

const isRemark = (text: string) => /^\(?\?\)?$/.test(text) || QUALIFIER.test(text) || roleIn(text) !== undefined;

const withRole = (written: string, rest: string) => (roleIn(rest) ? `, ${rest}` : written);

const withoutBrackets = (text: string) => text.replace(/\([^()]*\)/g, "").trim();

/** Capitalised words, initials and particles, with nothing that reads as prose. */
export function looksLikeName(text: string): boolean {
  const words = withoutBrackets(text).split(" ").filter(Boolean);
  const capitalised = (word: string) => /^["“„'[]?(?:d'|d[aeiu]|l[ae]|van|al-|el-)?[\p{Lu}\p{Lo}]\D*$/u.test(word);
  return (
    words.length <= 6 && words.some(capitalised) && words.every((word) => capitalised(word) || PARTICLE.test(word))
  );
}

/** Whether the piece after a comma carries the name on, as given names, "Jr." or the rest of a firm. */
function continuesName(piece: string, name: string[]): boolean {
  const text = withoutBrackets(stripSeparator(piece)).split(BARE_LIFE_DATES)[0]?.replace(TRAILING_QUALIFIER, "") ?? "";
  if (!piece.startsWith(",") || text === "" || isLifeDates(text)) return false;
  if (SUFFIX.test(text)) return true;
  const [surname = ""] = name;
  const allLowerCase = !/\p{Lu}/u.test(surname);
  if (CORPORATE_NAME.test(text) && /^[\p{Lu}&]/u.test(text) && (!isRemark(text) || text.includes(" "))) return true;
  if (isRemark(text) || !(looksLikeName(text) || allLowerCase)) return false;
  if (name.length > 1 || CORPORATE_NAME.test(surname)) return false;
  // "García Márquez, Gabriel" is inverted; "Carl Friedrich Mylius, Frankfurt" has its given names already.
  const { given } = nameParts(surname.replace(" i ", " y "));
  return given.length < 2 && !/^\p{Lu}\./u.test(surname);
}

/** How many of the pieces make up the name. */
function countNamePieces(pieces: string[]): number {
  // "Vincent, Brooks, Day & Son" goes on until the word that shows it to be a firm.
  const firm = pieces.findIndex((piece) => CORPORATE_NAME.test(withoutBrackets(piece)));
  const partners =
    firm > 1 && pieces.slice(1, firm).every((piece) => looksLikeName(stripSeparator(piece)) && !isRemark(piece));
  let length = partners && continuesName(pieces[firm] ?? "", []) ? firm + 1 : 1;
  while (length < pieces.length && continuesName(pieces[length] ?? "", pieces.slice(0, length))) length++;
  return length;
}

/** Moves qualifiers and life dates from the end of the name to the front of `remarks`, and returns the rest. */
function trimName(written: string, remarks: string[]): string {
  let name = written;
  for (;;) {
    const bracket = / ?[([]([^()[\]]*)[)\]]\.?$/.exec(name);
    const inner = bracket?.[1] ?? "";
    const isQualifier = bracket && (/\d{4}|^\p{Ll}/u.test(inner) || (isRemark(inner) && !CORPORATE_NAME.test(inner)));
    const at = isQualifier ? bracket.index : (TRAILING_QUALIFIER.exec(name) ?? BARE_LIFE_DATES.exec(name))?.index;
    if (!at) break;
    if (!isQualifier || inner === "?") remarks.unshift(name.slice(at).trim());
    else if (LIFE_DATES_WITH_PLACES.test(inner)) remarks.unshift(inner);
    else remarks.unshift(...splitNamePieces(inner).map(stripSeparator));
    name = name.slice(0, at).trim();
  }
  return name;
}

/** Takes the life dates out of the remarks. They may run over commas: "born Foxboro, MA 1845-died Boston, MA 1929". */
function takeLifeDates(remarks: string[]): string | undefined {
  for (let start = 0; start < remarks.length; start++) {
    for (let end = remarks.length; end > start; end--) {
      const text = remarks.slice(start, end).join(", ");
      if (!/\d/.test(remarks[end - 1] ?? "") || !isLifeDates(text) || (/^\(?\?/.test(text) && end > start + 1))
        continue;
      remarks.splice(start, end - start);
      return text.replace(/\.$/, "");
    }
  }
  return undefined;
}

/** Reads one name with whatever a cataloguer wrote after it. The caller splits a cell of several names. */
export function readName(text: string): NameReading {
  const wording = text.normalize("NFC").replace(/\s+/g, " ").trim();
  if (wording.length > MAX_NAME_LENGTH) return { name: wording, type: "person", unknown: false };
  if (UNKNOWN_NAME.test(wording)) return { name: wording, type: "person", unknown: true };
  const leading = LEADING_QUALIFIER.exec(wording)?.[0] ?? "";
  // French libraries put a full stop between life dates and role: "Nadar (1820-1910). Photographe".
  const pieces = splitNamePieces(
    wording.slice(leading.length).replace(/(?<=\d{4}[^()]{0,20}\))\. (?=\p{L})(.*)/u, withRole),
  );
  const length = countNamePieces(pieces);
  const remarks = pieces.slice(length).map(stripSeparator).filter(Boolean);
  const name = trimName(pieces.slice(0, length).join("").trim(), remarks);
  if (!/[\p{L}\d]/u.test(name) || UNKNOWN_NAME.test(name)) return { name: wording, type: "person", unknown: true };
  if (leading) remarks.unshift(leading.replace(/[ :]+$/, ""));
  const lifeDates = takeLifeDates(remarks);
  const note = remarks.join(", ");
  const role = roleIn(note);
  return {
    name,
    type: CORPORATE_NAME.test(name) ? "corporation" : "person",
    ...(lifeDates && { lifeDates }),
    ...(note && { note }),
    ...(role && { role }),
    unknown: false,
  };
}
