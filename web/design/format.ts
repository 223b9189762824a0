import type { Element } from "../../src/model/elements/declare.ts";
import { formatElementValue } from "../../src/model/format-value.ts";
import type { View } from "../../src/model/gate/view.ts";
import { locale } from "../language/language.ts";
import { t, term } from "../language/words.ts";

export const formatNumber = (count: number) => count.toLocaleString(locale);

export const formatList = (entries: readonly string[], type: Intl.ListFormatType = "conjunction") =>
  new Intl.ListFormat(locale, { type }).format(entries);

export const formatValue = (element: Element, value: unknown, nameOf: (id: string) => string, separator?: string) =>
  formatElementValue(element, value, nameOf, separator, term);

const dayFormat = new Intl.DateTimeFormat(locale, { dateStyle: "long", timeZone: "UTC" });

/** "4 March 1879" for 1879-03-04. */
export function formatDay(day: string): string {
  const date = new Date(`${day}T00:00Z`);
  // Years before 1000 and BC stay in ISO form, which Intl would print misleadingly.
  const isFormattable = /^[1-9]/.test(day) && !Number.isNaN(date.getTime());
  return isFormattable ? dayFormat.format(date) : day;
}

export const labelFor = ({ title, code }: View) => title ?? code ?? t("Untitled");

const BYTE_UNITS = [t("bytes"), t("KB"), t("MB"), t("GB"), t("TB")];

export function formatBytes(bytes: number): string {
  const powerOf1024 = Math.floor(Math.log2(Math.max(1, bytes)) / 10);
  const power = Math.min(BYTE_UNITS.length - 1, powerOf1024);
  const amount = (bytes / 1024 ** power).toLocaleString(locale, { maximumFractionDigits: power > 1 ? 1 : 0 });
  return `${amount} ${BYTE_UNITS[power]}`;
}

/** Today in the user's time zone, which may differ from the server's. The Swedish locale prints YYYY-MM-DD. */
export const today = () => new Date().toLocaleDateString("sv");
