import { atLeast } from "../../model/accounts/roles.ts";
import type { Document } from "../../model/elements/by-kind.ts";
import { labelOf } from "../../model/records/naming.ts";
import { conceptFor } from "../thesauri/starters.ts";
import { requireInReach } from "./reach.ts";
import { authorOf, claim, type Staff } from "./staff.ts";

/** Every role may add a missing term. Only an editor's new word is approved at once. */
export async function termFor(staff: Staff, word: Pick<Document<"concept">, "label" | "type" | "scheme">) {
  const approved = atLeast(staff.user.role, "editor");
  const { id, batch } = await conceptFor(staff.catalogue, word, { approved, ...authorOf(staff) });
  await claim(staff, batch);
  const [concept] = await requireInReach(staff, [id], "name");
  return { id, label: labelOf(concept), batch };
}
