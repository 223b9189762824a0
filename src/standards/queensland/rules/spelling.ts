// 4.3. The list is model-written. It leaves out words that are right in some sense: meter, tire, curb, check, story,
// license, practice, program, draft.

import { capitalise } from "../../../model/format-value.ts";
import { unquotedTextRule } from "./quotations.ts";
import { wordList } from "./text-rule.ts";

/** Pairs of American and Australian spellings, for each stem with each ending. */
const forms = (stems: string, american: string, australian: string, endings: string) =>
  [...wordList(stems)].flatMap((stem) =>
    endings.split("|").map((ending): [string, string] => [stem + american + ending, stem + australian + ending]),
  );

const pairs = (list: string) =>
  [...wordList(list)].map((pair): [string, string] => [pair.replace(/:.*/, ""), pair.replace(/.*:/, "")]);

const australian = new Map([
  ...forms(
    `arb ard arm behavi cand clam col demean discol endeav fav ferv flav glam harb hon hum lab multicol neighb od parl
     rum sav savi splend tum val vap vig watercol`,
    "or",
    "our",
    "|s|ed|ing|er|ers|ful|fully|less|hood|hoods|ite|ites|able|ably|side|y|ies",
  ),
  ...forms(
    `agon apolog author bapt capital categor central character civil colon critic custom demobil digit emphas energ
     equal familiar fertil final formal galvan general harmon hospital ideal immun industrial item legal local magnet
     maxim mechan memor memorial minim mobil modern motor national natural neutral normal organ oxid pasteur patron
     personal popular pressur privat public pulver real recogn reorgan revital romantic sensit social special stabil
     standard steril styl subsid summar symbol synchron unauthor union unrecogn urban util vandal visual vulcan`,
    "iz",
    "is",
    "e|es|ed|ing|er|ers|ation|ations|ational|able",
  ),
  ...forms("anal paral", "yz", "ys", "e|ed|ing"),
  ...forms("cent theat amphitheat fib lit kilomet centimet millimet sab calib somb lust meag och", "er", "re", "|s"),
  ...forms(
    "trave mode labe pane cance signa tunne shove fue marsha leve jewe counse grave",
    "l",
    "ll",
    "ed|ing|er|ers",
  ),
  ...forms("def off pret", "ense", "ence", "|s"),
  ...forms("gr", "ay", "ey", "|s|ish|ing"),
  ...forms("p", "low", "lough", "|s|ed|ing|man|men"),
  ...forms("m", "old", "ould", "|s|ed|ing|ings|y"),
  ...pairs(`aluminum:aluminium catalog:catalogue catalogs:catalogues cataloged:catalogued centered:centred cozy:cosy
    jewelry:jewellery mustache:moustache mustaches:moustaches pajamas:pyjamas woolen:woollen sulfur:sulphur
    maneuver:manoeuvre maneuvers:manoeuvres counselor:counsellor councilor:councillor councilors:councillors
    marvelous:marvellous skillful:skilful`),
]);

const ALSO_A_NAME = /^(?:Grays?|Labor|Honor|Arbor|Savior|Mold|Center|Saber)$/;

/** A capital marks a proper name, unless the word opens a sentence that goes on in small letters. */
export const spelling = unquotedTextRule(
  "4.3.1",
  "style-spelling",
  /(?<![\p{L}\d_/])\p{L}\p{Ll}{3,}(?![\p{L}\d_])/gu,
  ([word], { before, after }) => {
    const corrected = australian.get(word.toLowerCase());
    if (!corrected || word === word.toLowerCase()) return corrected;
    const opensSentence = /(?:^|\p{Ll}{4}[.!?] |\n)$/u.test(before) && /^ (?!of \p{Lu})\p{Ll}/u.test(after);
    return opensSentence && !ALSO_A_NAME.test(word) ? capitalise(corrected) : undefined;
  },
);
