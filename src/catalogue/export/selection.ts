// Which records an export is made of.
import { addressesUnder } from "../../formats/addresses.ts";
import { describedKinds, type Kind } from "../../model/elements/kinds.ts";
import type { View } from "../../model/gate/view.ts";
import { chunksOf } from "../../store/chunks.ts";
import { headsBy } from "../../store/records.ts";
import type { Catalogue } from "../catalogue.ts";
import type { Progress } from "../progress.ts";
import { type Reader, VIEWS_AT_ONCE } from "../read/reader.ts";
import type { Query } from "../search/request.ts";

export interface Choice {
  /** Default: every collection, grouping and item, in natural order of their codes. */
  query?: Query;
  /** These records, in this order, in place of a query. */
  ids?: readonly string[];
  /** The site's address, for formats that give a record's. */
  baseUrl?: string;
  onProgress?: Progress;
}

export interface ExportOptions extends Choice {
  format: string;
  /** Only what passes the public gate. */
  public?: boolean;
}

export const addressesFor = ({ baseUrl }: Choice) =>
  baseUrl ? addressesUnder(baseUrl.replace(/\/+$/, "")) : undefined;

export async function* viewsWithIds(reader: Reader<View>, ids: Iterable<string>): AsyncGenerator<View> {
  for (const some of chunksOf([...new Set(ids)])) yield* await reader.views(some);
}

const queryOf = ({ query }: Choice, kinds: readonly Kind[]): Query => ({
  sort: "code",
  ...query,
  kinds: query?.kinds ?? kinds,
});

/** `kinds` are those of a query that names none. */
export async function* chosenViews(reader: Reader<View>, choice: Choice, kinds: readonly Kind[] = describedKinds) {
  const query = queryOf(choice, kinds);
  const total = choice.ids?.length ?? (await reader.search(query, { limit: 0, facetLimit: 0 })).total;
  let done = 0;
  for await (const view of choice.ids ? viewsWithIds(reader, choice.ids) : reader.all(query)) {
    choice.onProgress?.({ stage: "Exporting", done: ++done, total });
    yield view;
  }
}

/** The record numbers of the same, in the same order. Of those chosen by id, the reader may not get all. */
export async function chosenNumbers({ store }: Catalogue, reader: Reader<View>, choice: Choice): Promise<number[]> {
  if (!choice.ids) return reader.numbers(queryOf(choice, describedKinds));
  const numbers = new Map((await headsBy(store.db, "id", choice.ids)).map(({ id, n }) => [id, n]));
  return [...new Set(choice.ids)].flatMap((id) => numbers.get(id) ?? []);
}

/** The chosen records less the items that point to no work, and that no record points to. */
export async function* tiedViews(catalogue: Catalogue, reader: Reader<View>, choice: Choice): AsyncGenerator<View> {
  const chosen = await chosenNumbers(catalogue, reader, choice);
  const tied = await catalogue.index.use(reader.audience, catalogue.today(), ({ columns }) => {
    const { terms, ownTerms, physicalImages } = columns;
    const pointedTo = new Set(terms.all.map(({ value }) => value));
    const works = terms.marks(
      terms.all.filter(({ value }) => typeof value === "number" && columns.kindOf(value) === "work"),
    );
    const showsWork = (n: number) => ownTerms.holdsAny(n, works);
    return chosen.filter(
      (n) => columns.kindOf(n) !== "item" || pointedTo.has(n) || showsWork(n) || physicalImages.get(n).some(showsWork),
    );
  });
  for (const some of chunksOf(tied, VIEWS_AT_ONCE)) yield* await reader.viewsBy("n", some);
}

/** The actors that are chosen, or that the chosen records name. With no choice at all, every actor. */
export async function* chosenActors(reader: Reader<View>, choice: Choice): AsyncGenerator<View<"actor">> {
  const isNarrowed = choice.ids || Object.values(choice.query ?? {}).some((value) => value !== undefined);
  const named = new Set<string>();
  for await (const view of chosenViews(reader, choice, isNarrowed ? [...describedKinds, "actor"] : ["actor"])) {
    const records = view.kind === "actor" ? [view] : Object.values(view.linked);
    for (const { id, kind } of records) if (kind === "actor") named.add(id);
  }
  for await (const view of viewsWithIds(reader, named))
    if (view.kind === "actor" && !view.document.mergedInto) yield view;
}
