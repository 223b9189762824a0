import { resolve } from "node:path";
import { dayOf } from "../model/gate/restrictions.ts";
import { emptyStore, openStore, type Store, storeExists } from "../store/store.ts";
import { SearchIndex } from "./search/search-index.ts";

export interface OpenOptions {
  /** With false, a catalogue that does not exist opens as an empty one that cannot be written. Default: true. */
  create?: boolean;
  /** The clock by which changes are stamped and restrictions lift. */
  now?: () => Date;
}

/** An open catalogue: the first argument of every use case. */
export class Catalogue {
  /** @internal */
  readonly store: Store;
  /** @internal */
  readonly index: SearchIndex;

  constructor(
    readonly folder: string,
    store: Store,
    readonly now: () => Date,
  ) {
    this.store = store;
    this.index = new SearchIndex(store.db);
  }

  today(): string {
    return dayOf(this.now());
  }

  close(): Promise<void> {
    return this.store.close();
  }
}

export const catalogueExists = storeExists;

export async function openCatalogue(folder: string, options: OpenOptions = {}): Promise<Catalogue> {
  const { create = true, now = () => new Date() } = options;
  const path = resolve(folder);
  return new Catalogue(path, await (create || storeExists(path) ? openStore(path) : emptyStore(path)), now);
}
