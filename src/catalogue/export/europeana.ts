// Which items Europeana would take, and why it would refuse the others.
import { type EdmProblem, edmProblems, MISSING_BASE_URL_PROBLEM } from "../../formats/edm/problems.ts";
import type { View } from "../../model/gate/view.ts";
import { chunksOf } from "../../store/chunks.ts";
import { recordHeadersBy } from "../../store/records.ts";
import type { Catalogue } from "../catalogue.ts";
import { yieldToEventLoop } from "../concurrency.ts";
import { publicReader, type Reader, staffReader, VIEWS_PER_CHUNK } from "../records/read/reader.ts";
import { loadEuropeanaConsent } from "./oai-source.ts";
import { type ExportSelection, selectedRecordNumbers, siteUrlsFor } from "./selection.ts";

export interface RefusedRecord {
  id: string;
  code: string | null;
  title: string | null;
  problems: EdmProblem[];
}

export interface EuropeanaReadiness {
  /** How many items have no problem of their own. */
  ready: number;
  refused: RefusedRecord[];
  /** Problems that all items share, reported once. The only one is a missing base URL. */
  notices: string[];
}

type ReadinessOptions = ExportSelection & { public?: boolean };

const isItem = (view: View): view is View<"item"> => view.kind === "item";

/** Returns a function that sorts items, given by number, into the public views of the ready ones and the refused. */
export async function loadEuropeanaCheck(catalogue: Catalogue, options: Pick<ReadinessOptions, "public" | "baseUrl">) {
  const urls = siteUrlsFor(options);
  const hasConsent = await loadEuropeanaConsent(catalogue);
  const problemsOf = (item: View<"item">) =>
    edmProblems(item, urls, hasConsent(item)).filter((each) => each !== MISSING_BASE_URL_PROBLEM);

  async function staffViewsExcept(numbers: readonly number[], ready: readonly View[]): Promise<View[]> {
    if (ready.length === numbers.length) return [];
    const readyIds = new Set(ready.map(({ id }) => id));
    const headers = await recordHeadersBy(catalogue.store.db, "n", numbers);
    const others = new Set(headers.filter(({ id }) => !readyIds.has(id)).map(({ n }) => n));
    const inOrder = numbers.filter((n) => others.has(n));
    return staffReader(catalogue).viewsBy("n", inOrder);
  }

  return async (numbers: readonly number[]) => {
    // Judged by what Europeana would get: a profile may withhold the title, and a scan may be a draft.
    const views: View[] = await publicReader(catalogue).viewsBy("n", numbers);
    const publicItems = views.filter(isItem);
    const problemsById = new Map(publicItems.map((item) => [item.id, problemsOf(item)]));
    const isReady = ({ id }: View) => problemsById.get(id)?.length === 0;
    const ready = publicItems.filter(isReady);
    const others = options.public ? views.filter((view) => !isReady(view)) : await staffViewsExcept(numbers, ready);
    const refused = others.filter(isItem).map((item): RefusedRecord => {
      const { id, code, title } = item;
      return { id, code, title, problems: problemsById.get(id) ?? problemsOf(item) };
    });
    return { ready, refused };
  };
}

/** The public views of the items that are ready. Each of the others is added to `refused`. */
export async function* europeanaReadyItems(catalogue: Catalogue, options: ReadinessOptions, refused: RefusedRecord[]) {
  const reader: Reader<View> = options.public ? publicReader(catalogue) : staffReader(catalogue);
  const selected = await selectedRecordNumbers(catalogue, reader, options, ["item"]);
  const check = await loadEuropeanaCheck(catalogue, options);
  let done = 0;
  for (const numbers of chunksOf(selected, VIEWS_PER_CHUNK)) {
    const checked = await check(numbers);
    done += numbers.length;
    options.onProgress?.({ stage: "Exporting", done, total: selected.length });
    refused.push(...checked.refused);
    yield* checked.ready;
    await yieldToEventLoop();
  }
}

/** This checks no permissions: without `public` it reads as staff, and lists drafts as refused. */
export async function checkEuropeanaReadiness(
  catalogue: Catalogue,
  options: ReadinessOptions = {},
): Promise<EuropeanaReadiness> {
  const refused: RefusedRecord[] = [];
  let ready = 0;
  for await (const _ of europeanaReadyItems(catalogue, options, refused)) ready++;
  return { ready, refused, notices: options.baseUrl ? [] : [MISSING_BASE_URL_PROBLEM.message] };
}
