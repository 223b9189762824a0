// One reply, read whole from its bytes.

import iconv from "iconv-lite";
import { XML_ILLEGAL_CHARACTERS } from "../../model/records/warnings.ts";
import { type Problem, problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { openTextFile, type TextFile } from "../common/text-file.ts";
import { DecodingError } from "../text/decode.ts";
import { type OaiEnvelope, type OaiRecord, readOaiReply } from "./reply.ts";

export interface OaiPage extends OaiEnvelope {
  records: OaiRecord[];
  /** What had to be guessed or left out. */
  notes: Problem[];
}

const REFERENCE_TO_CONTROL = /&#(x0*([0-8bcef]|1[\da-f]|fff[ef])|0*([0-8]|1[124-9]|2\d|3[01]));/gi;

/** The user cannot correct another server's reply, so a bad byte is replaced and the harvest goes on. */
async function decodeLeniently(file: TextFile, bytes: Buffer, notes: Problem[]): Promise<string> {
  let text = "";
  try {
    for await (const chunk of file.chunks()) text += chunk;
    return text;
  } catch (error) {
    if (!(error instanceof DecodingError)) throw error;
    notes.push(problem("oai-bytes-replaced", { encoding: file.encoding }));
    return iconv.decode(bytes, file.encoding);
  }
}

export async function readOaiPage(name: string, bytes: Buffer): Promise<OaiPage> {
  const file = await openTextFile({ name, open: () => [bytes] });
  const notes = file.note ? [file.note] : [];
  // Repositories let such characters through, and one of them would make every later page unreachable.
  async function* chunks() {
    const text = await decodeLeniently(file, bytes, notes);
    const clean = text.replace(XML_ILLEGAL_CHARACTERS, " ").replace(REFERENCE_TO_CONTROL, " ");
    if (clean !== text) notes.push(problem("oai-control-characters-replaced"));
    for (let index = 0; index < clean.length; index += 1 << 20) yield clean.slice(index, index + (1 << 20));
  }
  const records: OaiRecord[] = [];
  for await (const part of readOaiReply({ ...file, chunks })) {
    if ("envelope" in part) return { ...part.envelope, records, notes: [...notes, ...file.omissions.values()] };
    records.push(part.record);
  }
  throw new Refusal(problem("empty-oai-reply", { file: name }));
}
