// A list is its items' ids joined by dots, in the cookie and in a shared link alike.
import { isId } from "../../model/records/id.ts";

/** So many ids take 1,700 characters, which fits any browser's cookie and any mail program's link. */
export const MAX_LIST_LENGTH = 100;

/** Ignores what is not an id, such as the full stop or bracket that a sentence leaves at the end of a link. */
export function parseListIds(text: string | null | undefined): string[] {
  const ids = (text ?? "").split(/[^0-9a-z]+/).filter(isId);
  return [...new Set(ids)].slice(0, MAX_LIST_LENGTH);
}

export const formatListIds = (ids: readonly string[]) => ids.join(".");
