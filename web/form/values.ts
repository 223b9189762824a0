import type { Kind } from "../../src/model/elements/kinds.ts";
import { isPlainObject, rewriteDocument } from "../../src/model/elements/walk.ts";
import { readNumber } from "../../src/model/measures/number.ts";

export type FormValues = Readonly<Record<string, unknown>>;

export const asList = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
export const asObject = (value: unknown): FormValues => (isPlainObject(value) ? value : {});
export const asText = (value: unknown) => (typeof value === "string" || typeof value === "number" ? String(value) : "");

/** The same text for values that would be stored the same; "" for none. */
function canonical(value: unknown): string {
  if (Array.isArray(value)) return wrapped(value.map(canonical));
  if (!isPlainObject(value)) return String(value ?? "").trim() === "" ? "" : JSON.stringify(String(value));
  return wrapped(
    Object.keys(value)
      .sort()
      .map((name) => canonical(value[name]).replace(/^(?=.)/, `${name}:`)),
  );
}

const wrapped = (parts: string[]) => (parts.some(Boolean) ? `(${parts.filter(Boolean)})` : "");

export const isEmptyValue = (value: unknown) => canonical(value) === "";
export const isSameFormValue = (a: unknown, b: unknown) => canonical(a) === canonical(b);

/** Takes a fraction, and a decimal comma except where it could as well mark thousands. */
export const parseTypedNumber = (typed: string) =>
  /^\s*[1-9]\d{0,2},\d{3}\s*$/.test(typed) ? undefined : readNumber(typed.replace(/(?<=\d)[.,]\s*$/, ""));

/** The values as the API takes them. What is no number or code is sent as typed, for the server to refuse by name. */
export const toApiDocument = (kind: Kind, values: FormValues): FormValues =>
  rewriteDocument(kind, values, (value, element, path) => {
    if (path === `${kind}.local` && isEmptyValue(asObject(value).value)) return undefined;
    if (typeof value !== "string") return value;
    if (element.type === "number") return parseTypedNumber(value) ?? value;
    const code = element.type === "text" ? element.code : undefined;
    return code && !code.pattern.test(value) ? (code.match(value.trim()) ?? value) : value;
  });
