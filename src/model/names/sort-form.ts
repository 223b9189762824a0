import type { Document } from "../elements/by-kind.ts";
import { bearerOf } from "./bearers.ts";
import { readName } from "./read.ts";
import { PARTICLE, SUFFIX } from "./words.ts";

const ARTICLE = /^(?:the|der|die|das|het|les?) (?=\S)/i;
const FAMILY_FIRST = /^(?:the )?(?:famil\p{L}+|famíl\p{L}+|famiglia|rodzina|rodina) (?:of )?/iu;
const REGNAL_NUMBER = /^[IVX]+\.?$/;
/** Chinese, Japanese and Korean names are written with the surname first. */
const SURNAME_FIRST = /^[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u;

const isLowerCaseParticle = (word = "") => PARTICLE.test(word) && word === word.toLowerCase();

/** "van der Oorn" as "Oorn" and "van der"; "d'Arbino" as "Arbino" and "d'". */
function splitParticles(surname: string[]): { main: string[]; particles: string[] } {
  const start = surname.findIndex((word) => !isLowerCaseParticle(word));
  const [first = "", ...rest] = surname.slice(Math.max(start, 0));
  const [, joined, bare = first] = /^(d['’]|[ae]l-)(\p{Lu}.*)$/u.exec(first) ?? [];
  return { main: [bare, ...rest], particles: [...surname.slice(0, Math.max(start, 0)), ...(joined ? [joined] : [])] };
}

function surnameStart(words: string[]): number {
  let start = words.length - 1;
  // "Ortega y Gasset" and "Puig i Cadafalch" are filed under the first of the two.
  if (start >= 3 && /^[yi]$/.test(words[start - 1] ?? "")) start -= 2;
  const belongsToSurname = (word = "") => PARTICLE.test(word) || /^(?:St|Ste|Mc|Mac)\.?$/.test(word);
  // At the very start, "Van" and "Al" are given names.
  while (start > 1 ? belongsToSurname(words[start - 1]) : start === 1 && isLowerCaseParticle(words[0])) start--;
  return start;
}

function personSortForm(name: string): string {
  const [first = [], ...others] = name
    .replace(/\([^()]*\)|["“„][^"“”„]*["”“]|[[\]]/g, " ")
    .split(",")
    .map((piece) => piece.split(/\s+|(?<=\.)(?=\p{L}{2})/u).filter(Boolean));
  const given = others.flat();
  const isInverted = given.some((word) => !SUFFIX.test(word));
  const suffixes = isInverted ? [] : [...first.slice(1).filter((word) => SUFFIX.test(word)), ...given];
  const words = first.filter((word) => !suffixes.includes(word));
  // "Sen" and "Jun" are surnames where nothing else can be.
  if (words.length === 1 && /^(?:sen|jun)$/i.test(suffixes[0] ?? "")) words.push(...suffixes.splice(0, 1));
  const last = words.at(-1) ?? "";
  // "Orvald II" has no surname, and "Quill T. L." has it first.
  if (!isInverted && (REGNAL_NUMBER.test(last) || /^(?:\p{Lu}\.)+$/u.test(last) || /\d/.test(last))) return name;
  const start = isInverted ? 0 : surnameStart(words);
  const { main, particles } = splitParticles(words.slice(Math.max(start, 0)));
  const rest = [...(isInverted ? given : words.slice(0, start)), ...particles, ...suffixes];
  return [main.join(" "), rest.join(" ")].filter(Boolean).join(", ") || name;
}

/**
 * The form under which a name is filed: "Zellmoor, Anna". A particle in lower case follows the given names, and one
 * with a capital is part of the surname: "Oorn, Piet van der", but "De Clercq, Louis".
 */
export function sortFormOf({ name = "", type, sortName }: Document<"actor">): string {
  if (sortName) return sortName;
  // Imports took many a body for a person, so the name's own words count too.
  const bearer = type === undefined || type === "person" ? bearerOf(name) : type;
  if (bearer === "family") return name.replace(FAMILY_FIRST, "").replace(ARTICLE, "");
  if (bearer !== "person" || SURNAME_FIRST.test(name)) return name.replace(ARTICLE, "");
  const { name: bare, unknown } = readName(name);
  return unknown ? name : personSortForm(bare);
}
