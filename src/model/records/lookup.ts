import type { Document } from "../elements/by-kind.ts";
import { subjectSchemes } from "../lists/schemes.ts";
import { codeOf, type Described, titleOf } from "./naming.ts";

/** Case and spacing do not tell two codes or names apart; accents and punctuation do. */
export const matchingForm = (text: string) => text.normalize("NFC").trim().replace(/\s+/g, " ").toLowerCase();

export const codeLookup = (code: string) => `code:${matchingForm(code)}`;

/** `type` is "actor", or the type of a concept. */
export const nameLookup = (type: string, name: string) => `${type}:${matchingForm(name)}`;

/** "Silver" the colour is not "silver" the material. Other concepts are found by their words alone. */
function familyOf({ type = "subject", scheme = "" }: Document<"concept">): string {
  const apart = type === "term" || subjectSchemes.some((known) => known === scheme.toUpperCase());
  return apart ? `${type}/${matchingForm(scheme)}` : type;
}

/** The value by which a record is found again from its code or name. */
export function lookupOf(record: Described): string | null {
  const [code, name] = [codeOf(record), titleOf(record)];
  if (record.kind === "actor") return name ? nameLookup("actor", name) : null;
  if (record.kind === "concept") return name ? nameLookup(familyOf(record.document), name) : null;
  // Many works share a title, such as "Town hall".
  if (record.kind === "work")
    return name ? nameLookup("work", [name, record.document.location, code].filter(Boolean).join("; ")) : null;
  return code ? codeLookup(code) : null;
}
