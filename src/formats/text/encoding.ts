import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { type Problem, problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { alignToUtf8Boundaries, type Bytes } from "./decode.ts";
import { guessCodePage, isDamagedUtf8 } from "./guess.ts";
import { detectUtf16Or32, encodingFromBom } from "./unicode.ts";

export interface EncodingHints {
  /** The file's name, for messages. */
  source: string;
  /** From --encoding. Only a byte-order mark overrules it. */
  stated?: string;
  /** What the file says of itself, as in an XML declaration. Editors leave these stale, so the bytes overrule it. */
  declared?: string;
  knowsWord?: (word: string) => boolean;
}

export interface Encoding {
  name: string;
  /** For the user, where the encoding was guessed or a clue was overruled. */
  note?: Problem;
}

const HEAD_BYTES = 4096;
const SAMPLE_WORDS = 1500;

/** Files labelled Latin-1 or ASCII are Windows-1252 in practice, as browsers also assume. */
const ALIASES: [RegExp, string][] = [
  [/^utf8(bom|sig)?$/, "utf-8"],
  [/^(utf16(le)?|ucs2|unicode)$/, "utf-16le"],
  [/^utf16be$/, "utf-16be"],
  [/^utf32(le)?$/, "utf-32le"],
  [/^utf32be$/, "utf-32be"],
  [/^(iso88591|latin1|(us)?ascii|ansi|cp1252)$/, "windows-1252"],
  [/^(x?macroman|mac)$/, "macintosh"],
];

/** The name that `decodeChunks` takes for an encoding's label, if it is known. */
export function encodingNamed(label: string): string | undefined {
  const name = label.trim().toLowerCase();
  const bare = name.replace(/[^a-z0-9]/g, "");
  const alias = ALIASES.find(([pattern]) => pattern.test(bare));
  if (alias) return alias[1];
  return !/^(hex|base64|binary)$/.test(bare) && iconv.encodingExists(name) ? name : undefined;
}

/** Whether two Unicode encodings differ at most in their byte order. */
const isSameFamily = (one: string, other: string) => one.slice(0, "utf-16".length) === other.slice(0, "utf-16".length);

/** Judges by the whole file, since its first accent may be in its last line. `open` is called up to three times. */
export async function detectEncoding(open: () => Bytes, hints: EncodingHints): Promise<Encoding> {
  const stated = hints.stated === undefined ? undefined : encodingNamed(hints.stated);
  if (hints.stated !== undefined && !stated) {
    throw new Refusal(problem("unknown-encoding", { encoding: hints.stated }));
  }
  const head = await firstBytes(open());
  const marked = encodingFromBom(head);
  const wide = detectUtf16Or32(head);
  if (marked && stated && !isSameFamily(marked, stated)) {
    return { name: marked, note: problem("encoding-overruled-by-bom", { marked, stated }) };
  }
  if (marked) return { name: marked };
  // "utf-16" does not say which byte order is meant, so the detected one is used.
  if (wide && (!stated || isSameFamily(wide, stated))) return { name: wide };
  if (stated) return { name: stated };

  if (await isAllUtf8(open())) return { name: "utf-8" };
  const words = await nonAsciiWords(open());
  if (isDamagedUtf8(words)) return { name: "utf-8" };
  const declared = encodingNamed(hints.declared ?? "");
  if (declared && !declared.startsWith("utf-")) return { name: declared };
  return guessCodePage(words, hints);
}

/** The first bytes, by which a file's type and encoding are recognised. */
export async function firstBytes(bytes: Bytes): Promise<Buffer> {
  let head = Buffer.alloc(0);
  for await (const chunk of bytes) {
    head = Buffer.concat([head, chunk.subarray(0, HEAD_BYTES - head.length)]);
    if (head.length === HEAD_BYTES) break;
  }
  return head;
}

async function isAllUtf8(bytes: Bytes): Promise<boolean> {
  for await (const chunk of alignToUtf8Boundaries(bytes)) if (!isUtf8(chunk)) return false;
  return true;
}

/** Distinct words with a byte above 127. They are cut only at bytes that are never half of a two-byte character. */
async function nonAsciiWords(bytes: Bytes): Promise<Buffer[]> {
  const words = new Map<string, Buffer>();
  let pending = "";
  const collect = (text: string) => {
    for (const [word] of text.matchAll(/(?<![0-9@-\xff])[0-9@-\x7f]*[\x80-\xff][0-9@-\xff]*/g)) {
      // A long word is left out once the sample has enough, never cut: that could split a character.
      if (words.size < SAMPLE_WORDS && (word.length < 200 || words.size < 20))
        words.set(word, Buffer.from(word, "latin1"));
    }
  };
  for await (const chunk of bytes) {
    const text = pending + Buffer.from(chunk).toString("latin1");
    const cut = chunk.findLastIndex((byte) => byte < 0x30);
    // Without a word boundary the text waits for the next chunk, unless it has grown too long to keep.
    const endWithoutBoundary = text.length > 100_000 ? text.length : 0;
    const end = cut < 0 ? endWithoutBoundary : pending.length + cut;
    collect(text.slice(0, end));
    pending = text.slice(end);
    if (words.size === SAMPLE_WORDS) break;
  }
  collect(pending);
  return [...words.values()];
}
