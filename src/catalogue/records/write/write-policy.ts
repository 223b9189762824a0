import type { User } from "../../../model/accounts/user.ts";
import type { Kind } from "../../../model/elements/kinds.ts";
import type { BatchSummary, Change } from "../../../model/records/record.ts";

/** The kinds, by id, of the records that the earlier steps of a dry run would have made. */
export type PendingKinds = ReadonlyMap<string, Kind>;

/**
 * Whose a write is, and what they may do. `Batch` applies it inside each step's transaction, before it writes.
 * The command line and the library write without one.
 */
export interface WritePolicy {
  /** Recorded as the batch's owner, who owns the records that it adds and may undo it. */
  user: { id: string; name: string };
  /** Set where `importingAs` makes the same policy of this user alone, so that another thread can apply it. */
  importer?: User;
  /** Refuses unless the user may make these changes together. */
  authorise(changes: readonly Change[], pending: PendingKinds): Promise<void>;
  /** Refuses if the changes would make something public that the user has not confirmed. */
  requireConfirmed?(changes: readonly Change[], kind: BatchSummary["kind"]): Promise<void>;
  /** Called when a batch's first step has been committed. */
  onBatchStarted?(batch: string): void;
}
