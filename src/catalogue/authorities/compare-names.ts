// Whether two names may be one person's or body's.
import type { Document } from "../../model/elements/by-kind.ts";
import { nameParts } from "../../model/names/parts.ts";
import { readName } from "../../model/names/read.ts";
import { searchTokens } from "../../model/search/fold.ts";

export interface ComparableName {
  /** Only forms with the same key are compared: the surname and first initial, or a body's words. */
  key: string;
  given: string[];
  /** "Mrs John Smith" is not John Smith, nor is the junior the senior. */
  title: string;
  born?: number;
  died?: number;
  /** Every year that the dates mention. */
  years: number[];
}

const LEGAL_FORMS = new Set("the and und et en co cie company ltd limited inc gmbh ag nv bv".split(" "));
const TITLES = /\b(?:jr|jun|junior|sr|sen|senior|ii|iii|iv|mrs|mme)\b/;
const MAX_LIFESPAN_YEARS = 100;
/** Sources often differ by a year or two. */
const YEAR_TOLERANCE = 2;

function parseLifeDates(dates: string): Pick<ComparableName, "born" | "died" | "years"> {
  const years = (dates.match(/\d{4}/g) ?? []).map(Number);
  if (/active|actif|activo|\bfl\b|tätig|werkzaam/i.test(dates)) return { years };
  if (years.length > 1) return { years, born: years[0], died: years.at(-1) };
  if (/^\s*(?:[-–†]|d\.|died|gest|mort|\?\s*[-–])/i.test(dates)) return { years, died: years[0] };
  return /[-–*]|\bb\.|born|geb|\bné/i.test(dates) ? { years, born: years[0] } : { years };
}

/** Nothing for a bare surname, which could be anyone's. */
export function toComparableName(wording: string, actor: Document<"actor">): ComparableName | undefined {
  const { name, type, lifeDates, unknown } = readName(wording);
  if (unknown) return undefined;
  const life = parseLifeDates(
    actor.lifeDates ?? lifeDates ?? actor.existence?.[0]?.date?.text ?? `active ${actor.active?.text}`,
  );
  if ((actor.type ?? type) !== "person") {
    const words = searchTokens(name).filter((word) => !LEGAL_FORMS.has(word));
    return words.length > 0 ? { key: `body ${words.sort().join(" ")}`, given: [], title: "", ...life } : undefined;
  }
  const parts = nameParts(name);
  // "CF" is two initials.
  const given = parts.given.flatMap((word) => searchTokens(/^\p{Lu}{2}$/u.test(word) ? [...word].join(" ") : word));
  const title =
    TITLES.exec(searchTokens(name).join(" "))?.[0]
      .replace(/^(?:jun.*)$/, "jr")
      .replace(/^sen.*$/, "sr") ?? "";
  return given[0]
    ? { key: `${searchTokens(parts.surname).join("")}, ${given[0][0]}`, given, title, ...life }
    : undefined;
}

const givenNamesMatch = (a: string, b: string) => a === b || (Math.min(a.length, b.length) === 1 && a[0] === b[0]);

function datesAreCompatible(a: ComparableName, b: ComparableName): boolean {
  const differ = (one?: number, other?: number) =>
    one !== undefined && other !== undefined && Math.abs(one - other) > YEAR_TOLERANCE;
  const lifespanContains = ({ born = -Infinity, died = Infinity }: ComparableName, { years }: ComparableName) =>
    years.every((year) => year >= born - YEAR_TOLERANCE && year <= died + YEAR_TOLERANCE);
  const years = [...a.years, ...b.years];
  const tooLong = a.given.length > 0 && Math.max(...years) - Math.min(...years) > MAX_LIFESPAN_YEARS;
  return (
    !differ(a.born, b.born) && !differ(a.died, b.died) && lifespanContains(a, b) && lifespanContains(b, a) && !tooLong
  );
}

/** Why two forms with the same key may be one, or nothing if they cannot. */
export function duplicateReason(
  a: ComparableName,
  b: ComparableName,
): "same name" | "initials agree" | "one name is fuller" | undefined {
  if (a.title !== b.title || !datesAreCompatible(a, b)) return undefined;
  if (!a.given.every((name, at) => givenNamesMatch(name, b.given[at] ?? name))) return undefined;
  if (a.given.length !== b.given.length) return "one name is fuller";
  return a.given.join() === b.given.join() ? "same name" : "initials agree";
}
