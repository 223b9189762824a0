// MARCMaker's names for characters, such as {dollar} and {acute}.

import { characterEntities } from "character-entities";
import { type Problem, problem } from "../../problems/problem.ts";
import { decodeMarc8, ESCAPE, resolveCharacterReferences } from "./marc8.ts";

/** The names of MARC-8 codes, in runs from the code given. */
const RUNS: [first: number, names: string][] = [
  [0x1b, "esc"],
  [0x24, "dollar"],
  [0x5c, "bsol"],
  [0x7b, "lcub verbar rcub"],
  [0x8d, "joiner nonjoin"],
  [0xa1, "Lstrok Ostrok Dstrok THORN AElig OElig softsign middot flat reg plusmn Ohorn Uhorn mlrhring"],
  [0xb0, "mllhring lstrok ostrok dstrok thorn aelig oelig hardsign inodot pound eth"],
  [0xbc, "ohorn uhorn"],
  [0xc0, "deg scriptl phono copy sharp iquest iexcl"],
  [0xe0, "hooka grave acute circ tilde macr breve dot uml caron ring llig rlig rcommaa dblac candra"],
  [0xf0, "cedil ogon dotb dbldotb ringb dblunder under commab rcedil breveb ldbltil rdbltil"],
  [0xe8, "diaer"],
  [0xfe, "commaa"],
];

const codes = new Map(
  RUNS.flatMap(([first, names]) => names.split(" ").map((name, index) => [name, String.fromCharCode(first + index)])),
);

const reference = (character: string) => `&#x${character.codePointAt(0)?.toString(16).padStart(4, "0")};`;

/** Keeps a character that is Unicode already from being taken for a MARC-8 byte. */
const escapeHighCharacters = (text: string) => text.replace(/[\x7f-\xff]/g, reference);

function bytesFor(name: string): string | undefined {
  if (name === "amp") return reference("&");
  if (/^[\dA-F]{2}$/.test(name)) return String.fromCharCode(Number.parseInt(name, 16));
  if (/^U\+[\dA-F]{4,5}$/i.test(name))
    return resolveCharacterReferences(`&#x${name.slice(2)};`).replace(/[\x7f-\xff]/, reference);
  // MARCMaker's other names, for letters with their accents, are HTML's.
  return (
    codes.get(name) ??
    (Object.hasOwn(characterEntities, name) ? escapeHighCharacters(characterEntities[name] ?? "") : undefined)
  );
}

/** `isMarc8`: the file's own bytes are MARC-8, and were read as Latin-1. */
export function decodeMnemonics(text: string, isMarc8: boolean, repairs: Problem[]): string {
  if (!isMarc8 && !text.includes("{") && !text.includes(ESCAPE)) return resolveCharacterReferences(text);
  const bytes = (isMarc8 ? text : escapeHighCharacters(text)).replace(/\{([\w+]{2,10})\}/g, (whole, name: string) => {
    const found = bytesFor(name);
    if (found === undefined) repairs.push(problem("mrk-unknown-mnemonic", { mnemonic: whole }));
    return found ?? whole;
  });
  return decodeMarc8(bytes);
}

const RESERVED_CHARACTERS: Record<string, string> = {
  $: "{dollar}",
  "\\": "{bsol}",
  "{": "{lcub}",
  "}": "{rcub}",
  "&": "{amp}",
};

export const encodeMnemonics = (text: string) =>
  text.replace(/[$\\{}]|&(?=#x)/gi, (sign) => RESERVED_CHARACTERS[sign] ?? sign);
