import { isPhysical, type Kind } from "../../model/elements/kinds.ts";
import { newId } from "../../model/records/id.ts";
import type { BatchSummary, Change } from "../../model/records/record.ts";
import { validDocument } from "../../model/records/validate.ts";
import { Unavailable } from "../../model/unavailable.ts";
import { putBatch } from "../../store/history.ts";
import { nextRecordNumber, putRevisions, touch } from "../../store/put.ts";
import type { Stored } from "../../store/records.ts";
import type { Db } from "../../store/tables.ts";
import type { Catalogue } from "../catalogue.ts";
import { check } from "./check.ts";
import { indexingOf, planIndexing } from "./indexing.ts";
import { noteWhatMayBeHidden } from "./withdrawing.ts";

export interface Authored {
  /** Whose name goes into the registration data. */
  author?: string;
}

export interface BatchOptions extends Authored {
  kind: BatchSummary["kind"];
  label: string;
  undoes?: string;
  /** Check every step as if it were written, and write nothing. */
  dryRun?: boolean;
}

export type BatchIdentity = Pick<BatchSummary, "id" | "startedAt">;

export const validated = (change: Change) => {
  const { id, kind, parent, approved, removed, origin, revision, document } = change;
  return { id, kind, parent, approved, removed, origin, revision, document: validDocument(kind, document) } as Change;
};

/** Spelt out, because spreading an object and adding to it is many times slower. */
const numbered = ({ id, kind, parent, approved, removed, origin, revision, document }: Change, n: number) =>
  ({ id, kind, parent, approved, removed, origin, revision: revision + 1, document, n }) as Stored;

/** The only way to write records. Each step is one transaction; the steps together are one unit of undo. */
export class Batch {
  readonly id: string;
  /** Whether anything has been written. A batch that changes nothing leaves no trace. */
  written = false;
  /** The name of the shared lock that it has taken. A step is written only while it still holds that. */
  lock?: string;
  private readonly unwritten = new Map<string, Kind>();

  constructor(
    private readonly catalogue: Pick<Catalogue, "store" | "now" | "beforeWrite">,
    readonly options: BatchOptions,
    /** Given, to go on with a batch that another thread began. */
    readonly identity: BatchIdentity = { id: newId(), startedAt: catalogue.now().toISOString() },
  ) {
    this.id = identity.id;
  }

  /** Writes the changes, all or none, and leaves the batch open. */
  async step(changes: readonly Change[]): Promise<void> {
    return this.commit(changes.map(validated), false);
  }

  /** `step`, for changes that have been through `validated` on another thread. */
  stepValidated(changes: readonly Change[]): Promise<void> {
    return this.commit(changes, false);
  }

  /** Writes the last changes and closes the batch. Gives its id, or null if it changed nothing. */
  async finish(changes: readonly Change[] = []): Promise<string | null> {
    await this.commit(changes.map(validated), true);
    return this.written ? this.id : null;
  }

  private async commit(changes: readonly Change[], last: boolean): Promise<void> {
    if (changes.length === 0 && !(last && this.written)) return;
    const { store } = this.catalogue;
    if (this.options.dryRun) {
      await check(store.db, changes, this.unwritten);
      await store.rehearse?.(changes, this.unwritten);
      for (const { id, kind } of changes) this.unwritten.set(id, kind);
      return;
    }
    await this.catalogue.beforeWrite?.(changes);
    await store.write((db) => this.write(db, changes, last));
    this.written = true;
  }

  private async requireLock(db: Db): Promise<void> {
    if (this.lock === undefined || !(await this.catalogue.store.lock(this.lock).isLost?.(db, this.id))) return;
    throw new Unavailable(
      `The ${this.lock} lost its lock when a connection to the database was cut, and has stopped. ` +
        "What it has written stays. Run it again to finish it.",
    );
  }

  private async write(db: Db, changes: readonly Change[], last: boolean): Promise<void> {
    await this.requireLock(db);
    const { before, heads } = await check(db, changes, this.unwritten);
    const at = this.catalogue.now();
    const { kind, label, author = "unknown", undoes = null } = this.options;
    const finishedAt = last ? at.toISOString() : null;
    await putBatch(db, { ...this.identity, kind, label, author, undoes, finishedAt });
    await noteWhatMayBeHidden(db, changes, before, at);

    let next = await nextRecordNumber(db);
    const records = changes.map((change) => numbered(change, before.get(change.id)?.n ?? next++));
    const indexOthers = await planIndexing(db, changes, before);
    await putRevisions(db, records, { ...(await indexingOf(db, records, heads, at)), batch: this.id });
    await indexOthers(at);
    await touch(db, itemsLeft(changes, before), at);
  }
}

/** The items from which a physical image has moved away. */
const itemsLeft = (changes: readonly Change[], before: Map<string, Stored>) =>
  changes.flatMap(({ id, kind, parent }) => {
    const from = before.get(id)?.parent;
    return isPhysical(kind) && from && from !== parent ? [from] : [];
  });
