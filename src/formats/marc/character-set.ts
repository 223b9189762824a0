// Which character set a record is in. Leader/09 is often wrong, so the bytes decide.

import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { type Problem, problem } from "../../problems/problem.ts";
import { decodeMarc8, ESCAPE, isMarc8Name, looksLikeMarc8 } from "./marc8.ts";
import { DamagedRecordError } from "./record.ts";

type Decode = (bytes: string) => string;

const asBuffer = (bytes: string) => Buffer.from(bytes, "latin1");
const hasHighBytes = (bytes: string) => /[\x80-\xff]/.test(bytes);
const utf8: Decode = (bytes) => (hasHighBytes(bytes) ? asBuffer(bytes).toString("utf8") : bytes);

/** `encoding`, from --encoding, is for the records that are not UTF-8. */
export function decoderFor(bytes: string, encoding: string | undefined, repairs: Problem[]): Decode {
  const saysUnicode = bytes[9] === "a";
  const isAscii = !hasHighBytes(bytes);
  if (isAscii && !bytes.includes(ESCAPE)) return saysUnicode ? utf8 : decodeMarc8;
  if (!isAscii && isUtf8(asBuffer(bytes))) {
    if (!saysUnicode) repairs.push(problem("marc-is-really-utf8"));
    return utf8;
  }
  if (isMarc8Name(encoding)) return decodeMarc8;
  if (encoding && !encoding.startsWith("utf-") && iconv.encodingExists(encoding))
    return (text) => iconv.decode(asBuffer(text), encoding);
  const hasUtf8 = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}/.test(bytes) && !bytes.includes(ESCAPE);
  if ((saysUnicode && hasUtf8) || !looksLikeMarc8(bytes))
    throw new DamagedRecordError(problem("marc-unknown-character-set"));
  if (saysUnicode) repairs.push(problem("marc-is-really-marc8"));
  return decodeMarc8;
}
