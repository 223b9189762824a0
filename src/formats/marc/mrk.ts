// MARC 21 as MARCMaker text: a line for each field, with "\" for a blank and "$" before a subfield.
import { type Problem, problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { type ByteInput, openTextFile, type TextFile } from "../common/text-file.ts";
import { DecodingError } from "../text/decode.ts";
import { isMarc8Name, looksLikeMarc8 } from "./marc8.ts";
import { decodeMnemonics, encodeMnemonics } from "./mnemonics.ts";
import {
  DamagedRecordError,
  isControlTag,
  LEADER_LENGTH,
  type MarcField,
  type MarcParseResult,
  type MarcRecord,
  parseDataField,
  tryParseRecord,
} from "./record.ts";

const MAX_RECORD_LENGTH = 2_000_000;
const SAMPLE_BYTES = 1_000_000;
const MARC8 = "marc-8";

export const isMrk = (head: string) => /^\s*=(LDR|00\d)\s.*[\r\n]\s*=\w{3}\s/.test(head);

async function* asLatin1({ open }: ByteInput): AsyncGenerator<string> {
  for await (const chunk of open()) yield Buffer.from(chunk).toString("latin1");
}

/** Beside the usual encodings, a file may hold the bytes of MARC-8 as they are. */
export async function openMrkFile(input: ByteInput): Promise<TextFile> {
  const raw = {
    name: input.name,
    encoding: MARC8,
    omissions: new Map<string, Problem>(),
    chunks: () => asLatin1(input),
  };
  if (isMarc8Name(input.encoding)) return raw;
  const file = await openTextFile(input);
  if (input.encoding || file.encoding.startsWith("utf-")) return file;
  let sample = "";
  for await (const chunk of raw.chunks()) {
    if (/[\x80-\xff]/.test(chunk)) sample += chunk;
    if (sample.length > SAMPLE_BYTES) break;
  }
  return looksLikeMarc8(sample) ? { ...raw, note: problem("mrk-read-as-marc8") } : file;
}

async function* linesOf(file: TextFile): AsyncGenerator<[number, string]> {
  let pending = "";
  let number = 0;
  try {
    for await (const chunk of file.chunks()) {
      const lines = (pending + chunk).split(/\r*\n|\r(?!\r*$)/);
      pending = lines.pop() ?? "";
      for (const line of lines) yield [++number, line];
      if (pending.length > MAX_RECORD_LENGTH)
        throw new Refusal(
          problem("mrk-line-too-long", { file: file.name, line: number + 1, limit: MAX_RECORD_LENGTH }),
        );
    }
  } catch (error) {
    if (!(error instanceof DecodingError)) throw error;
    const cause = problem("wrong-encoding", { encoding: error.encoding });
    throw new Refusal(problem("mrk-undecodable", { file: file.name, line: number + 1, cause }));
  }
  yield [number + 1, pending.replace(/\p{Cc}+$/u, "")];
}

function parseRecord(lines: string[], isMarc8: boolean, repairs: Problem[]): MarcRecord {
  const decode = (text: string) => decodeMnemonics(text, isMarc8, repairs);
  const record: MarcRecord = { leader: " ".repeat(LEADER_LENGTH), fields: [] };
  for (const line of lines) {
    const [, tag, text = ""] = /^=(\w{3})(?:[ \u00a0]{1,2}|\t|$)(.*)$/s.exec(line) ?? [];
    if (!tag) throw new DamagedRecordError(problem("mrk-line-is-no-field", { text: line.slice(0, 40) }));
    const blanked = text.replaceAll("\\", " ");
    if (tag === "LDR" || tag === "000") record.leader = blanked.padEnd(LEADER_LENGTH).slice(0, LEADER_LENGTH);
    else if (isControlTag(tag)) record.fields.push({ tag, value: decode(blanked) });
    else record.fields.push(parseDataField(tag, text.split("$"), decode, repairs));
  }
  if (record.fields.length === 0) throw new DamagedRecordError(problem("marc-without-fields"));
  return record;
}

export async function* readMrk(file: TextFile): AsyncGenerator<MarcParseResult> {
  let lines: string[] = [];
  let firstLine = 1;
  let size = 0;
  let afterGap = false;
  const parseLines = () =>
    tryParseRecord({ unit: "line", position: firstLine }, (repairs) =>
      parseRecord(lines, file.encoding === MARC8, repairs),
    );
  for await (const [number, line] of linesOf(file)) {
    if (line.trim() === "") {
      afterGap = true;
      continue;
    }
    // An empty line alone ends no record, since some files have one after every line.
    const startsRecord = /^\s*=(LDR|000)/.test(line) || (afterGap && line.startsWith("=001") && lines.length > 1);
    if (startsRecord && lines.length > 0) {
      yield parseLines();
      lines = [];
    }
    if (lines.length === 0) {
      firstLine = number;
      size = 0;
    }
    size += line.length;
    if (size > MAX_RECORD_LENGTH)
      throw new Refusal(problem("mrk-record-too-long", { file: file.name, line: firstLine, limit: MAX_RECORD_LENGTH }));
    const continuesField = lines.length > 0 && !/^\s*=/.test(line);
    if (continuesField) lines.push(`${lines.pop()?.trimEnd()} ${line.trim()}`);
    else lines.push(line.trimStart());
    afterGap = false;
  }
  if (lines.length > 0) yield parseLines();
}

const encodeBlanks = (text: string) => text.replaceAll(" ", "\\");

const contentOf = (field: MarcField) =>
  "value" in field
    ? encodeBlanks(encodeMnemonics(field.value))
    : encodeBlanks(field.indicators) +
      field.subfields.map(([code, value]) => `$${code}${encodeMnemonics(value)}`).join("");

/** With the empty line that ends it. */
export const writeMrk = ({ leader, fields }: MarcRecord): string =>
  `=LDR  ${leader}\n${fields.map((field) => `=${field.tag}  ${contentOf(field)}\n`).join("")}\n`;
