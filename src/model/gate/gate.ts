// The one gate to the public. Everything that an anonymous reader gets is made from what `publicView` returns.
import { isAuthority, isInternal } from "../elements/kinds.ts";
import { without } from "../elements/walk.ts";
import { profileInForce } from "../profiles/in-force.ts";
import type { CatalogueRecord } from "../records/record.ts";
import { assemble, type Lens } from "./assemble.ts";
import type { Graph } from "./graph.ts";
import { accessDespite, obstaclesTo, obstaclesToName } from "./obstacles.ts";
import { remembered } from "./remembered.ts";
import type { PublicView, StaffView } from "./view.ts";
import { isClosed, withheldFrom } from "./withholding.ts";

/**
 * Both audiences' views of the records in a graph, on one day. `inPublicUse` holds the names, terms and works that
 * a public record uses in a public element. No other has a public view: it may be a donor's.
 */
export function gateOver(graph: Graph, today: string, inPublicUse: ReadonlySet<string> = new Set()) {
  const obstacles = remembered((record) =>
    isAuthority(record.kind) ? obstaclesToName(record, inPublicUse.has(record.id)) : obstaclesTo(record, graph, today),
  );
  const accessTo = remembered((record) => accessDespite(obstacles(record)));

  /** Whether a public record may name it. */
  const isShown = (record: CatalogueRecord | undefined) =>
    record !== undefined &&
    !isInternal(record.kind) &&
    (isAuthority(record.kind) ? !record.removed && !isClosed(record) : accessTo(record).record);

  const see = remembered((record) => {
    if (!isShown(record)) return undefined;
    const withheld = withheldFrom(record, profileInForce(record, graph).own, (id) => !isShown(graph.get(id)));
    return { ...record, document: without(record.kind, record.document, withheld), origin: null } as CatalogueRecord;
  });

  const publicLens: Lens = { graph, see, accessTo, showsImagesOf: (record) => accessTo(record).images };
  const staffLens: Lens = { graph, see: (record) => record, accessTo, showsImagesOf: () => true };

  return {
    /** The record as the public sees it, or nothing. */
    publicView: (record: CatalogueRecord) =>
      accessTo(record).record ? (assemble(record, publicLens) as PublicView | undefined) : undefined,

    staffView(record: CatalogueRecord): StaffView | undefined {
      const view = assemble(record, staffLens);
      return view && { ...view, revision: record.revision, approved: record.approved, obstacles: obstacles(record) };
    },
  };
}
