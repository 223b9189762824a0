import { isAuthorityKind } from "../../../model/elements/kinds.ts";
import type { PublicView } from "../../../model/gate/view.ts";
import type { Query } from "../../../search/resolve-query.ts";
import { recordHeadersBy, recordsBy } from "../../../store/records.ts";
import type { Db } from "../../../store/tables.ts";
import type { Catalogue } from "../../catalogue.ts";
import { Reader, type SearchPage, type SearchResult } from "./reader.ts";

/**
 * The public's reader while the search index is being built. It gives what the gate alone can answer: records by their
 * id, and the lists of all institutes and all collections. Any other search finds nothing.
 */
export class EarlyReader extends Reader<PublicView> {
  override readonly lacksIndex = true;
  readonly #db: Db;

  constructor(catalogue: Catalogue) {
    super(catalogue, "public", (gate, record) => gate.publicView(record));
    this.#db = catalogue.store.db;
  }

  /** Only the index knows whether a name or term is in public use. */
  override async views(ids: readonly string[]): Promise<PublicView[]> {
    const headers = await recordHeadersBy(this.#db, "id", ids);
    const authorities = new Set(headers.filter(({ kind }) => isAuthorityKind(kind)).map(({ id }) => id));
    return super.views(ids.filter((id) => !authorities.has(id)));
  }

  override async recordNumbers({ kinds = [], ...conditions }: Query): Promise<number[]> {
    if (Object.keys(conditions).length > 0) return [];
    const listed = kinds.filter((kind) => kind === "institute" || kind === "collection");
    const records = await recordsBy(this.#db, "kind", listed);
    const publicIds = new Set((await this.views(records.map(({ id }) => id))).map(({ id }) => id));
    return records.filter(({ id }) => publicIds.has(id)).map(({ n }) => n);
  }

  override async search(query: Query = {}, { offset = 0, limit = 20 }: SearchPage = {}) {
    const numbers = await this.recordNumbers(query);
    const hits = await this.viewsBy("n", numbers.slice(offset, offset + limit));
    return { total: numbers.length, hits, facets: {} } satisfies SearchResult<PublicView>;
  }

  override async relatedTo() {
    return [];
  }

  override async positionInResults() {
    return undefined;
  }

  override async browseIndex() {
    return { total: 0, initials: [], entries: [] };
  }
}
