// Headers that are the field names of one of the four standards.
import { type Standard, standards } from "../../../model/elements/declare.ts";
import { problem } from "../../../problems/problem.ts";
import { headerTokens } from "../mapping/header-tokens.ts";
import type { SampledColumn } from "../mapping/sampled-column.ts";
import { fieldNamed, fieldsOfColumns } from "../mapping/standard-columns.ts";
import { fieldNumbered, type StandardField } from "../mapping/standard-fields.ts";
import { type Column, type Meaning, sure } from "./meaning.ts";
import { readHeader } from "./read-header.ts";
import { ColumnValues } from "./values.ts";
import { termsIn } from "./words/lexicon.ts";

/** The usual targets that keep something from the public. No standard's name takes a column away from them. */
const PRIVATE_TARGETS = ["comments", "permanent location", "donor", "restriction", "embargo until", "publish"];
const MIN_STANDARD_HEADERS = 3;
/** Only a column that is headed "reference code" or "title" outright goes before a standard's. */
const RANK = 0.05;

const NO_VALUES = new ColumnValues([]);

const usualMeaning = (header: string) => {
  const meaning = readHeader(header, NO_VALUES);
  return meaning?.isSure && meaning.to !== "keep" ? meaning : undefined;
};

/** A cell of a record, such as "Portrait", is easily like some header's word. */
function isOnlyNearWords(header: string): boolean {
  const start = header.slice(0, 200);
  return termsIn(start, { exact: true }).size === 0 && termsIn(start).size > 0;
}

const MARC_SUBFIELD = /^[1-8]\d\d[ _#]*\$[a-z]\b/;

/** Whether a cell could be a column's name. */
export const isKnownHeader = (header: string) =>
  MARC_SUBFIELD.test(header) ||
  (!isOnlyNearWords(header) && usualMeaning(header) !== undefined) ||
  fieldNumbered(header) !== undefined;

/** Whether the header is common outside any standard. */
function isEverydayHeader(header: string): boolean {
  const meaning = usualMeaning(header);
  if (!meaning || meaning.to.includes(".") || /[(:]/.test(header)) return false;
  return meaning.isPlain === true || (headerTokens(header).length <= 2 && !header.includes("/"));
}

/** The standard of which the table has several field names, most of them no everyday headers. */
export function detectStandard(columns: readonly SampledColumn[]): Standard | undefined {
  const telling = columns.filter(({ header }) => headerTokens(header).length > 1 && !usualMeaning(header)?.isPlain);
  if (telling.length < MIN_STANDARD_HEADERS) return undefined;
  const counts = standards.map((standard) => {
    const named = telling.filter((column) => fieldNamed(column, standard));
    const unusual = named.filter(({ header }) => !isEverydayHeader(header));
    return unusual.length >= MIN_STANDARD_HEADERS - 1 ? named.length : 0;
  });
  const most = Math.max(...counts);
  return most >= MIN_STANDARD_HEADERS ? standards[counts.indexOf(most)] : undefined;
}

/** A name that the standard prints goes before a header's usual meaning, unless that keeps the column from the public. */
function outranks({ official, element }: StandardField, usual: Meaning, header: string): boolean {
  // A grouping's "Location" is where its contents are stored, whatever the values look like.
  if (official && element.staffOnly && /^(collection|grouping)\./.test(element.path)) return true;
  if (PRIVATE_TARGETS.includes(usual.to)) return official && headerTokens(header).length > 2;
  if (!official) return !usual.isPlain;
  // These mean different things in different institutes, so their values decide.
  const isSettledByValues = ["dimensions", "physical description", "photographic type", "place"].includes(usual.to);
  return !(isSettledByValues && /^(location|format|extent|type)$/i.test(header));
}

function meaningInStandard(field: StandardField | undefined, { header, values, meaning }: Column): Meaning | undefined {
  const usual = meaning?.isSure && meaning.to !== "keep" ? meaning : undefined;
  if (!field || field.to === usual?.to) return meaning;
  if (usual && !fieldNumbered(header) && !outranks(field, usual, header)) return usual;
  const mayHoldContact = field.element.staffOnly || field.element.path.startsWith("institute.");
  if (!mayHoldContact && values.share("contact") > 0.1)
    return sure("keep", problem("column-has-private-values", { kind: "contact" }));
  return sure(field.to, problem("column-by-standard"), RANK);
}

/** A SEPIADES number means the same under every profile, and with none. */
export function applyStandard(
  columns: Column[],
  sampled: readonly SampledColumn[],
  standard: Standard | undefined,
): void {
  const fields = standard
    ? fieldsOfColumns(sampled, standard, isEverydayHeader)
    : sampled.map(({ header }) => fieldNumbered(header));
  for (const [at, column] of columns.entries()) column.meaning = meaningInStandard(fields[at], column);
}
