import type { Kind } from "../../src/model/elements/kinds.ts";
import type { View } from "../../src/model/gate/view.ts";

export const formatNumber = (count: number) => count.toLocaleString("en");

export const pluralise = (count: number, noun: string) => `${formatNumber(count)} ${noun}${count === 1 ? "" : "s"}`;

const nouns: Partial<Record<Kind, string>> = { actor: "name", concept: "term" };

/** What the screens call a kind of record. */
export const nounFor = (kind: Kind) => nouns[kind] ?? kind.replaceAll("-", " ");

const days = new Intl.DateTimeFormat("en-GB", { dateStyle: "long", timeZone: "UTC" });

/** "4 March 1879" for 1879-03-04. */
export function formatDay(day: string): string {
  const date = new Date(`${day}T00:00Z`);
  return /^[1-9]/.test(day) && !Number.isNaN(date.getTime()) ? days.format(date) : day;
}

export const labelFor = ({ title, code }: View) => title ?? code ?? "Untitled";

export function formatBytes(bytes: number): string {
  const power = Math.min(3, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
  const amount = (bytes / 1024 ** power).toLocaleString("en", { maximumFractionDigits: power > 1 ? 1 : 0 });
  return `${amount} ${["bytes", "KB", "MB", "GB"][power]}`;
}
