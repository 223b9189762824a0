import type { Kind } from "../../src/model/elements/kinds.ts";

export const capitalised = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

export const counted = (count: number, noun: string) =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

const nouns: Partial<Record<Kind, string>> = { actor: "name", concept: "term" };

/** What the screens call a kind of record. */
export const nounFor = (kind: Kind) => nouns[kind] ?? kind.replaceAll("-", " ");

const days = new Intl.DateTimeFormat("en-GB", { dateStyle: "long", timeZone: "UTC" });

/** "4 March 1879" for 1879-03-04. */
export function dayInWords(day: string): string {
  const date = new Date(`${day}T00:00Z`);
  return /^[1-9]/.test(day) && !Number.isNaN(date.getTime()) ? days.format(date) : day;
}
