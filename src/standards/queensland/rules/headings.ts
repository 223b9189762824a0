// Section 19 and appendix A: the form of a subject heading.

import { capitalise } from "../../../model/format-value.ts";
import { patternRule } from "./text-rule.ts";
import { australianStateOf, couldBeAbroad, givenNames, TERM_OF_ADDRESS } from "./word-lists.ts";

export const stateInQualifier = (rule: string) =>
  patternRule(rule, "style-qualifier-state", /(?<=\((?:[^(),:]+, )?)[^(),:]+?(?= ?[:)])/g, ([written], { before }) => {
    const short = australianStateOf(written)?.short;
    // "(Victoria)" alone may be the city or the queen.
    const unsure = couldBeAbroad(written) || (written === "Victoria" && before.endsWith("("));
    return short && short !== written && unsure ? null : short;
  });

export const singleValueRule = (rule: string) => patternRule(rule, "style-several-values", /^.*\S ?[;|] ?\S.*$/g);

export const aptRules = [
  patternRule("19.4", "style-apt-subdivision", /^.*(?:--| [-–] ).*$/g),
  patternRule("19.1", "style-apt-proper-name", /^.*\((?:[^()]+, )?([^(),:]+?)(?: :.*)?\)$/g, ([, state = ""]) =>
    australianStateOf(state) ? null : undefined,
  ),
];

export const jolRules = [
  patternRule(
    "19.10",
    "style-subdivision-dash",
    /(?<=\S)(?: ?(?:--|—) ?| [-–](?=\p{L})|(?<=\p{L})[-–] |(?<=\p{L})–(?=\p{L}))/gu,
    () => " – ",
  ),
  patternRule("19.11", "style-qualification-capital", /(?<=, )(?!ca?\b|circa\b|etc\b)\p{Ll}+/gu, ([word]) =>
    capitalise(word),
  ),
  patternRule("19.12", "style-bracket-capital", /(?<=\()(?!ca?\b|circa\b)\p{Ll}+/gu, ([word]) => capitalise(word)),
  patternRule(
    "19.13",
    "style-period-comma",
    /(?<=\p{L}\.?)(?<!\b(?:ca?|circa|no|to|of|in)\.?)(?: [-–])? (?=(?:ca\. )?\d{4}s?(?:-\d{4})?(?:$| \())/giu,
    () => ", ",
  ),
];

const wars: [RegExp, string][] = [
  [
    /^(?:World War (?:II|2|Two)|Second World War|WW ?(?:II|2))(?:,? \(?1939-(?:19)?45\)?)?$|^World War \(?1939-(?:19)?45\)?$/i,
    "World War, 1939-1945",
  ],
  [
    /^(?:World War (?:I|1|One)|First World War|Great War|WW ?[I1])(?:,? \(?1914-(?:19)?18\)?)?$|^World War \(?1914-(?:19)?18\)?$/i,
    "World War, 1914-1918",
  ],
  [/^(?:Boer War,? \(?1899-1902\)?|Second Boer War|Boer War|South African War)$/i, "South African War, 1899-1902"],
  [/^Vietnam War$/i, "Vietnam War, 1961-1975"],
  [/^Battle of the Coral Sea(?:, 1942)?$/i, "Coral Sea, Battle of the, 1942"],
];

const NAME = String.raw`^(?:\p{Lu}[\p{L}'’.]* )+`;

/** Capitals throughout tell a named thing from a topic such as "Railway bridges". */
const needsPlaceQualifier = (rule: string, kinds: string) =>
  patternRule(
    rule,
    "style-missing-place-qualifier",
    new RegExp(`(${NAME}(?:${kinds}))(?:, ([^,()]+), ([^,()]+)|, [^()]+)?$`, "gu"),
    ([, name, town, state = ""]) => {
      const short = couldBeAbroad(state) ? undefined : australianStateOf(state)?.short;
      return short ? `${name} (${town}, ${short})` : null;
    },
  );

export const namedHeadingRules = [
  stateInQualifier("A.2"),
  patternRule(
    "A.2",
    "style-qualifier-comma",
    /(?<=\([^(),:]*\p{L}) (?=(?:Qld|N\.S\.W|Vic|Tas)\.(?: :|\)))/gu,
    () => ", ",
  ),
  needsPlaceQualifier("A.4", "Bridge"),
  needsPlaceQualifier("A.9", "House"),
  needsPlaceQualifier("A.16", "Park|Gardens"),
  patternRule(
    "A.12",
    "style-qualifier-place-type",
    /(?<=\([^()]*\.) ?[:,;] ?(residence|homestead|station)(?=\))/gi,
    ([, kind = ""]) => ` : ${capitalise(kind.toLowerCase())}`,
  ),
  patternRule("A.11", "style-qualifier-order", /\((?:Residence|Homestead|Station)(?: ?[:,] [^()]+)?\)/gi),
  patternRule(
    "A.10",
    "style-needless-house-qualifier",
    /(?<= House \([^():]+) : (?:Residence|Homestead)(?=\))/g,
    () => "",
  ),
  patternRule(
    "A.14",
    "style-station-heading",
    new RegExp(String.raw`${NAME}Station(?: \((?:Qld\.|Queensland)(?: : Station)?\))?$`, "gu"),
    ([name]) =>
      /\b(?:Railway|Police|Fire|Power|Central|Radio|Ambulance|Pumping|Service|Street)\b/.test(name) ? undefined : null,
  ),
  patternRule("A.17", "style-war-heading", /^.+$/g, ([heading]) => wars.find(([names]) => names.test(heading))?.[1]),
  patternRule(
    "19.17",
    "style-subject-surname-first",
    new RegExp(String.raw`^${TERM_OF_ADDRESS}\.? (\p{L}+) \p{Lu}\p{L}+$`, "gu"),
    ([, given = ""]) => (givenNames.has(given) ? null : undefined),
  ),
];
