// A MARC 21 record, whichever of the three forms it is written in.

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

/** What a reader finds in a record's place: the record with what it had to mend, or why there is none. */
export type MarcParseResult = { record: MarcRecord; repairs: string[] } | { fault: string };

/** Thrown for one record. The rest of its file is still read. */
export class DamagedRecordError extends Error {}

export function tryParseRecord(where: string, read: (repairs: string[]) => MarcRecord): MarcParseResult {
  const repairs: string[] = [];
  try {
    return { record: read(repairs), repairs };
  } catch (error) {
    if (error instanceof DamagedRecordError) return { fault: `the record at ${where} ${error.message}` };
    throw error;
  }
}

export const LEADER_LENGTH = 24;

/** Field 003 of the records that this program writes. */
export const OWN_AGENCY = "Fototeca";

export const isControlTag = (tag: string) => tag.startsWith("00");

export const controlValue = ({ fields }: MarcRecord, tag: string): string | undefined =>
  fields.filter((field) => "value" in field).find((field) => field.tag === tag)?.value;

export const dataFields = ({ fields }: MarcRecord, tag?: string): DataField[] =>
  fields.filter((field) => "subfields" in field).filter((field) => !tag || field.tag === tag);

export const subfieldValues = ({ subfields }: DataField, codes: string): string[] =>
  subfields.flatMap(([code, value]) => (codes.includes(code) && value.trim()) || []);

/** A data field from its text, cut at the subfield delimiters. */
export function parseDataField(
  tag: string,
  pieces: string[],
  decode: (text: string) => string,
  repairs: string[],
): DataField {
  const [start = "", ...rest] = pieces;
  const subfields = rest.filter(Boolean).map((piece): Subfield => [piece.charAt(0), decode(piece.slice(1))]);
  if (start.length > 3) {
    subfields.unshift(["a", decode(start.slice(2))]);
    repairs.push(`field ${tag} has text before its first subfield, which is read as $a`);
  } else if (start.length !== 2) repairs.push(`field ${tag} has ${start.length} indicators instead of two`);
  return { tag, indicators: start.slice(0, 2).padEnd(2).replace(/[\\#]/g, " "), subfields };
}
