import type { Kind } from "../../src/model/elements/kinds.ts";
import { isPlainObject, rewriteDocument } from "../../src/model/elements/walk.ts";
import { readNumber } from "../../src/model/measures/number.ts";

export type FormValues = Readonly<Record<string, unknown>>;

export const asList = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
export const asObject = (value: unknown): FormValues => (isPlainObject(value) ? value : {});
export const asText = (value: unknown) => (typeof value === "string" || typeof value === "number" ? String(value) : "");

/** A key that is equal for values that would be stored alike, and "" for an empty value. */
function comparisonKey(value: unknown): string {
  if (Array.isArray(value)) return joinKeys(value.map(comparisonKey));
  if (isPlainObject(value)) {
    const names = Object.keys(value).sort();
    return joinKeys(names.map((name) => propertyKey(name, value[name])));
  }
  const text = String(value ?? "");
  return text.trim() === "" ? "" : JSON.stringify(text);
}

function propertyKey(name: string, value: unknown): string {
  const key = comparisonKey(value);
  return key === "" ? "" : `${name}:${key}`;
}

function joinKeys(keys: string[]): string {
  const filled = keys.filter((key) => key !== "");
  return filled.length > 0 ? `(${filled.join(",")})` : "";
}

export const isEmptyValue = (value: unknown) => comparisonKey(value) === "";
export const isSameFormValue = (a: unknown, b: unknown) => comparisonKey(a) === comparisonKey(b);

/** Accepts fractions and a decimal comma. Returns undefined for "1,200", whose comma could also mark thousands. */
export function parseTypedNumber(typed: string) {
  const isAmbiguous = /^\s*[1-9]\d{0,2},\d{3}\s*$/.test(typed);
  if (isAmbiguous) return undefined;
  const withoutTrailingPoint = typed.replace(/(?<=\d)[.,]\s*$/, "");
  return readNumber(withoutTrailingPoint);
}

/** Converts form values to an API document. An invalid number or code is sent as typed, so that the server reports it. */
export const toApiDocument = (kind: Kind, values: FormValues): FormValues =>
  rewriteDocument(kind, values, (value, element, path) => {
    if (path === `${kind}.local` && isEmptyValue(asObject(value).value)) return undefined;
    if (typeof value !== "string") return value;
    if (element.type === "number") return parseTypedNumber(value) ?? value;
    const code = element.type === "text" ? element.code : undefined;
    if (!code || code.pattern.test(value)) return value;
    return code.match(value.trim()) ?? value;
  });
