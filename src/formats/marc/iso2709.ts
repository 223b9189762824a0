// MARC 21 in its binary form. Bytes are held as Latin-1 text, one character a byte, until a subfield is decoded.
import { type Problem, problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import type { Bytes } from "../text/decode.ts";
import { decoderFor } from "./character-set.ts";
import {
  controlValue,
  DamagedRecordError,
  damagedRecord,
  isControlTag,
  LEADER_LENGTH,
  type MarcField,
  type MarcParseResult,
  type MarcRecord,
  parseDataField,
  tryParseRecord,
} from "./record.ts";

const [RECORD_END, FIELD_END, DELIMITER] = ["\x1d", "\x1e", "\x1f"];
export const MAX_BYTES = { field: 9_999, record: 99_999 };
/** Some systems write records beyond the format's limit, with lengths that mean nothing. */
const MAX_READ_BYTES = 2_000_000;

const LEADER = "[ -~]{5}[a-zA-Z ]{2}[ -~]{3}[2 ]{2}[\\d ]{5}[ -~]{7}";
const START = new RegExp(`${LEADER}(?:[\\dA-Za-z]{3}\\d{9})+${FIELD_END}`, "g");

export const isIso2709 = (head: string) =>
  new RegExp(`^[^\\d]{0,16}${LEADER}(?:[\\dA-Za-z]{3}\\d{9}){2}`).test(head) || head.search(START) >= 0;

/** Each field's tag and bytes. If the directory's offsets are wrong, the fields are split at their terminators. */
function splitFields(bytes: string, repairs: Problem[]): [tag: string, bytes: string][] {
  const base = bytes.indexOf(FIELD_END) + 1;
  const entries = bytes.slice(LEADER_LENGTH, base - 1).match(/.{12}/g) ?? [];
  const stated = entries.map((entry) => {
    const start = base + Number(entry.slice(7));
    const field = bytes.slice(start, start + Number(entry.slice(3, 7)));
    const isWhole = bytes[start - 1] === FIELD_END && field !== "" && field.indexOf(FIELD_END) === field.length - 1;
    return isWhole ? field.slice(0, -1) : undefined;
  });
  const isDirectoryValid = !stated.includes(undefined);
  const fields = isDirectoryValid ? stated : bytes.slice(base).split(FIELD_END).slice(0, -1);
  if (fields.length !== entries.length)
    throw new DamagedRecordError(problem("marc-fields-missing", { listed: entries.length, found: fields.length }));
  if (!isDirectoryValid) repairs.push(problem("marc-directory-wrong"));
  return entries.map((entry, at) => [entry.slice(0, 3), fields[at] ?? ""]);
}

function parseRecord(bytes: string, encoding: string | undefined, repairs: Problem[]): MarcRecord {
  const parts = splitFields(bytes, repairs);
  const decode = decoderFor(bytes, encoding, repairs);
  const fields = parts.map(([tag, text]): MarcField => {
    try {
      const isControl = isControlTag(tag) || (!/^\d+$/.test(tag) && !text.includes(DELIMITER));
      return isControl ? { tag, value: decode(text) } : parseDataField(tag, text.split(DELIMITER), decode, repairs);
    } catch (error) {
      if (!(error instanceof DamagedRecordError)) throw error;
      throw new DamagedRecordError(problem("damaged-marc-field", { cause: error.problem, tag }));
    }
  });
  return { leader: bytes.slice(0, LEADER_LENGTH), fields };
}

/** What stands before one record terminator: as a rule one record, but there may be stray bytes or a cut-off one. */
function* parseSegment(segment: string, offset: number, encoding: string | undefined): Generator<MarcParseResult> {
  const starts = [...segment.matchAll(START)].map(({ index }) => index);
  const before = segment.slice(0, starts[0]).replace(/[^!-~]/g, "");
  const hasUnreadableRecord = before.length >= LEADER_LENGTH || (before !== "" && starts.length === 0);
  if (hasUnreadableRecord) yield damagedRecord({ unit: "byte", position: offset }, problem("marc-without-leader"));
  for (const [at, start] of starts.entries())
    yield tryParseRecord({ unit: "byte", position: offset + start }, (repairs) => {
      if (at === 0 && before && !hasUnreadableRecord) repairs.push(problem("marc-stray-bytes"));
      return parseRecord(segment.slice(start, starts[at + 1]), encoding, repairs);
    });
}

export async function* readIso2709(bytes: Bytes, encoding?: string): AsyncGenerator<MarcParseResult> {
  let pending = "";
  let offset = 0;
  for await (const chunk of bytes) {
    const segments = Buffer.from(chunk).toString("latin1").split(RECORD_END);
    for (const [at, segment] of segments.entries()) {
      pending += segment;
      const isEnded = at < segments.length - 1;
      if (!isEnded && pending.length < MAX_READ_BYTES) break;
      yield* parseSegment(pending, offset, encoding);
      offset += pending.length + (isEnded ? RECORD_END.length : 0);
      pending = "";
    }
  }
  yield* parseSegment(pending, offset, encoding);
}

const digits = (value: number, length: number) => String(value).padStart(length, "0");

function serialiseField(field: MarcField): string {
  if ("value" in field) return field.value + FIELD_END;
  let text = field.indicators;
  for (const [code, value] of field.subfields) text += DELIMITER + code + value;
  return text + FIELD_END;
}

/** Notes may repeat, so a long one goes on in another field. */
function splitLongField(field: MarcField): MarcField[] {
  if ("value" in field || !field.tag.startsWith("5")) return [field];
  if (Buffer.byteLength(serialiseField(field)) <= MAX_BYTES.field) return [field];
  const longest = field.subfields.reduce((a, b) => (b[1].length > a[1].length ? b : a));
  const characters = [...longest[1]];
  if (characters.length < 1000) return [field];
  const middle = characters.length >> 1;
  const blank = characters.lastIndexOf(" ", middle);
  const cut = blank > middle / 2 ? blank : middle;
  return [characters.slice(0, cut), characters.slice(cut)].flatMap((half) =>
    splitLongField({
      ...field,
      subfields: field.subfields.map((each) => (each === longest ? [each[0], half.join("").trim()] : each)),
    }),
  );
}

/** In UTF-8. Refuses a record whose lengths would not fit their digits. */
export function writeIso2709(record: MarcRecord): Buffer {
  const id = controlValue(record, "001") ?? "";
  let directory = "";
  let body = "";
  let start = 0;
  for (const whole of record.fields) {
    for (const field of splitLongField(whole)) {
      const text = serialiseField(field);
      const length = Buffer.byteLength(text);
      if (length > MAX_BYTES.field)
        throw new Refusal(problem("marc-field-too-long", { tag: field.tag, id, limit: MAX_BYTES.field }));
      directory += field.tag + digits(length, 4) + digits(start, 5);
      body += text;
      start += length;
    }
  }
  const base = LEADER_LENGTH + directory.length + 1;
  const recordLength = base + start + RECORD_END.length;
  if (recordLength > MAX_BYTES.record)
    throw new Refusal(problem("marc-record-too-long", { id, limit: MAX_BYTES.record }));
  const { leader } = record;
  const head = `${digits(recordLength, 5)}${leader.slice(5, 9)}a22${digits(base, 5)}${leader.slice(17, 20)}4500`;
  return Buffer.from(head + directory + FIELD_END + body + RECORD_END);
}
