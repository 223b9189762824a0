// Which items Europeana would take, and why it would refuse the others.
import { type EdmProblem, edmProblems, MISSING_BASE_URL_PROBLEM } from "../../formats/edm/problems.ts";
import type { View } from "../../model/gate/view.ts";
import type { Catalogue } from "../catalogue.ts";
import { publicReader, type Reader, staffReader } from "../records/read/reader.ts";
import { loadEuropeanaConsent } from "./oai-source.ts";
import { type ExportSelection, selectedViews, siteUrlsFor } from "./selection.ts";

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
const CHUNK_SIZE = 200;

async function* itemsInChunks(views: AsyncIterable<View>) {
  let chunk: View<"item">[] = [];
  for await (const view of views) {
    if (view.kind === "item") chunk.push(view);
    if (chunk.length < CHUNK_SIZE) continue;
    yield chunk;
    chunk = [];
  }
  yield chunk;
}

/** The public views of the items that are ready. Each of the others is added to `refused`. */
export async function* europeanaReadyItems(catalogue: Catalogue, options: ReadinessOptions, refused: RefusedRecord[]) {
  const visitorReader = publicReader(catalogue);
  const reader: Reader<View> = options.public ? visitorReader : staffReader(catalogue);
  const urls = siteUrlsFor(options);
  const hasConsent = await loadEuropeanaConsent(catalogue);
  for await (const items of itemsInChunks(selectedViews(reader, options, ["item"]))) {
    const publicViews: View[] = options.public ? items : await visitorReader.views(items.map(({ id }) => id));
    for (const item of items) {
      // Judged by what Europeana would get: a profile may withhold the title, and a scan may be a draft.
      const publicView = publicViews.find((view): view is View<"item"> => view.id === item.id);
      const problems = edmProblems(publicView ?? item, urls, hasConsent(item)).filter(
        (each) => each !== MISSING_BASE_URL_PROBLEM,
      );
      if (publicView && problems.length === 0) yield publicView;
      else refused.push({ id: item.id, code: item.code, title: item.title, problems });
    }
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
