import { utcDayOf } from "../model/gate/restrictions.ts";
import { SearchIndex } from "../search/search-index.ts";
import { openStore, type Store, storeExists } from "../store/store.ts";
import { lastChange } from "../store/write-records.ts";
import { RecordCache } from "./records/read/record-cache.ts";
import type { WritePolicy } from "./records/write/write-policy.ts";

export interface OpenOptions {
  /** With false, a catalogue that does not exist opens as an empty one that cannot be written. Default: true. */
  create?: boolean;
  /** Where a new catalogue keeps its scans: a folder, or s3://BUCKET/PREFIX. It remembers that, and refuses another. */
  files?: string;
  /** The clock by which changes are stamped and restrictions lift. */
  now?: () => Date;
}

/** An open catalogue: the first argument of every use case. */
export class Catalogue {
  /** @internal */
  readonly store: Store;
  /** @internal */
  readonly index: SearchIndex;
  /** @internal */
  readonly recordCache: RecordCache;
  /** @internal Applied to every batch that is written through this object. */
  readonly writePolicy?: WritePolicy;

  constructor(
    /** Local room for mappings and files in passing. With SQLite, the catalogue's own folder. */
    readonly folder: string,
    store: Store,
    readonly now: () => Date,
    /** @internal Whether opening its address gives the same, but for a write policy: it has no clock of its own. */
    readonly canReopen = false,
  ) {
    this.store = store;
    this.index = new SearchIndex(store.db, folder);
    this.recordCache = new RecordCache(store.db);
  }

  /** For messages: its folder, or its address without the password. */
  get name(): string {
    return this.store.name;
  }

  /** What another process opens it by. Never print it: it may hold a password. */
  get address(): string {
    return this.store.address();
  }

  /** False for the empty one that stands in under `create: false`. */
  get exists(): boolean {
    return this.store.exists;
  }

  /** @internal The same catalogue, sharing its store and index, with a policy for what is written through it. */
  withWritePolicy(policy: WritePolicy): Catalogue {
    return Object.create(this, { writePolicy: { value: policy } });
  }

  today(): string {
    return utcDayOf(this.now());
  }

  /** Fails if the database does not answer. */
  async ping(): Promise<void> {
    await lastChange(this.store.db);
  }

  async close(): Promise<void> {
    await this.index.save();
    await this.store.close();
  }
}

export const catalogueExists = storeExists;

/** `where` is a folder, or a postgres:// address. */
export async function openCatalogue(where: string, options: OpenOptions = {}): Promise<Catalogue> {
  const { create, files, now = () => new Date() } = options;
  const store = await openStore(where, undefined, { create, files });
  return new Catalogue(store.folder, store, now, options.now === undefined);
}
