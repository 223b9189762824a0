// One VRA Core 4 file: each work once, however many images show it, then the collections and images.

import type { StreamInput, StreamWriter } from "../export-input.ts";
import { schemaLocation } from "../xml/element.ts";
import { elementAt, withinRoot } from "../xml/write.ts";
import { imageOrCollectionElement } from "./image.ts";
import { workElement } from "./work.ts";

const VRA = "http://www.vraweb.org/vracore4.htm";
const VRA_SCHEMA = "http://www.loc.gov/standards/vracore/vra-strict.xsd";

/** The first pass also collects the ids that a relation may name. Only those are kept in memory. */
async function* records({ linkedViews, parts }: StreamInput<string>) {
  const exportedIds = new Set<string>();
  for await (const view of linkedViews()) {
    exportedIds.add(view.id);
    for (const linked of Object.values(view.linked)) {
      if (linked.kind !== "work" || exportedIds.has(linked.id)) continue;
      exportedIds.add(linked.id);
      yield elementAt(1, workElement(linked.id, linked.document, view));
    }
  }
  yield* parts(exportedIds);
}

export const vraWriter: StreamWriter<string> = {
  part: (view, urls, exportedIds) => elementAt(1, imageOrCollectionElement(view, exportedIds, urls)),
  stream: (input) => withinRoot("vra", { xmlns: VRA, ...schemaLocation(VRA, VRA_SCHEMA) }, records(input)),
};
