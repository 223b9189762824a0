import type { Kind } from "../../src/model/elements/kinds.ts";
import { isFields, rewrite } from "../../src/model/elements/walk.ts";
import { readNumber } from "../../src/model/measures/number.ts";

export type Values = Readonly<Record<string, unknown>>;

export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
export const partsOf = (value: unknown): Values => (isFields(value) ? value : {});
export const textOf = (value: unknown) => (typeof value === "string" || typeof value === "number" ? String(value) : "");

/** The same text for values that would be stored the same; "" for none. */
function canonical(value: unknown): string {
  if (Array.isArray(value)) return wrapped(value.map(canonical));
  if (!isFields(value)) return String(value ?? "").trim() === "" ? "" : JSON.stringify(String(value));
  return wrapped(
    Object.keys(value)
      .sort()
      .map((name) => canonical(value[name]).replace(/^(?=.)/, `${name}:`)),
  );
}

const wrapped = (parts: string[]) => (parts.some(Boolean) ? `(${parts.filter(Boolean)})` : "");

export const isBlank = (value: unknown) => canonical(value) === "";
export const alike = (a: unknown, b: unknown) => canonical(a) === canonical(b);

/** Takes a fraction, and a decimal comma except where it could as well mark thousands. */
export const numberIn = (typed: string) =>
  /^\s*[1-9]\d{0,2},\d{3}\s*$/.test(typed) ? undefined : readNumber(typed.replace(/(?<=\d)[.,]\s*$/, ""));

/** The values as the API takes them. What is no number or code is sent as typed, for the server to refuse by name. */
export const forSaving = (kind: Kind, values: Values): Values =>
  rewrite(kind, values, (value, element, path) => {
    if (path === `${kind}.local` && isBlank(partsOf(value).value)) return undefined;
    if (typeof value !== "string") return value;
    if (element.type === "number") return numberIn(value) ?? value;
    const code = element.type === "text" ? element.code : undefined;
    return code && !code.pattern.test(value) ? (code.match(value.trim()) ?? value) : value;
  });
