import { growArray } from "./typed-arrays.ts";

const [encoder, decoder] = [new TextEncoder(), new TextDecoder()];
const SPACE = 32;

/**
 * Sort keys as UTF-8 in one array, each ended by a zero: as strings, millions would burden the garbage collector.
 * A key is known by its offset, with 0 for none, and never changes.
 */
export class StringPool {
  bytes = new Uint8Array(1);
  used = 1;

  /** Gives `former` back if that is the same text. */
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

  /** None comes last. */
  compare(a: number, b: number): number {
    if (!a || !b) return Number(!a) - Number(!b);
    const { bytes } = this;
    for (let offset = 0; ; offset++) {
      const byte = bytes[a + offset] ?? 0;
      const difference = byte - (bytes[b + offset] ?? 0);
      if (difference !== 0 || byte === 0) return difference;
    }
  }

  /** Whether one of the key's words begins with these bytes, or with `whole` is just these. */
  containsWord(key: number, word: Uint8Array, whole: boolean): boolean {
    const { bytes } = this;
    for (let at = key; bytes[at]; at++) {
      if (bytes[at] !== word[0] || (at > key && bytes[at - 1] !== SPACE)) continue;
      let same = 1;
      while (same < word.length && bytes[at + same] === word[same]) same++;
      if (same === word.length && (!whole || (bytes[at + same] || SPACE) === SPACE)) return true;
    }
    return false;
  }

  /** Four bytes of a key as a number that sorts as they do. Its last byte is 0 where the key goes no further. */
  fourBytes(key: number, offset: number): number {
    if (!key) return 0xffffff00;
    let [value, byte] = [0, 1];
    for (let at = key + offset; at < key + offset + 4; at++) {
      byte &&= this.bytes[at] ?? 0;
      value = value * 256 + byte;
    }
    return value;
  }
}
