// One VRA Core 4 file: each work once, however many images show it, then the collections and images.

import type { ViewStream } from "../export-input.ts";
import type { SiteUrls } from "../site-urls.ts";
import { schemaLocation, streamedElement } from "../xml/element.ts";
import { xmlChunks } from "../xml/write.ts";
import { imageOrCollectionElement } from "./image.ts";
import { workElement } from "./work.ts";

const VRA = "http://www.vraweb.org/vracore4.htm";
const VRA_SCHEMA = "http://www.loc.gov/standards/vracore/vra-strict.xsd";

/** The first pass also collects the ids that a relation may name. Only those are kept in memory. */
async function* records(views: ViewStream, urls: SiteUrls | undefined) {
  const exportedIds = new Set<string>();
  for await (const view of views("tied")) {
    exportedIds.add(view.id);
    for (const linked of Object.values(view.linked)) {
      if (linked.kind !== "work" || exportedIds.has(linked.id)) continue;
      exportedIds.add(linked.id);
      yield workElement(linked.id, linked.document, view);
    }
  }
  for await (const view of views()) yield imageOrCollectionElement(view, exportedIds, urls);
}

export const vraChunks = (views: ViewStream, urls?: SiteUrls) =>
  xmlChunks(streamedElement("vra", { xmlns: VRA, ...schemaLocation(VRA, VRA_SCHEMA) }, records(views, urls)), {
    indent: true,
  });
