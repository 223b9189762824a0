import { type Problem, problem } from "../../problems/problem.ts";
import { readDate } from "../dates/read.ts";
import type { Document } from "../elements/by-kind.ts";
import type { Kind } from "../elements/kinds.ts";
import { type Leaf, leavesOf } from "../elements/walk.ts";

/** Something that was saved as given, but that the cataloguer should look at. */
export interface Warning extends Problem {
  field: string;
}

/** Gives each problem once, after all the fields that have it. Its wording must continue a field's name. */
export function groupWarnings(warnings: readonly Warning[]): Problem[] {
  const groups = new Map<string, { cause: Problem; fields: Set<string> }>();
  for (const { field, message, code, params } of warnings) {
    const key = JSON.stringify([code, params]);
    const group = groups.get(key) ?? { cause: { code, params, message }, fields: new Set() };
    group.fields.add(field);
    groups.set(key, group);
  }
  // A field's name may hold commas itself.
  return [...groups.values()].map(({ cause, fields }) =>
    problem("fields-share-problem", { fields: [...fields].join("; "), count: fields.size, cause }),
  );
}

export const summariseWarnings = (warnings: readonly Warning[]): string[] =>
  groupWarnings(warnings).map(({ message }) => message);

/** Characters that XML cannot hold, not even escaped. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it finds
export const XML_ILLEGAL_CHARACTERS = /[\u0000-\u0008\u000b\u000c\u000e-\u001f\ufffe\uffff]|\p{Cs}/gu;

export function controlCharacterProblem(text: string): Problem | undefined {
  const code = text.match(XML_ILLEGAL_CHARACTERS)?.[0].charCodeAt(0);
  if (code === undefined) return undefined;
  const character = `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  return problem("control-character", { character });
}

function problemWithValue(leaf: Leaf): Problem | undefined {
  if (leaf.type === "text") return controlCharacterProblem(leaf.value);
  if (leaf.type !== "date") return undefined;
  const { text, edtf, earliest, latest } = leaf.value;
  const wasRead = edtf ?? earliest ?? latest;
  if (wasRead) return undefined;
  const cause = readDate(text).reason;
  return cause && problem("date-kept-as-text", { text, cause });
}

export function warningsAbout(kind: Kind, document: Document): (Warning & Problem)[] {
  return leavesOf(kind, document).flatMap((leaf) => {
    const found = problemWithValue(leaf);
    return found ? [{ field: leaf.element.label, ...found }] : [];
  });
}

/** A warning without its field. */
export function warningProblem({ code, params, message }: Warning): Problem {
  return { code, params, message };
}
