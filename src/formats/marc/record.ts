// A MARC 21 record, whichever of the three forms it is written in.
import { type Problem, problem } from "../../problems/problem.ts";

export type Subfield = [code: string, value: string];

export interface ControlField {
  tag: string;
  value: string;
}

export interface DataField {
  tag: string;
  /** Two characters. */
  indicators: string;
  subfields: Subfield[];
}

export type MarcField = ControlField | DataField;

export interface MarcRecord {
  leader: string;
  fields: MarcField[];
}

/** A record with the repairs that it needed, or the reason why it cannot be read. */
export type MarcParseResult = { record: MarcRecord; repairs: Problem[] } | { damage: Problem };

/** Thrown for one record. The rest of its file is still read. */
export class DamagedRecordError extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message);
  }
}

/** Where a record starts in its file. */
type RecordStart = { unit: "byte" | "line"; position: number };

export const damagedRecord = (start: RecordStart, cause: Problem): MarcParseResult => ({
  damage: problem("damaged-marc-record", { ...start, cause }),
});

export function tryParseRecord(start: RecordStart, parse: (repairs: Problem[]) => MarcRecord): MarcParseResult {
  const repairs: Problem[] = [];
  try {
    return { record: parse(repairs), repairs };
  } catch (error) {
    if (error instanceof DamagedRecordError) return damagedRecord(start, error.problem);
    throw error;
  }
}

export const LEADER_LENGTH = 24;

/** Field 003 of the records that Fototeca writes. */
export const OWN_AGENCY = "Fototeca";

export const isControlTag = (tag: string) => tag.startsWith("00");

export const controlValue = ({ fields }: MarcRecord, tag: string): string | undefined =>
  fields.find((field): field is ControlField => field.tag === tag && "value" in field)?.value;

export const dataFields = ({ fields }: MarcRecord, tag?: string): DataField[] =>
  fields.filter((field): field is DataField => (!tag || field.tag === tag) && "subfields" in field);

export const subfieldValues = ({ subfields }: DataField, codes: string): string[] =>
  subfields.flatMap(([code, value]) => (codes.includes(code) && value.trim()) || []);

/** A data field from its text, cut at the subfield delimiters. */
export function parseDataField(
  tag: string,
  pieces: string[],
  decode: (text: string) => string,
  repairs: Problem[],
): DataField {
  const [start = "", ...rest] = pieces;
  const subfields = rest.filter(Boolean).map((piece): Subfield => [piece.charAt(0), decode(piece.slice(1))]);
  if (start.length > 3) {
    subfields.unshift(["a", decode(start.slice(2))]);
    repairs.push(problem("marc-text-before-subfield", { tag }));
  } else if (start.length !== 2) repairs.push(problem("marc-indicator-count", { tag, count: start.length }));
  return { tag, indicators: start.slice(0, 2).padEnd(2).replace(/[\\#]/g, " "), subfields };
}

/** In $7, the data provenance code that stands before the language of the field's text. */
export const LANGUAGE_OF_FIELD = "(dpeloe)";
