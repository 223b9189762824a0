import { readDate } from "../dates/read.ts";
import type { Document } from "../elements/by-kind.ts";
import type { Kind } from "../elements/kinds.ts";
import { leavesOf } from "../elements/walk.ts";
import { addToMultimap } from "../multimap.ts";

/** Something that was saved as given, but that the cataloguer should look at. */
export interface Warning {
  field: string;
  message: string;
}

/** For warnings whose message continues the field's name: each message once, after all the fields that share it. */
export function summariseWarnings(warnings: readonly Warning[]): string[] {
  const byMessage = new Map<string, string[]>();
  for (const { field, message } of warnings) addToMultimap(byMessage, message, field);
  return [...byMessage].map(([message, all]) => {
    const fields = [...new Set(all)];
    return `${fields.join("; ")}${fields.length > 1 ? ". Each" : ""} ${message}`;
  });
}

/** Characters that XML cannot hold, not even escaped. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it finds
export const XML_ILLEGAL_CHARACTERS = /[\u0000-\u0008\u000b\u000c\u000e-\u001f\ufffe\uffff]|\p{Cs}/gu;

export function controlCharacterWarning(text: string): string | undefined {
  const code = text.match(XML_ILLEGAL_CHARACTERS)?.[0].charCodeAt(0);
  if (code === undefined) return undefined;
  const name = `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  return `holds the control character ${name}; kept, but left out of XML`;
}

export const unparsedDateWarning = (text: string, problem: string) =>
  `"${text}" ${problem}; kept as text, not searchable by date`;

export function warningsAbout(kind: Kind, document: Document): Warning[] {
  return leavesOf(kind, document).flatMap((leaf) => {
    const problem =
      leaf.type === "date" && !(leaf.value.edtf ?? leaf.value.earliest ?? leaf.value.latest)
        ? readDate(leaf.value.text).problem
        : null;
    const message =
      leaf.type === "text"
        ? controlCharacterWarning(leaf.value)
        : leaf.type === "date" && problem && unparsedDateWarning(leaf.value.text, problem);
    return message ? [{ field: leaf.element.label, message }] : [];
  });
}
