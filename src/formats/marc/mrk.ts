// MARC 21 as MARCMaker text: a line for each field, with "\" for a blank and "$" before a subfield.
import { Refusal } from "../../model/refusal.ts";
import { type Input, type TextFile, textFile } from "../exchange/text-file.ts";
import { Undecodable } from "../text/decode.ts";
import { isMarc8Name, looksLikeMarc8 } from "./marc8.ts";
import { withMnemonics, withoutMnemonics } from "./mnemonics.ts";
import {
  Damage,
  dataField,
  type Field,
  isControlTag,
  LEADER_LENGTH,
  type MarcRecord,
  type Reading,
  readingOf,
} from "./record.ts";

const LONGEST_RECORD = 2_000_000;
const SAMPLE_BYTES = 1_000_000;
const MARC8 = "marc-8";

export const isMrk = (head: string) => /^\s*=(LDR|00\d)\s.*[\r\n]\s*=\w{3}\s/.test(head);

async function* asLatin1({ open }: Input): AsyncGenerator<string> {
  for await (const chunk of open()) yield Buffer.from(chunk).toString("latin1");
}

/** Beside the usual encodings, a file may hold the bytes of MARC-8 as they are. */
export async function mrkFile(input: Input): Promise<TextFile> {
  const raw = { name: input.name, encoding: MARC8, missing: new Set<string>(), chunks: () => asLatin1(input) };
  if (isMarc8Name(input.encoding)) return raw;
  const file = await textFile(input);
  if (input.encoding || file.encoding.startsWith("utf-")) return file;
  let sample = "";
  for await (const chunk of raw.chunks()) {
    if (/[\x80-\xff]/.test(chunk)) sample += chunk;
    if (sample.length > SAMPLE_BYTES) break;
  }
  return looksLikeMarc8(sample) ? { ...raw, note: "The file was read as MARC-8." } : file;
}

async function* linesOf(file: TextFile): AsyncGenerator<[number, string]> {
  let [held, number] = ["", 0];
  try {
    for await (const chunk of file.chunks()) {
      const lines = (held + chunk).split(/\r*\n|\r(?!\r*$)/);
      held = lines.pop() ?? "";
      for (const line of lines) yield [++number, line];
      if (held.length > LONGEST_RECORD)
        throw new Refusal(`${file.name} line ${number + 1} has more than ${LONGEST_RECORD} characters.`);
    }
  } catch (error) {
    if (!(error instanceof Undecodable)) throw error;
    throw new Refusal(`${file.name} line ${number + 1} ${error.message}; name its encoding with --encoding.`);
  }
  yield [number + 1, held.replace(/\p{Cc}+$/u, "")];
}

function parse(lines: string[], isMarc8: boolean, mended: string[]): MarcRecord {
  const decode = (text: string) => withoutMnemonics(text, isMarc8, mended);
  const record: MarcRecord = { leader: " ".repeat(LEADER_LENGTH), fields: [] };
  for (const line of lines) {
    const [, tag, text = ""] = /^=(\w{3})(?:[ \u00a0]{1,2}|\t|$)(.*)$/s.exec(line) ?? [];
    if (!tag) throw new Damage(`has a line that is no field: "${line.slice(0, 40)}"`);
    const blanked = text.replaceAll("\\", " ");
    if (tag === "LDR" || tag === "000") record.leader = blanked.padEnd(LEADER_LENGTH).slice(0, LEADER_LENGTH);
    else if (isControlTag(tag)) record.fields.push({ tag, value: decode(blanked) });
    else record.fields.push(dataField(tag, text.split("$"), decode, mended));
  }
  if (record.fields.length === 0) throw new Damage("has no fields");
  return record;
}

export async function* readMrk(file: TextFile): AsyncGenerator<Reading> {
  let [lines, first, size, afterGap]: [string[], number, number, boolean] = [[], 1, 0, false];
  const reading = () => readingOf(`line ${first}`, (mended) => parse(lines, file.encoding === MARC8, mended));
  for await (const [number, line] of linesOf(file)) {
    if (line.trim() === "") {
      afterGap = true;
      continue;
    }
    // An empty line alone ends no record, since some files have one after every line.
    const begins = /^\s*=(LDR|000)/.test(line) || (afterGap && line.startsWith("=001") && lines.length > 1);
    if (begins && lines.length > 0) {
      yield reading();
      lines = [];
    }
    if (lines.length === 0) [first, size] = [number, 0];
    size += line.length;
    if (size > LONGEST_RECORD)
      throw new Refusal(`${file.name} line ${first}: the record has more than ${LONGEST_RECORD} characters.`);
    // A long field may be wrapped.
    lines.push(
      /^\s*=/.test(line) || lines.length === 0 ? line.trimStart() : `${lines.pop()?.trimEnd()} ${line.trim()}`,
    );
    afterGap = false;
  }
  if (lines.length > 0) yield reading();
}

const blanks = (text: string) => text.replaceAll(" ", "\\");

const contentOf = (field: Field) =>
  "value" in field
    ? blanks(withMnemonics(field.value))
    : blanks(field.indicators) + field.subfields.map(([code, value]) => `$${code}${withMnemonics(value)}`).join("");

/** With the empty line that ends it. */
export const writeMrk = ({ leader, fields }: MarcRecord): string =>
  `=LDR  ${leader}\n${fields.map((field) => `=${field.tag}  ${contentOf(field)}\n`).join("")}\n`;
