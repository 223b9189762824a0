// Gathers the records that match one word, with the points that each earns.
import { ScratchBuffer, ScratchList } from "./typed-arrays.ts";

/** A record's points are its best grade times this, plus the places in which it has that grade. */
const POINTS_PER_GRADE = 8;
const scratch = new ScratchBuffer();
const recordList = new ScratchList();

/** Visible records of the wanted kinds, each once, and the points of each. */
export interface ScoredRecords {
  records: Int32Array;
  points: Uint8Array;
  byteLength: number;
}

/** Collects the best points of each record. Collectors share a buffer, so only the latest is valid. */
export class PointCollector {
  private readonly byRecord: Uint8Array;
  private readonly records: Int32Array;
  private length = 0;

  constructor(size: number) {
    this.byRecord = scratch.cleared(size);
    this.records = recordList.withRoomFor(size);
  }

  add(n: number, grade: number, place: number): void {
    const before = this.byRecord[n] ?? 0;
    if (before === 0) this.records[this.length++] = n;
    const points = grade * POINTS_PER_GRADE + place;
    const hasSameGrade = ((before / POINTS_PER_GRADE) | 0) === grade;
    this.byRecord[n] = hasSameGrade ? before | points : Math.max(before, points);
  }

  result(): ScoredRecords {
    const records = this.records.slice(0, this.length);
    const points = new Uint8Array(records.length);
    for (let at = 0; at < records.length; at++) points[at] = this.byRecord[records[at] ?? 0] ?? 0;
    return { records, points, byteLength: records.byteLength + points.byteLength };
  }
}
