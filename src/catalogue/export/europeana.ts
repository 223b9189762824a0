// Which items Europeana would take, and why it would refuse the others.
import { type EdmProblem, edmProblems, NO_ADDRESS } from "../../formats/edm/problems.ts";
import type { View } from "../../model/gate/view.ts";
import type { Catalogue } from "../catalogue.ts";
import { europeanaConsent } from "../read/harvest-source.ts";
import { asPublic, asStaff, type Reader } from "../read/reader.ts";
import { addressesFor, type Choice, chosenViews } from "./selection.ts";

export interface RefusedRecord {
  id: string;
  code: string | null;
  title: string | null;
  problems: EdmProblem[];
}

export interface Readiness {
  /** The items that nothing of their own stands in the way of. */
  ready: number;
  refused: RefusedRecord[];
  /** What holds for all of them, and so is said once: that the site's address is missing. */
  notices: string[];
}

type Options = Choice & { public?: boolean };
const BATCH = 200;

async function* itemsInBatches(views: AsyncIterable<View>) {
  let batch: View<"item">[] = [];
  for await (const view of views) {
    if (view.kind === "item") batch.push(view);
    if (batch.length < BATCH) continue;
    yield batch;
    batch = [];
  }
  yield batch;
}

/** The public views of the items that are ready. Each of the others is added to `refused`. */
export async function* readyItems(catalogue: Catalogue, options: Options, refused: RefusedRecord[]) {
  const visitor = asPublic(catalogue);
  const reader: Reader<View> = options.public ? visitor : asStaff(catalogue);
  const [addresses, mayGo] = [addressesFor(options), await europeanaConsent(catalogue)];
  for await (const items of itemsInBatches(chosenViews(reader, options, ["item"]))) {
    const shown: View[] = options.public ? items : await visitor.views(items.map(({ id }) => id));
    for (const item of items) {
      // Judged by what Europeana would get: a profile may withhold the title, and a scan may be a draft.
      const seen = shown.find((view): view is View<"item"> => view.id === item.id);
      const problems = edmProblems(seen ?? item, addresses, mayGo(item)).filter((each) => each !== NO_ADDRESS);
      if (seen && problems.length === 0) yield seen;
      else refused.push({ id: item.id, code: item.code, title: item.title, problems });
    }
  }
}

/** It checks no one's rights: without `public` it reads as staff, and lists drafts as refused. */
export async function europeanaReadiness(catalogue: Catalogue, options: Options = {}): Promise<Readiness> {
  const refused: RefusedRecord[] = [];
  let ready = 0;
  for await (const _ of readyItems(catalogue, options, refused)) ready++;
  return { ready, refused, notices: options.baseUrl ? [] : [NO_ADDRESS.message] };
}
