import type { PublicView } from "../../../model/gate/view.ts";
import { mergedRecordIds } from "../../../store/merges.ts";
import type { Catalogue } from "../../catalogue.ts";
import { publicReader } from "../../records/read/reader.ts";

export interface PublicMerge {
  formerId: string;
  successor: PublicView;
}

/** The merged records whose addresses lead on to a public one. */
export async function* publicMerges(catalogue: Catalogue): AsyncGenerator<PublicMerge> {
  const reader = publicReader(catalogue);
  for (const formerId of await mergedRecordIds(catalogue.store.db)) {
    const successor = await reader.successorOf(formerId);
    if (successor) yield { formerId, successor };
  }
}
