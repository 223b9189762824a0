// MARC-8 to Unicode. Bytes are passed as Latin-1 text, one character a byte.
import { problem } from "../../problems/problem.ts";
import { type Character, SETS, tableOf } from "./marc8-tables.ts";
import { DamagedRecordError } from "./record.ts";

export const ESCAPE = "\x1b";
const DESIGNATION = new RegExp(`${ESCAPE}(?:([gbps])|(\\$?[(,)-]|\\$)!?([0-~]))`, "y");

const hex = (bytes: string) => Buffer.from(bytes, "latin1").toString("hex").toUpperCase();

export const isMarc8Name = (encoding: string | undefined) => /^(marc-?8|ansel)$/i.test(encoding ?? "");

/** Any set may be put in either half of the byte range, whichever half its table is written for. */
function lookUpCharacter(set: number, bytes: string): Character {
  const code = [...bytes].reduce((sum, byte) => sum * 256 + (byte.charCodeAt(0) & 0x7f), 0);
  const found = tableOf(set)?.[code] ?? tableOf(set)?.[code | 0x80];
  if (!found) throw new DamagedRecordError(problem("marc8-unknown-code", { hex: hex(bytes) }));
  return found;
}

/** A character that MARC-8 lacks is written as a reference. */
export const resolveCharacterReferences = (text: string) =>
  text.replace(/&#x([\da-f]{4,5});/gi, (_, digits: string) => String.fromCodePoint(Number.parseInt(digits, 16)));

/** One subfield. Characters above U+00FF, which no byte can be, pass through. */
export function decodeMarc8(bytes: string): string {
  if (/^[ -~]*$/.test(bytes)) return resolveCharacterReferences(bytes);
  const sets = { low: SETS.ascii, high: SETS.ansel };
  let text = "";
  let marks = "";
  for (let index = 0; index < bytes.length; ) {
    const byte = bytes.charCodeAt(index);
    if (bytes[index] === ESCAPE) {
      DESIGNATION.lastIndex = index;
      const [sequence, shift, half = "", final = shift === "s" ? "B" : shift] = DESIGNATION.exec(bytes) ?? [];
      if (!sequence || !final || !tableOf(final.charCodeAt(0)))
        throw new DamagedRecordError(
          problem("marc8-unknown-set", { hex: hex(sequence ?? bytes.slice(index, index + 3)) }),
        );
      sets[/[)-]/.test(half) ? "high" : "low"] = final.charCodeAt(0);
      index += sequence.length;
      continue;
    }
    const set = byte < 0x80 ? sets.low : byte < 0xa0 ? SETS.ansel : sets.high;
    const isPlain = byte <= 0x20 || byte > 0xff;
    const length = set === SETS.eastAsian && !isPlain ? 3 : 1;
    const [point, combining] = isPlain ? [byte, 0] : lookUpCharacter(set, bytes.slice(index, index + length));
    index += length;
    // A diacritic comes before its letter in MARC-8, and after it in Unicode.
    if (combining) marks += point ? String.fromCodePoint(point) : "";
    else {
      text += String.fromCodePoint(point) + marks;
      marks = "";
    }
  }
  return resolveCharacterReferences(text + marks).normalize("NFC");
}

/** Latin-1 read as MARC-8 gives codes that do not exist, and accents on letters that never take them. */
export function looksLikeMarc8(bytes: string): boolean {
  if (bytes.includes(ESCAPE)) return true;
  const ansel = tableOf(SETS.ansel);
  if ([...bytes.matchAll(/[\x80-\xff]/g)].some(([byte]) => !ansel?.[byte.charCodeAt(0)])) return false;
  const accented = [...bytes.matchAll(/[\xe0-\xea\xed\xee\xf0\xf1](?=([^\xe0-\xfe])|$)/g)];
  // An accent that Unicode cannot compose with its letter is one that no language puts there.
  const implausible = accented.filter(([mark, letter = " "]) => /\p{M}/u.test(decodeMarc8(mark + letter)));
  const areMostPlausible = implausible.length === 0 || implausible.length * 2 < accented.length;
  const hasLigatureHalves = /\xeb.{1,2}\xec/.test(bytes);
  return areMostPlausible || hasLigatureHalves;
}
