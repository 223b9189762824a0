import { codeOf, type Described, titleOf } from "./naming.ts";

/** Case and spacing do not tell two codes or names apart; accents and punctuation do. */
export const matchingForm = (text: string) => text.normalize("NFC").trim().replace(/\s+/g, " ").toLowerCase();

export const codeLookup = (code: string) => `code:${matchingForm(code)}`;

/** `type` is "actor", or the type of a concept. */
export const nameLookup = (type: string, name: string) => `${type}:${matchingForm(name)}`;

/** The value by which a record is found again from its code or name. */
export function lookupOf(record: Described): string | null {
  const [code, name] = [codeOf(record), titleOf(record)];
  if (record.kind === "actor") return name ? nameLookup("actor", name) : null;
  if (record.kind === "concept") return name ? nameLookup(record.document.type ?? "subject", name) : null;
  return code ? codeLookup(code) : null;
}
