// Whether an audience may see a digital file. Decisions are cached, since a viewer asks for many tiles of one image.
import { LRUCache } from "lru-cache";
import type { Pyramid } from "../../images/pyramid.ts";
import type { View } from "../../model/gate/view.ts";
import { recordById } from "../../store/records.ts";
import { lastChange } from "../../store/write-records.ts";
import type { Catalogue } from "../catalogue.ts";
import type { Reader } from "../records/read/reader.ts";

export interface AccessibleImage {
  view: View<"digital-file">;
  sha256: string;
  /** Of the original, from 1. */
  page: number;
  /** The longest side that this audience gets. */
  limit: number;
  /** Opened on first use. */
  pyramid?: Pyramid;
}

const CACHE_SIZE = 500;

/** `false` records that the audience may not see the file. */
const createDecisionCache = () => new LRUCache<string, AccessibleImage | false>({ max: CACHE_SIZE });

export class ImageAccess {
  private cache = createDecisionCache();
  private cacheVersion = "";

  constructor(
    private readonly catalogue: Catalogue,
    private readonly reader: Pick<Reader<View>, "view" | "audience">,
  ) {}

  /** Any write to the catalogue empties the cache. So does a new day, when restrictions may end. */
  async lookUp(id: string): Promise<AccessibleImage | undefined> {
    const version = `${await lastChange(this.catalogue.store.db)} ${this.catalogue.today()}`;
    if (version !== this.cacheVersion) {
      // Replaced rather than cleared: a decision still being made from older data then goes into the discarded cache.
      this.cache = createDecisionCache();
      this.cacheVersion = version;
    }
    const { cache } = this;
    let decision = cache.get(id);
    if (decision === undefined) {
      decision = (await this.decide(id)) ?? false;
      cache.set(id, decision);
    }
    return decision || undefined;
  }

  async maxPixelsFor(view: View): Promise<number> {
    if (this.reader.audience !== "public") return Number.POSITIVE_INFINITY;
    const institute = await this.reader.view(view.ancestors[0]?.id ?? view.id);
    // If the institute cannot be read, its limit is unknown, and a single pixel is the safe answer.
    const stated = institute?.kind === "institute" ? institute.document.publicPixels : 1;
    return Math.max(1, Math.floor(stated ?? Number.POSITIVE_INFINITY));
  }

  private async decide(id: string): Promise<AccessibleImage | undefined> {
    const view = await this.reader.view(id);
    if (view?.kind !== "digital-file" || (this.reader.audience === "public" && !view.picture)) return undefined;
    const record = await recordById(this.catalogue.store.db, id);
    const { sha256, page = 1 } = (record?.kind === "digital-file" && record.document.stored) || {};
    return sha256 ? { view, sha256, page, limit: await this.maxPixelsFor(view) } : undefined;
  }
}
