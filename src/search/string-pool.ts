// The texts of all sort keys, as zero-terminated UTF-8 in one array. Millions of strings would slow the garbage
// collector.
import { growArray } from "./typed-arrays.ts";

const [encoder, decoder] = [new TextEncoder(), new TextDecoder()];
const SPACE = 32;

/** A text is identified by its offset, called its key, with 0 for no text. A stored text never changes. */
export class StringPool {
  bytes = new Uint8Array(1);
  used = 1;

  /** Stores the text and returns its key. If it equals the text at `previous`, returns that key and stores nothing. */
  add(text: string | undefined, previous = 0): number {
    if (!text) return 0;
    const key = this.used;
    this.bytes = growArray(this.bytes, key + text.length * 3 + 1);
    const end = key + encoder.encodeInto(text, this.bytes.subarray(key)).written;
    this.bytes[end] = 0;
    if (previous && this.compare(previous, key) === 0) return previous;
    this.used = end + 1;
    return key;
  }

  get(key: number): string | undefined {
    return key ? decoder.decode(this.bytes.subarray(key, this.bytes.indexOf(0, key))) : undefined;
  }

  /** The first word of a text that has more, if it is of at most this many ASCII letters. */
  shortFirstWord(key: number, maxLength: number): string | undefined {
    let word = "";
    for (let at = key; at <= key + maxLength && this.bytes[at]; at++) {
      if (this.bytes[at] === SPACE) return word;
      word += String.fromCharCode(this.bytes[at] ?? 0);
    }
    return undefined;
  }

  /** Compares two texts byte by byte. A missing text sorts last. */
  compare(a: number, b: number): number {
    if (!a || !b) return Number(!a) - Number(!b);
    const { bytes } = this;
    for (let offset = 0; ; offset++) {
      const byte = bytes[a + offset] ?? 0;
      const difference = byte - (bytes[b + offset] ?? 0);
      if (difference !== 0 || byte === 0) return difference;
    }
  }

  /** Whether a word of the text begins with these bytes or, with `whole`, equals them. */
  containsWord(key: number, word: Uint8Array, whole: boolean): boolean {
    const { bytes } = this;
    for (let at = key; bytes[at]; at++) {
      if (bytes[at] !== word[0] || (at > key && bytes[at - 1] !== SPACE)) continue;
      let matched = 1;
      while (matched < word.length && bytes[at + matched] === word[matched]) matched++;
      if (matched < word.length) continue;
      const nextByte = bytes[at + matched];
      if (!whole || !nextByte || nextByte === SPACE) return true;
    }
    return false;
  }

  /** Four bytes of a text as a number that sorts as they do, padded with zeros after the text's end. */
  fourBytes(key: number, offset: number): number {
    if (!key) return 0xffffff00;
    let value = 0;
    let byte = 1;
    for (let at = key + offset; at < key + offset + 4; at++) {
      if (byte !== 0) byte = this.bytes[at] ?? 0;
      value = value * 256 + byte;
    }
    return value;
  }
}
