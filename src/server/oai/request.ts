// The syntax of a request. What passes here can be echoed in a reply that is valid by the protocol's schema.
import { GRANULARITY, isDatestamp } from "./datestamps.ts";
import { ProtocolError, protocolError } from "./errors.ts";

const WORD = String.raw`[\w.!~*'()-]+`;
const uriText = (more: string) => String.raw`(?:[\w.~!$&'()*+,;=@${more}-]|%[\da-f]{2})`;
const AFTER_SCHEME = String.raw`(?://[\w.-]+(?::\d{1,5})?(?=/|$)|(?!//))${uriText(":/?")}*`;
const fullMatcher = (pattern: string) => {
  const expression = new RegExp(`^(?:${pattern})$`, "i");
  return (text: string) => expression.test(text);
};

const day = { test: isDatestamp, wanted: `a real date, written YYYY-MM-DD or ${GRANULARITY}` };

const syntax = {
  identifier: { test: fullMatcher(String.raw`[a-z][a-z\d+.-]*:${AFTER_SCHEME}|${uriText("")}+`), wanted: "a URI" },
  metadataPrefix: { test: fullMatcher(WORD), wanted: "a prefix such as oai_dc" },
  set: { test: fullMatcher(`${WORD}(?::${WORD})*`), wanted: "a setSpec, as ListSets gives them" },
  from: day,
  until: day,
  resumptionToken: { test: (text: string) => text !== "", wanted: "the token of an earlier reply" },
};

type ArgumentName = keyof typeof syntax;
export type OaiArguments = Partial<Record<ArgumentName, string>>;

interface VerbRule {
  required: readonly ArgumentName[];
  optional: readonly ArgumentName[];
}

const listRule: VerbRule = { required: ["metadataPrefix"], optional: ["from", "until", "set", "resumptionToken"] };

const rules = {
  Identify: { required: [], optional: [] },
  ListMetadataFormats: { required: [], optional: ["identifier"] },
  ListSets: { required: [], optional: ["resumptionToken"] },
  GetRecord: { required: ["identifier", "metadataPrefix"], optional: [] },
  ListIdentifiers: listRule,
  ListRecords: listRule,
} satisfies Record<string, VerbRule>;

export type Verb = keyof typeof rules;
export type OaiRequest = { verb: Verb } & OaiArguments;

const isVerb = (text: string): text is Verb => Object.hasOwn(rules, text);

function parseVerb(query: URLSearchParams): Verb {
  const [verb, ...more] = query.getAll("verb");
  if (more.length > 0) throw protocolError("badVerb", "The verb is repeated.");
  if (verb !== undefined && isVerb(verb)) return verb;
  const fault = verb === undefined ? "The verb is missing." : `"${verb}" is not a verb.`;
  throw protocolError("badVerb", `${fault} Use one of ${Object.keys(rules).join(", ")}.`);
}

function dateRangeErrors({ from, until }: OaiArguments): string[] {
  if (!from || !until) return [];
  if (from.length !== until.length) return ["from and until must both be days, or both be seconds."];
  return from > until ? ["from is later than until."] : [];
}

/** Takes every pair as it was sent, since a repeated argument is an error. Throws all the faults that it finds. */
export function parseOaiRequest(query: URLSearchParams): OaiRequest {
  const verb = parseVerb(query);
  const { required, optional }: VerbRule = rules[verb];
  const given = [...new Set(query.keys())].filter((name) => name !== "verb");
  const resuming = optional.includes("resumptionToken") && query.has("resumptionToken");
  const request: OaiRequest = { verb };
  const faults: string[] = [];
  for (const key of given) {
    const name = [...required, ...optional].find((known) => known === key);
    const [value = "", ...more] = name ? query.getAll(name) : [];
    if (!name) faults.push(`${verb} takes no argument "${key}".`);
    else if (more.length > 0) faults.push(`${name} is repeated.`);
    else if (resuming && name !== "resumptionToken") faults.push(`${name} cannot stand beside a resumptionToken.`);
    else if (!syntax[name].test(value)) faults.push(`${name} must be ${syntax[name].wanted}, not "${value}".`);
    else request[name] = value;
  }
  const missing = resuming ? [] : required.filter((name) => !query.has(name));
  faults.push(...missing.map((name) => `${verb} needs ${name}.`));
  faults.push(...dateRangeErrors(request));
  if (faults.length > 0) throw new ProtocolError(faults.map((message) => ({ code: "badArgument", message })));
  return request;
}
