// Licences and rights statements by their names. A name with no version has no address, since none may be assumed.
import type { Document } from "../../model/elements/by-kind.ts";
import { foldText, searchTokens } from "../../model/search/fold.ts";
import { appendText } from "./append.ts";
import { splitAddress } from "./headings.ts";
import { memoizeByText } from "./memoize.ts";

type Copyright = NonNullable<Document<"item">["copyright"]>;

/** The twelve statements of RightsStatements.org. */
const STATEMENTS = new Map(
  Object.entries({
    "in copyright": "InC",
    "in copyright eu orphan work": "InC-OW-EU",
    "in copyright educational use permitted": "InC-EDU",
    "in copyright non commercial use permitted": "InC-NC",
    "in copyright rights holder s unlocatable or unidentifiable": "InC-RUU",
    "no copyright contractual restrictions": "NoC-CR",
    "no copyright non commercial use only": "NoC-NC",
    "no copyright other known legal restrictions": "NoC-OKLR",
    "no copyright united states": "NoC-US",
    "copyright not evaluated": "CNE",
    "copyright undetermined": "UND",
    "no known copyright": "NKC",
  }),
);

/** The conditions in the order in which an address has them. The wordings are model-written. */
const CONDITIONS = Object.entries({
  by: "by|attribution|namensnennung|naamsvermelding|atribucion|reconocimiento|attribuzione|atribuicao|reconeixement|erkannande|navngivelse|kreditering|nimea|uznanie autorstwa|uvedte (?:puvod|autora)",
  nc: "nc|no[nt]? ?comm?erciale?|nicht ?kommerziell|niet ?commercieel|pas d utilisation commerciale|nao ?comercial|icke ?kommersiell|ikke ?kommer[sc]iell?|ei ?kaupallinen|uzycie niekomercyjne|neuzivejte (?:dilo )?komercne",
  nd: "nd|no ?deriv\\w*(?: works)?|keine bearbeitung(?:en)?|geen ?afgeleide ?werken|pas de modification|sin ?(?:obra ?)?derivadas?|non opere derivate|sem ?derivacoes|sense ?obra ?derivada|inga ?bearbetningar|ingen ?bearbe[ij]delser?|ei ?muutoksia|bez utworow zaleznych|nezpracovavejte",
  sa: "sa|share ?alike|weitergabe unter gleichen bedingungen|gelijk ?delen|partage dans les memes conditions|comparti(?:r|lha) ?igual|condividi allo stesso modo|dela ?lika|del ?pa ?samme ?vilkar|jaa ?samoin|na tych samych warunkach|zachovejte licenci",
}).map(([code, words]) => ({ code, pattern: new RegExp(`\\b(?:${words})\\b`, "g") }));

const FILLER =
  /\b(?:cc|creative commons|licen[cs]e|licen[cz][ai]+|lizenz|interna[tcz]ionale?|unported|generic|deed)\b/g;
const PUBLIC_DOMAIN: [RegExp, string][] = [
  [/^(?:creative commons )?(?:cc ?0|cc zero)(?: 1 0)?(?: universal)?(?: public domain(?: dedication)?)?$/, "zero"],
  [/^(?:cc |creative commons )?(?:public domain mark|pdm)(?: 1 0)?(?: universal)?$/, "mark"],
];

function creativeCommonsAddress(name: string): string | undefined {
  const [version, ...others] = new Set(name.match(/(?<![\d.])(?:[1-4]\.0|2\.5)(?!\d)/g));
  if (!version || others.length > 0) return undefined;
  const words = searchTokens(foldText(name).replaceAll(version, " ")).join(" ");
  const codes = CONDITIONS.filter(({ pattern }) => words.search(pattern) >= 0).map(({ code }) => code);
  const rest = CONDITIONS.reduce((text, { pattern }) => text.replace(pattern, ""), words.replace(FILLER, "")).trim();
  // Before 4.0 a licence could be a country's: "CC BY-SA 3.0 DE". Any other word may state an exception.
  const isCountry = version !== "4.0" && /^[a-z]{2}$/.test(rest) && name.includes(`${version} ${rest.toUpperCase()}`);
  const isLicence = codes[0] === "by" && !(codes.includes("nd") && codes.includes("sa"));
  if (!isLicence || (rest && !isCountry)) return undefined;
  return `https://creativecommons.org/licenses/${codes.join("-")}/${version}/${isCountry ? `${rest}/` : ""}`;
}

function addressOfName(name: string): string | undefined {
  const words = searchTokens(name).join(" ");
  const statement = STATEMENTS.get(words);
  if (statement) return `http://rightsstatements.org/vocab/${statement}/1.0/`;
  const tool = PUBLIC_DOMAIN.find(([pattern]) => pattern.test(words))?.[1];
  return tool ? `https://creativecommons.org/publicdomain/${tool}/1.0/` : creativeCommonsAddress(name);
}

export const isLicenceAddress = (text: string) =>
  /^https?:\/\/(www\.)?(creativecommons\.org|rightsstatements\.org)\/\S+$/.test(text);

const MAX_NAME_LENGTH = 300;

/** The licence that a text is the name of, or gives the address of after a label. `words` is a label that says more. */
const licenceIn = memoizeByText((text): { address?: string; words?: string } => {
  if (text.length > MAX_NAME_LENGTH || text.includes("?")) return {};
  const { label, address } = splitAddress(text);
  if (!address) return { address: addressOfName(text) };
  return isLicenceAddress(address) ? { address, words: addressOfName(label) ? undefined : label } : {};
});

const withoutScheme = (address: string) =>
  address.replace(/^https?:\/\/(www\.)?|(deed|legalcode)[\w.-]*$/g, "").replace(/\/$/, "");

/** Adds a statement or a licence. A record has one licence, so another one joins the statement. */
export function withRights(copyright: Copyright = {}, text: string, isAddress: boolean): Copyright {
  const { address, words } = isAddress ? { address: text, words: undefined } : licenceIn(text);
  const isFirstOrSame = address && withoutScheme(copyright.licence ?? address) === withoutScheme(address);
  if (!isFirstOrSame) return { ...copyright, statement: appendText(copyright.statement, text) };
  const licence = isAddress ? address : (copyright.licence ?? address);
  return { ...copyright, licence, ...(words && { statement: appendText(copyright.statement, words) }) };
}
