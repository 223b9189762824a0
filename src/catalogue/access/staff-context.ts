import type { User } from "../../model/accounts/user.ts";
import { insertBatchUser } from "../../store/accounts/authorship.ts";
import type { Catalogue } from "../catalogue.ts";
import type { AuthorOptions } from "../records/write/batch.ts";

/** A person at work in a catalogue: the first argument of every use case that checks their rights. */
export interface StaffContext {
  catalogue: Catalogue;
  user: User;
}

export const authorOf = ({ user }: StaffContext): AuthorOptions => ({ author: user.name });

/** Notes the batch as this user's: they own the records that it added, and may undo it. */
export async function recordOwner({ catalogue, user }: StaffContext, batch: string | null): Promise<string | null> {
  if (batch) await catalogue.store.write((db) => insertBatchUser(db, batch, user.id));
  return batch;
}
