// One reply, read whole from its bytes.
import iconv from "iconv-lite";
import { XML_ILLEGAL_CHARACTERS } from "../../model/records/warnings.ts";
import { Refusal } from "../../problems/refusal.ts";
import { openTextFile, type TextFile } from "../common/text-file.ts";
import { DecodingError } from "../text/decode.ts";
import { type OaiEnvelope, type OaiRecord, readOaiReply } from "./reply.ts";

export interface OaiPage extends OaiEnvelope {
  records: OaiRecord[];
  /** What had to be guessed or left out. */
  notes: string[];
}

const REFERENCE_TO_CONTROL = /&#(x0*([0-8bcef]|1[\da-f]|fff[ef])|0*([0-8]|1[124-9]|2\d|3[01]));/gi;

/** Nobody at this end can mend a reply, so a stray byte costs one character and not the rest of the list. */
async function decodeLeniently(file: TextFile, bytes: Buffer, notes: string[]): Promise<string> {
  let text = "";
  try {
    for await (const chunk of file.chunks()) text += chunk;
    return text;
  } catch (error) {
    if (!(error instanceof DecodingError)) throw error;
    notes.push(`sends bytes that are not ${file.encoding} text; each is read as "\ufffd"`);
    return iconv.decode(bytes, file.encoding);
  }
}

export async function readOaiPage(name: string, bytes: Buffer): Promise<OaiPage> {
  const file = await openTextFile({ name, open: () => [bytes] });
  const notes = file.note ? [file.note] : [];
  // Repositories let such characters through, and one of them would bar the way to every later page.
  async function* chunks() {
    const text = await decodeLeniently(file, bytes, notes);
    const clean = text.replace(XML_ILLEGAL_CHARACTERS, " ").replace(REFERENCE_TO_CONTROL, " ");
    if (clean !== text) notes.push("sends control characters, which XML does not allow; each is read as a space");
    for (let index = 0; index < clean.length; index += 1 << 20) yield clean.slice(index, index + (1 << 20));
  }
  const records: OaiRecord[] = [];
  for await (const part of readOaiReply({ ...file, chunks })) {
    if ("envelope" in part) return { ...part.envelope, records, notes: [...notes, ...file.omissions] };
    records.push(part.record);
  }
  throw new Refusal(`${name} is empty.`);
}
