// Columns that are in doubt on their own, and that the rest of their table makes plain.
import { readDate } from "../../../model/dates/read.ts";
import { problem } from "../../../problems/problem.ts";
import { type Column, columnsFor, sure } from "./meaning.ts";
import { hasLimitingWord } from "./words/cautions.ts";
import { tokensOf } from "./words/lexicon.ts";
import { isPrivateTerm } from "./words/terms.ts";

/** In fewer rows, no column counts as full. */
const MIN_ROWS = 10;

const rowCountOf = (columns: readonly Column[]) =>
  Math.max(MIN_ROWS, ...columns.map(({ values }) => values.samples.length));

/**
 * The only title, which nearly every row fills in its own words, is the public one, though its header has a word that
 * is not known. That does not hold for a description: many a table has none but one of damage, or one for staff.
 */
export function acceptSoleTitle(columns: readonly Column[]): void {
  const [column, rival] = columns.filter(({ meaning, values }) => meaning?.to === "title" && !values.isEmpty);
  if (!column?.meaning?.hasOneUnknownWord || rival || hasLimitingWord(column.header)) return;
  const { values } = column;
  const isFull = values.samples.length >= rowCountOf(columns) * 0.8 && values.distinctShare > 0.5;
  if (isFull && values.mostly("words") && values.share("staffMatter") < 0.2)
    column.meaning = sure("title", problem("column-by-header-and-values"), column.meaning.rank);
}

/** The only column that names makers is the picture's, despite one unknown word, if it holds names. */
export function acceptSoleCreator(columns: readonly Column[]): void {
  const [column, rival] = columns.filter(({ meaning, values }) => meaning?.to === "creator" && !values.isEmpty);
  if (!column?.meaning?.hasOneUnknownWord || rival) return;
  const { values } = column;
  if (values.samples.length >= rowCountOf(columns) / 2 && values.share("person") + values.share("body") > 0.5)
    column.meaning = sure("creator", problem("column-by-header-and-values"));
}

/** A table that has no date, and one full column of old dates under a header that is not known, is dated by that. */
export function acceptSoleDate(columns: readonly Column[]): void {
  if (columnsFor(columns, "date", "date from", "date to").some(({ values }) => !values.isEmpty)) return;
  const [column, rival] = columns.filter(({ meaning }) => meaning?.to === "date");
  if (!column || rival || [...column.terms].some((term) => term !== "filler" && term !== "image")) return;
  const { values } = column;
  const areOnlyDates = values.shareOf((text) => readDate(text).edtf) > 0.9 && values.share("historicDate") > 0.9;
  if (areOnlyDates && values.samples.length >= rowCountOf(columns) * 0.8)
    column.meaning = sure("date", problem("column-by-values", { kind: "historicDate" }));
}

/** Where a table joins in its artists' own table, their name stands under a plain "full name". */
export function findJoinedCreator(columns: readonly Column[]): void {
  const spelt = ({ header }: Column) => tokensOf(header).join(" ");
  const isOfArtist = (column: Column) =>
    /^(?:(?:artist|creator|photographer) id|constituent (?:begin|end) date|alpha sort)$/.test(spelt(column));
  const sign = columns.find(isOfArtist);
  const name = columns.find((column) => /^(full|display) name$/.test(spelt(column)));
  if (sign && name) name.meaning = sure("creator", problem("column-by-qualifier", { header: sign.header }));
}

/** "Beeldbank number" is the code of a table that has no other, if it tells the rows apart. */
export function acceptSoleCode(columns: readonly Column[]): void {
  if (columnsFor(columns, "reference code", "hierarchy").some(({ values }) => !values.isEmpty)) return;
  const tellsRowsApart = ({ values }: Column) =>
    values.samples.length >= rowCountOf(columns) * 0.9 && values.distinctShare > 0.9;
  const isNearlySure = ({ meaning, values }: Column) =>
    meaning?.to === "reference code" && meaning.hasOneUnknownWord && values.share("code") > 0.9;
  const saysNumber = ({ meaning, terms, values }: Column) => {
    const mayBePrivate = [...terms].some(isPrivateTerm) || values.share("shelfMark") + values.share("contact") > 0;
    // "Trade card 12". Bare figures may be any number.
    const areCodes = values.shareOf((text) => /^\p{L}.{0,25}\d\w?$/u.test(text)) > 0.9;
    return !meaning && terms.has("number") && !terms.has("people") && areCodes && !mayBePrivate;
  };
  const candidates = [...columns.filter(isNearlySure), ...columns.filter(saysNumber)];
  const column = candidates.find(tellsRowsApart);
  if (column) column.meaning = sure("reference code", problem("column-by-header-and-values"));
}

const DUBLIN_CORE =
  /^(?:.*dc |dcterms |dublin core )?(title|creator|subject|description|publisher|contributor|date|type|format|identifier|source|language|relation|coverage|rights)s?$/;
const MIN_DUBLIN_CORE_ELEMENTS = 7;

const dublinCoreElementOf = ({ header }: Column) => DUBLIN_CORE.exec(tokensOf(header.slice(0, 200)).join(" "))?.[1];

/** Elsewhere a "Source" is often the donor. In Dublin Core it is the original, and a "Relation" another resource. */
export function acceptDublinCoreSources(columns: readonly Column[]): void {
  const elements = new Set(columns.flatMap((column) => dublinCoreElementOf(column) ?? []));
  if (elements.size < MIN_DUBLIN_CORE_ELEMENTS) return;
  for (const column of columns.filter(dublinCoreElementOf)) {
    const { meaning, values } = column;
    if (meaning?.to !== "item.origin" && meaning?.to !== "item.relatedElsewhere") continue;
    const mayBePrivate = (["person", "gift", "shelfMark"] as const).some((kind) => values.share(kind) > 0.05);
    if (!mayBePrivate) column.meaning = sure(meaning.to, problem("column-by-standard"), meaning.rank);
  }
}

/** "Year 1" and "Year 2" are the ends of a span, if the second is never the earlier. */
export function pairNumberedDates(columns: readonly Column[]): void {
  if (columnsFor(columns, "date from", "date to").length > 0) return;
  const dates = columnsFor(columns, "date").filter(({ values }) => values.mostly("integer"));
  for (const first of dates.filter(({ header }) => /\D1$/.test(header))) {
    const last = dates.find(({ header }) => header === first.header.replace(/1$/, "2"));
    const ends = last?.values.samples ?? [];
    const starts = first.values.samples;
    const isSpan = starts.length === ends.length && starts.every((start, at) => Number(start) <= Number(ends[at]));
    if (!last || !isSpan) continue;
    first.meaning = sure("date from", problem("column-by-qualifier", { header: last.header }));
    last.meaning = sure("date to", problem("column-by-qualifier", { header: first.header }));
  }
}
