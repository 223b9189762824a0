// A better reader makes another link of the same words: "Harbours" of "Harbours.". A second import of the file must not
// take the items from the record that the first one made, once a person has worked on that record.

import { type AuthorityRef, encodeAuthorityRef } from "../../../formats/import-source.ts";
import { recordsBy } from "../../../store/records.ts";
import type { Db } from "../../../store/tables.ts";
import { isPrivateToOthers } from "../../access/private-actors.ts";
import { followMerges } from "../../authorities/find-authority.ts";
import type { AuthorityLink } from "../map/links.ts";

/** The link as it was before its name was tidied, or while its date could not be read. */
export function formerLinkOf({ target }: AuthorityLink): AuthorityLink | undefined {
  const former = formerTargetOf(target);
  return former && { target: former, placeholder: encodeAuthorityRef(former), inner: [] };
}

function formerTargetOf({ formerName, ...target }: AuthorityRef): AuthorityRef | undefined {
  if (target.kind === "acquisition") {
    const { date } = target.document;
    return date?.edtf ? { ...target, document: { ...target.document, date: { text: date.text } } } : undefined;
  }
  if (formerName === undefined) return undefined;
  if (target.kind === "actor") return { ...target, document: { ...target.document, name: formerName } };
  return target.kind === "concept" ? { ...target, document: { ...target.document, label: formerName } } : undefined;
}

/** The record that an import made under this key, if it has been edited or merged since. An acquisition always counts. */
export async function recordToKeep(db: Db, key: string, institute: string) {
  const made = await recordsBy(db, "import_key", [key]);
  const [only, namesake] = made.filter(({ kind, parent }) => kind !== "acquisition" || parent === institute);
  const isKept = only && !namesake && (only.kind === "acquisition" || only.revision > 1);
  const kept = isKept ? await followMerges(db, only) : undefined;
  return kept && !(await isPrivateToOthers(db, institute, kept)) ? kept.id : undefined;
}
