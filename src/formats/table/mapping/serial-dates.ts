// A spreadsheet saved without its date formats holds day numbers: 8535 for 14 May 1923.
import { type Problem, problem } from "../../../problems/problem.ts";

const DAY_NUMBER = /^[1-9]\d{2,4}(?:[.,]\d{5,}|[.,]0+)?$/;
const EPOCH = Date.UTC(1899, 11, 30);
const DAY_MS = 86_400_000;
/** 31 December 2099. */
const LAST_DAY = 73_050;
/** From the first photograph to the last year that a date may have. */
const isYear = (number: number) => number >= 1826 && number <= 2199;

function parseSerial(text: string): number | undefined {
  const number = DAY_NUMBER.test(text) ? Number.parseInt(text, 10) : undefined;
  // 9999 is an open end.
  return number !== undefined && number <= LAST_DAY && number !== 9999 ? number : undefined;
}

const serialToDay = (number: number) => new Date(EPOCH + number * DAY_MS).toISOString().slice(0, 10);

export class SerialDateDetector {
  private numbers = 0;
  /** How many of them are too large to be years. */
  private beyondYears = 0;
  private example = 0;
  private year: number | undefined;

  add(text: string): void {
    const number = parseSerial(text);
    if (number === undefined) return;
    this.numbers++;
    if (isYear(number)) this.year ??= number;
    if (number <= 2199) return;
    this.beyondYears++;
    this.example ||= number;
  }

  /** A few typing errors, such as 19233, do not make a column of day numbers. */
  get isSerialColumn(): boolean {
    return this.beyondYears >= 2 && this.beyondYears * 3 >= this.numbers;
  }

  read(text: string): string {
    const number = this.isSerialColumn ? parseSerial(text) : undefined;
    return number === undefined || isYear(number) ? text : serialToDay(number);
  }

  /** What the import assumed about the column, or suspects. */
  get note(): Problem | undefined {
    if (this.beyondYears === 0) return undefined;
    const example = { number: this.example, day: serialToDay(this.example) };
    if (!this.isSerialColumn) return problem("day-numbers-suspected", example);
    if (!this.year) return problem("day-numbers-read", example);
    return problem("day-numbers-read-beside-years", { ...example, year: this.year });
  }
}
