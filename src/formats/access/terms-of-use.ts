// Conditions of use in free words. No list can hold every way to close a record, so the open values are listed instead.
// The word lists are model-written.
import { saysNothingApplies, saysPublic, wordsOf } from "./value.ts";
import { containing, exactly } from "./word-list.ts";

const USE = `use, usage, viewing, consultation, release, availability, dissemination, distribution, (?:be)?nutzungs?,
  einsicht(?:nahme)?, freigabe, gebruiks?, inzage, raadpleging, utilisation, communication, uso, consulta, utilizzo,
  consultazione, utilização, ús, användnings?, bruks?, brugs?, käyttö, korzystania, użycia, užití, použití`;

const CONDITIONS = `conditions, terms, restrictions?, rules, policy, bedingung(?:en)?, auflagen?, beschränkung(?:en)?,
  voorwaarden, modalités, condiciones, condizioni, condições, condicions, villkor, vilkår, ehdot, warunki, podmínky`;

/** Conditions that a donor has set are about use, though the header does not say so. */
const DONOR = `donors?, deposit, depositors?, gift, lenders?, schenkungs?, depositums?, schenkings?, don, donation, dépôt`;

const FILLER = `notes?, remarks?, comments?, statement, information, rights?, special, of, on, for, and, the, s, governing,
  hinweise?, vermerk, rechte?, zur, der, opmerking(?:en)?, van, d, de, du, di, notas?, för`;

const KNOWN_WORD = exactly(`${USE}, ${CONDITIONS}, ${DONOR}, ${FILLER}`);
const USE_WORD = exactly(USE);
const CONDITIONS_WORD = exactly(CONDITIONS);
const DONOR_WORD = exactly(DONOR);
const LONGEST_HEADER = 80;

/** German, Dutch and the Nordic languages write such a header as one word. */
function splitCompound(word: string): string[] {
  if (KNOWN_WORD.test(word)) return [word];
  for (let end = word.length - 3; end >= 3; end--) {
    const parts = [word.slice(0, end), word.slice(end)];
    if (parts.every((part) => KNOWN_WORD.test(part))) return parts;
  }
  return [word];
}

/** True for "Conditions of use" and "Benutzungshinweis". Any other word, as in "Land use", makes it another subject. */
export function headsTermsOfUse(header: string): boolean {
  if (header.length > LONGEST_HEADER) return false;
  const spaced = header.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2").replace(/\d+/g, " ");
  const words = wordsOf(spaced).split(" ").flatMap(splitCompound);
  const has = (list: RegExp) => words.some((word) => list.test(word));
  const namesUse = has(USE_WORD) || (has(DONOR_WORD) && has(CONDITIONS_WORD));
  return namesUse && words.every((word) => KNOWN_WORD.test(word));
}

/** A licence, a copyright status or a request for credit binds those who reuse a picture, and lets anyone see it. */
const ABOUT_REUSE = containing(`cc ?0, cc by, creative ?commons, rightsstatements, public domain, licence ouverte,
  open (?:government )?licen[cs]e, copyright*, all rights reserved, no known *, credit*, acknowledg*, attribution, cite,
  courtesy, gemeinfrei, urheberrecht*, namensnennung, quellenangabe, publiek domein, auteursrecht*, bronvermelding,
  domaine public, droits réservés, mention obligatoire, dominio público, pubblico dominio`);

const PERMISSION = `permission, consent, approval, authori[sz]ation, appointment, genehmigung, zustimmung, erlaubnis,
  rücksprache, toestemming, overleg, autorisation, dérogation, permiso, autorización, autorizzazione, autorização,
  tillstånd, tillatelse, tilladelse, luvalla, zgodą, souhlasem`;
const ONLY = `only, nur, alleen, uniquement, seulement, solo, somente, apenas, només, endast, kun, vain, tylko, pouze`;
const READING_ROOM = `reading room, search ?room, lesesaal, studiezaal, salle de lecture, sala de consulta, läsesal*, lesesal*`;

const NAMES_PERMISSION = containing(PERMISSION);
const NAMES_READING_ROOM = containing(READING_ROOM);
const SAYS_ONLY = containing(ONLY);
const SAYS_REQUIRED = containing("required?, requires, needed, erforderlich, vereist, nodig, requise?, requiere");
const NAMES_COPYING = containing(
  "reproduc*, reprodu[kz]*, copy, copies, copying, reuse, commercial*, kommerziell*, abdruck",
);
const NEGATES = containing("no, not, without, keine?, ohne, geen, zonder, sans, sin, senza");

/** "Only with the owner's permission", "Reading room only". Permission to reproduce is another matter. */
export function limitsViewing(text: string): boolean {
  const words = wordsOf(text);
  if (NAMES_READING_ROOM.test(words)) return SAYS_ONLY.test(words);
  if (!NAMES_PERMISSION.test(words) || NAMES_COPYING.test(words)) return false;
  return SAYS_ONLY.test(words) || (SAYS_REQUIRED.test(words) && !NEGATES.test(words));
}

function isOpenSentence(sentence: string): boolean {
  if (saysPublic(sentence) || saysNothingApplies(sentence)) return true;
  return (sentence.includes("©") || ABOUT_REUSE.test(wordsOf(sentence))) && !limitsViewing(sentence);
}

/** Whether every sentence of a cell under such a header is known to leave the record open. */
export function areOpenTerms(text: string): boolean {
  const sentences = text.split(/(?<=\p{L}{3}|\d)[.!]\s|[;\n]/u).filter((sentence) => /\p{L}\p{L}/u.test(sentence));
  return sentences.every((sentence) => isOpenSentence(sentence.trim()));
}
