// Whether an audience may see a digital file. Decisions are cached, since a viewer asks for many tiles of one image.

import { LRUCache } from "lru-cache";
import type { Pyramid } from "../../images/pyramid.ts";
import { AS_SCANNED, adjustmentsFor, parseImageId, WHOLE_OBJECT } from "../../model/adjustments/renditions.ts";
import type { View } from "../../model/gate/view.ts";
import { recordById } from "../../store/records.ts";
import { lastChange } from "../../store/write-records.ts";
import type { Catalogue } from "../catalogue.ts";
import type { Reader } from "../records/read/reader.ts";
import type { ShownScan } from "./adjusted-images.ts";

export interface AccessibleImage extends ShownScan {
  view: View<"digital-file">;
  /** The longest side that this audience gets. */
  limit: number;
  /** Opened on first use. */
  pyramid?: Pyramid;
}

const CACHE_SIZE = 500;

/** `false` records that the audience may not see the file. */
const createDecisionCache = () => new LRUCache<string, AccessibleImage | false>({ max: CACHE_SIZE });

function isPublicRendition({ picture }: View, rendition: string | undefined): boolean {
  if (!picture || rendition === AS_SCANNED) return false;
  return rendition !== WHOLE_OBJECT || picture.offersWhole === true;
}

export class ImageAccess {
  private cache = createDecisionCache();
  private cacheVersion = "";

  constructor(
    private readonly catalogue: Catalogue,
    private readonly reader: Pick<Reader<View>, "view" | "audience">,
  ) {}

  /**
   * `id` is a file's, perhaps with a rendition. Any write to the catalogue empties the cache. So does a new day, when
   * restrictions may end.
   */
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
    const { file, rendition } = parseImageId(id);
    const view = await this.reader.view(file);
    const isPublic = this.reader.audience === "public";
    if (view?.kind !== "digital-file" || (isPublic && !isPublicRendition(view, rendition))) return undefined;
    const record = await recordById(this.catalogue.store.db, file);
    if (record?.kind !== "digital-file") return undefined;
    const { sha256, page = 1 } = record.document.stored ?? {};
    if (!sha256) return undefined;
    const adjustments = adjustmentsFor(rendition, record.document.adjustments);
    return { view, sha256, page, adjustments, limit: await this.maxPixelsFor(view) };
  }
}
