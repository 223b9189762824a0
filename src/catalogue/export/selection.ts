// Which records an export is made of.
import { createSiteUrls } from "../../formats/site-urls.ts";
import { type DescribedKind, describedKinds, type Kind } from "../../model/elements/kinds.ts";
import { isDescribedView, type View } from "../../model/gate/view.ts";
import { kindMask } from "../../search/columns.ts";
import type { Query } from "../../search/resolve-query.ts";
import { chunksOf } from "../../store/chunks.ts";
import { recordHeadersBy } from "../../store/records.ts";
import type { Catalogue } from "../catalogue.ts";
import type { Progress } from "../progress.ts";
import { type Reader, VIEWS_PER_CHUNK } from "../records/read/reader.ts";

export interface ExportSelection {
  /** Default: every collection, grouping and item, in natural order of their codes. */
  query?: Query;
  /** These records, in this order, in place of a query. */
  ids?: readonly string[];
  /** The site's address, for formats that link to a record's page. */
  baseUrl?: string;
  onProgress?: Progress;
}

export interface ExportOptions extends ExportSelection {
  format: string;
  /** Only what passes the public gate. */
  public?: boolean;
  /** For CSV and XLSX: a row for every record, and a column for every element. */
  allElements?: boolean;
}

export const siteUrlsFor = ({ baseUrl }: ExportSelection) =>
  baseUrl ? createSiteUrls(baseUrl.replace(/\/+$/, "")) : undefined;

export async function* viewsWithIds(reader: Reader<View>, ids: Iterable<string>): AsyncGenerator<View> {
  for (const chunk of chunksOf([...new Set(ids)])) yield* await reader.views(chunk);
}

const toQuery = ({ query }: ExportSelection, defaultKinds: readonly Kind[]): Query => ({
  sort: "code",
  ...query,
  kinds: query?.kinds ?? defaultKinds,
});

/** `defaultKinds` applies to a query that names no kinds. */
export async function* selectedViews(
  reader: Reader<View>,
  selection: ExportSelection,
  defaultKinds: readonly Kind[] = describedKinds,
) {
  const query = toQuery(selection, defaultKinds);
  const total = selection.ids?.length ?? (await reader.search(query, { limit: 0, facetLimit: 0 })).total;
  let done = 0;
  for await (const view of selection.ids ? viewsWithIds(reader, selection.ids) : reader.all(query)) {
    selection.onProgress?.({ stage: "Exporting", done: ++done, total });
    yield view;
  }
}

/**
 * The selected records of these kinds, as record numbers, in order. With `ids`, it may include records that the reader
 * cannot see.
 */
export async function selectedRecordNumbers(
  catalogue: Catalogue,
  reader: Reader<View>,
  selection: ExportSelection,
  kinds: readonly Kind[] = describedKinds,
): Promise<number[]> {
  if (!selection.ids) {
    const found = await reader.recordNumbers(toQuery(selection, kinds));
    const isWanted = kindMask(kinds);
    return catalogue.index.withProjection(reader.audience, catalogue.today(), ({ columns }) =>
      found.filter((n) => isWanted[columns.kind[n] ?? 0]),
    );
  }
  const headers = await recordHeadersBy(catalogue.store.db, "id", selection.ids);
  const numbers = new Map(headers.filter(({ kind }) => kinds.includes(kind)).map(({ id, n }) => [id, n]));
  return [...new Set(selection.ids)].flatMap((id) => numbers.get(id) ?? []);
}

/** The selected records that take part in links: all but the items that neither depict a work nor are linked to. */
export async function* linkedViews(
  catalogue: Catalogue,
  reader: Reader<View>,
  selection: ExportSelection,
): AsyncGenerator<View<DescribedKind>> {
  const selected = await selectedRecordNumbers(catalogue, reader, selection);
  const linked = await catalogue.index.withProjection(reader.audience, catalogue.today(), ({ columns }) => {
    const { terms, ownTerms, physicalImages } = columns;
    const pointedTo = new Set(terms.all.map(({ value }) => value));
    const works = terms.mask(
      terms.all.filter(({ value }) => typeof value === "number" && columns.kindOf(value) === "work"),
    );
    const depictsWork = (n: number) => ownTerms.containsAny(n, works);
    return selected.filter(
      (n) =>
        columns.kindOf(n) !== "item" || pointedTo.has(n) || depictsWork(n) || physicalImages.get(n).some(depictsWork),
    );
  });
  for (const chunk of chunksOf(linked, VIEWS_PER_CHUNK))
    yield* (await reader.viewsBy("n", chunk)).filter(isDescribedView);
}

/** The actors that are selected, or that selected records link to. With no query or ids, every actor. */
export async function* selectedActors(reader: Reader<View>, selection: ExportSelection): AsyncGenerator<View<"actor">> {
  const isNarrowed = selection.ids || Object.values(selection.query ?? {}).some((value) => value !== undefined);
  const actorIds = new Set<string>();
  for await (const view of selectedViews(reader, selection, isNarrowed ? [...describedKinds, "actor"] : ["actor"])) {
    const records = view.kind === "actor" ? [view] : Object.values(view.linked);
    for (const { id, kind } of records) if (kind === "actor") actorIds.add(id);
  }
  for await (const view of viewsWithIds(reader, actorIds))
    if (view.kind === "actor" && !view.document.mergedInto) yield view;
}
