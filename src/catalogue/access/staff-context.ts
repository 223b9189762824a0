import type { User } from "../../model/accounts/user.ts";
import type { Catalogue } from "../catalogue.ts";
import type { AuthorOptions } from "../records/write/batch.ts";

/** A person at work in a catalogue: the first argument of every use case that checks their rights. */
export interface StaffContext {
  catalogue: Catalogue;
  user: User;
  /** If set, a write that would make something public is refused unless this confirms exactly that. */
  publishConfirmation?: string;
  /** The batch that the write takes back, if it is an undo. */
  undoneBatch?: string;
}

export const authorOf = ({ user }: StaffContext): AuthorOptions => ({ author: user.name });
