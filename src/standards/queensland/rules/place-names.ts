// 8.3 to 8.16: the form of a location.
import { problem } from "../../../problems/problem.ts";
import { patternRule, type TextRule } from "./text-rule.ts";
import { australianStateOf, couldBeAbroad } from "./word-lists.ts";

const streetTypes = new Map(
  Object.entries({
    St: "Street",
    Sts: "Streets",
    Rd: "Road",
    Ave: "Avenue",
    Av: "Avenue",
    Tce: "Terrace",
    Pde: "Parade",
    Hwy: "Highway",
    Cres: "Crescent",
    Dr: "Drive",
    Ln: "Lane",
    Blvd: "Boulevard",
    Esp: "Esplanade",
  }),
);
const STREET = `(?:${[...new Set(streetTypes.values())].join("|")})`;
const SHORT_STREET = `(?:${[...streetTypes.keys()].join("|")})`;

const partsOf = (place: string) => place.split(",").map((part) => part.trim());

const CORNER_OF = /^(?:corner|cnr\.?|intersection)(?: of)? /i;
const TWO_STREETS = new RegExp(`^(.+?)(?: (${STREET}))? (?:and|&) (.+?) (${STREET})s?$`, "i");

/** 8.15: one location for each street of a corner. Empty if the streets are unclear; undefined if it is no corner. */
export function streetsAtCorner(place: string): string[] | undefined {
  const [first = "", ...rest] = partsOf(place);
  const [, one, ownType, other, type = ""] = TWO_STREETS.exec(first.replace(CORNER_OF, "")) ?? [];
  if (!one) {
    const saysCorner = /^(?:corner of|cnr\b|intersection of)/i.test(first);
    const hasAbbreviatedStreets = new RegExp(String.raw` (?:and|&) .+ ${SHORT_STREET}\.?$`).test(first);
    return saysCorner || hasAbbreviatedStreets ? [] : undefined;
  }
  const singular = type.replace(/s$/, "");
  // "Cobb and Co Road" is one road.
  if (!ownType && !first.endsWith("s")) return CORNER_OF.test(first) ? [] : undefined;
  return [`${one} ${ownType ?? singular}`, `${other} ${singular}`].map((street) => [street, ...rest].join(", "));
}

const stateInFull = patternRule(
  "8.6",
  "style-abbreviated-state",
  /, ?([^,()]+)$| \(([^,()]+)\)$| (Qld\.?|QLD)$/g,
  ([written, ...forms]) => {
    const form = forms.find(Boolean) ?? "";
    const name = australianStateOf(form)?.name;
    if (!name) return undefined;
    if (couldBeAbroad(form)) return null;
    return written === `, ${name}` ? undefined : `, ${name}`;
  },
);

const streetInFull = patternRule(
  "8.14",
  "style-abbreviated-street",
  new RegExp(String.raw`(?<=^[^,]*\p{L} )(${SHORT_STREET})\b\.?(?=$|,| and | & )`, "gu"),
  ([, short = ""]) => streetTypes.get(short),
);

const district = patternRule(
  "8.7",
  "style-district",
  /(?<=^\p{Lu}[\p{L} ]*) (?:area|region|district)(?=$|,)/gu,
  () => " District",
);

const STRUCTURE = / (?:Bridge|Hotel|Church|Cathedral|Hall|School|Hospital|Building|House|Post Office|Railway Station)$/;

/** A few suburbs whose names are often given alone. Model-written. */
const SUBURB =
  /^(?:Chelmer|Aitkenvale|Manoora|West End|Fortitude Valley|New Farm|Kangaroo Point|Toowong|Indooroopilly|Woolloongabba|Spring Hill|Paddington|Bulimba|Ashgrove|Clayfield|Nundah|St\.? Lucia|South Brisbane)$/;

const qualified: TextRule = (place) => {
  const [first = "", ...rest] = partsOf(place);
  const hasTown = rest.some((part) => !australianStateOf(part));
  if (rest.length === 0 && australianStateOf(first))
    return { rule: "8.3", problem: problem("style-state-as-location") };
  // Murray Bridge, South Australia, is a town.
  if (STRUCTURE.test(first) && (hasTown || rest.length === 0))
    return { rule: "8.4", problem: problem("style-structure-as-location", { place: first }) };
  if (hasTown) return undefined;
  if (new RegExp(` ${STREET}$`).test(first))
    return { rule: "8.14", problem: problem("style-street-without-town", { place }) };
  if (SUBURB.test(first)) return { rule: "8.11", problem: problem("style-suburb-without-town", { place }) };
  return rest.length === 0 && !/\(| Qld/i.test(place)
    ? { rule: "8.6", problem: problem("style-place-without-state", { place }) }
    : undefined;
};

export const placeRules = [stateInFull, streetInFull, district];
/** For a place that has no broader one to say where it is. */
export const topLevelPlaceRules = [...placeRules, qualified];
