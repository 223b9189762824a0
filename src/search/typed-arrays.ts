// Growable containers built on typed arrays, which hold a million records without burdening the garbage collector.

/** The same values in an array that is long enough; it grows by doubling. */
export function growArray<Numbers extends Int32Array | Uint32Array | Uint16Array | Uint8Array>(
  array: Numbers,
  length: number,
): Numbers {
  if (array.length >= length) return array;
  const ArrayType = array.constructor as new (length: number) => Numbers;
  const larger = new ArrayType(Math.max(length, array.length * 2));
  larger.set(array);
  return larger;
}

/** A reusable byte for each record, valid until the next `cleared`. Clearing costs far less than allocating. */
export class ScratchBuffer {
  private bytes = new Uint8Array(0);

  cleared(size: number): Uint8Array {
    this.bytes = growArray(this.bytes, size);
    return this.bytes.fill(0, 0, size);
  }
}

/** Reusable room for a list of record numbers whose length is not known yet. Copy out what is to be kept. */
export class ScratchList {
  private numbers = new Int32Array(0);

  withRoomFor(length: number): Int32Array {
    if (this.numbers.length < length) this.numbers = new Int32Array(2 * length);
    return this.numbers;
  }
}

/** A set of record numbers. With a whole collection in it, this is several times as fast as a `Set`. */
export class NumberSet {
  /** In the order of adding. A loop over it reaches what is added meanwhile. */
  list: number[] = [];
  private isMember = new Uint8Array(0);

  add(n: number): void {
    this.isMember = growArray(this.isMember, n + 1);
    if (!this.isMember[n]) this.list.push(n);
    this.isMember[n] = 1;
  }

  clear(): void {
    for (const n of this.list) this.isMember[n] = 0;
    this.list = [];
  }
}

const MAX_TWO_BYTES = 0xffff;

/**
 * A short list of whole numbers for each record, all in one array so that a million are cheap to scan. Record `n`'s list
 * runs from `starts[n]` to `ends[n]` in `values`. A list that grows moves to the end, and its old room is not reused.
 */
export class PackedLists {
  starts = new Int32Array(0);
  ends = new Int32Array(0);
  /** Two bytes each, until a value needs more. */
  values: Uint16Array | Int32Array = new Uint16Array(0);
  used = 0;

  reserve(records: number, valuesEach: number): void {
    this.starts = growArray(this.starts, records);
    this.ends = growArray(this.ends, records);
    this.values = growArray(this.values, records * valuesEach);
  }

  /** Returns whether the list changed. */
  set(n: number, list: readonly number[]): boolean {
    if (this.equals(n, list)) return false;
    this.starts = growArray(this.starts, n + 1);
    this.ends = growArray(this.ends, n + 1);
    if (this.values instanceof Uint16Array && list.some((value) => value > MAX_TWO_BYTES)) this.widen();
    let start = this.starts[n] ?? 0;
    if (list.length > (this.ends[n] ?? 0) - start) {
      start = this.used;
      this.used += list.length;
      this.values = growArray(this.values, this.used);
    }
    for (let offset = 0; offset < list.length; offset++) this.values[start + offset] = list[offset] ?? 0;
    this.starts[n] = start;
    this.ends[n] = start + list.length;
    return true;
  }

  private widen(): void {
    const wider = new Int32Array(this.values.length);
    wider.set(this.values.subarray(0, this.used));
    this.values = wider;
  }

  private equals(n: number, list: readonly number[]): boolean {
    const start = this.starts[n] ?? 0;
    return (this.ends[n] ?? 0) - start === list.length && list.every((value, at) => value === this.values[start + at]);
  }

  get(n: number): number[] {
    const list: number[] = [];
    for (let at = this.starts[n] ?? 0, end = this.ends[n] ?? 0; at < end; at++) list.push(this.values[at] ?? 0);
    return list;
  }

  /** Whether the record's list holds a value that is set in `mask`. */
  containsAny(n: number, mask: Uint8Array): boolean {
    for (let at = this.starts[n] ?? 0, end = this.ends[n] ?? 0; at < end; at++) {
      if (mask[this.values[at] ?? 0]) return true;
    }
    return false;
  }
}
