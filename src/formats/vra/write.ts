// One VRA Core 4 file: each work once, however many images show it, then the collections and images.
import type { Addresses } from "../addresses.ts";
import type { Views } from "../export-formats.ts";
import { schemaLocation, streamed } from "../xml/element.ts";
import { xmlPieces } from "../xml/write.ts";
import { describedRecord } from "./image.ts";
import { workRecord } from "./work.ts";

const VRA = "http://www.vraweb.org/vracore4.htm";
const VRA_SCHEMA = "http://www.loc.gov/standards/vracore/vra-strict.xsd";

/** The first pass also learns the ids that a relation may name, which are all that is held. */
async function* records(views: Views, addresses: Addresses | undefined) {
  const written = new Set<string>();
  for await (const view of views("tied")) {
    written.add(view.id);
    for (const linked of Object.values(view.linked)) {
      if (linked.kind !== "work" || written.has(linked.id)) continue;
      written.add(linked.id);
      yield workRecord(linked.id, linked.document, view);
    }
  }
  for await (const view of views()) yield describedRecord(view, written, addresses);
}

export const vraChunks = (views: Views, addresses?: Addresses) =>
  xmlPieces(streamed("vra", { xmlns: VRA, ...schemaLocation(VRA, VRA_SCHEMA) }, records(views, addresses)), {
    indent: true,
  });
