// Whether an audience gets a digital file, remembered so that a tile costs no pass through the gate.
import type { Pyramid } from "../../images/pyramid.ts";
import type { View } from "../../model/gate/view.ts";
import { recordById } from "../../store/records.ts";
import { lastChange } from "../../store/write-records.ts";
import type { Catalogue } from "../catalogue.ts";
import type { Reader } from "../records/read/reader.ts";

export interface AccessibleImage {
  view: View<"digital-file">;
  sha256: string;
  /** The longest side that this audience gets. */
  limit: number;
  /** Opened on first use. */
  pyramid?: Pyramid;
}

const CACHE_SIZE = 500;

export class ImageAccess {
  private cache = new Map<string, AccessibleImage | undefined>();
  private cacheVersion = "";

  constructor(
    private readonly catalogue: Catalogue,
    private readonly reader: Pick<Reader<View>, "view" | "audience">,
  ) {}

  /** Every write by any process, and every new day, voids all decisions. */
  async lookUp(id: string): Promise<AccessibleImage | undefined> {
    const state = `${await lastChange(this.catalogue.store.db)} ${this.catalogue.today()}`;
    if (state !== this.cacheVersion || this.cache.size >= CACHE_SIZE)
      [this.cache, this.cacheVersion] = [new Map(), state];
    // A decision that a write overtakes lands in the map of its own time, which nobody reads any more.
    const { cache } = this;
    if (!cache.has(id)) cache.set(id, await this.decide(id));
    return cache.get(id);
  }

  async maxPixelsFor(view: View): Promise<number> {
    if (this.reader.audience !== "public") return Number.POSITIVE_INFINITY;
    const institute = await this.reader.view(view.ancestors[0]?.id ?? view.id);
    const stated = institute?.kind === "institute" ? institute.document.publicPixels : 1;
    return Math.max(1, Math.floor(stated ?? Number.POSITIVE_INFINITY));
  }

  private async decide(id: string): Promise<AccessibleImage | undefined> {
    const view = await this.reader.view(id);
    if (view?.kind !== "digital-file" || (this.reader.audience === "public" && !view.picture)) return undefined;
    const record = await recordById(this.catalogue.store.db, id);
    const sha256 = record?.kind === "digital-file" ? record.document.stored?.sha256 : undefined;
    return sha256 ? { view, sha256, limit: await this.maxPixelsFor(view) } : undefined;
  }
}
