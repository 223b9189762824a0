// The one gate to the public. Everything that an anonymous reader gets is made from what `publicView` returns.
import { isAuthority, isInternal } from "../elements/kinds.ts";
import { without } from "../elements/walk.ts";
import { profileInForce } from "../profiles/in-force.ts";
import type { CatalogueRecord } from "../records/record.ts";
import { assemble } from "./assemble.ts";
import type { Graph } from "./graph.ts";
import { lensOf, type Names } from "./lens.ts";
import { accessDespite, addsNoObstacle, type Obstacle, obstaclesTo, obstaclesToName } from "./obstacles.ts";
import { remembered } from "./remembered.ts";
import type { PublicView, StaffView } from "./view.ts";
import { isClosed, isFileName, withheldFrom } from "./withholding.ts";

const names: Record<"public" | "staff", Names> = { public: new WeakMap(), staff: new WeakMap() };

/**
 * Both audiences' views of the records in a graph, on one day. `inPublicUse` holds the names, terms and works that
 * a public record uses in a public element. No other has a public view: it may be a donor's.
 */
export function gateOver(graph: Graph, today: string, inPublicUse: ReadonlySet<string> = new Set()) {
  const obstacles = remembered((record: CatalogueRecord): Obstacle[] => {
    if (isAuthority(record.kind)) return obstaclesToName(record, inPublicUse.has(record.id));
    const parent = record.parent === null || record.kind === "grouping" ? undefined : graph.get(record.parent);
    return parent && addsNoObstacle(record) ? obstacles(parent) : obstaclesTo(record, graph, today);
  });
  const accessTo = (record: CatalogueRecord) => accessDespite(obstacles(record));

  /** Whether a public record may name it. */
  const isShown = (record: CatalogueRecord | undefined) =>
    record !== undefined &&
    !isInternal(record.kind) &&
    (isAuthority(record.kind) ? !record.removed && !isClosed(record) : accessTo(record).record);

  const see = remembered((record: CatalogueRecord) => {
    if (!isShown(record)) return undefined;
    const { id, kind, parent, revision, approved, removed } = record;
    const withheld = withheldFrom(record, profileInForce(record, graph).own, (id) => !isShown(graph.get(id)));
    const shown = without(kind, record.document, withheld);
    const isHiddenScan = kind === "digital-file" && !accessTo(record).images;
    const document = isHiddenScan ? without(kind, shown, isFileName) : shown;
    return { id, kind, parent, revision, approved, removed, document, origin: null } as CatalogueRecord;
  });

  const publicLens = lensOf({ graph, see, accessTo, showsImagesOf: (record) => accessTo(record).images }, names.public);
  const staffLens = lensOf({ graph, see: (record) => record, accessTo, showsImagesOf: () => true }, names.staff);

  return {
    /** The record as the public sees it, or nothing. */
    publicView: (record: CatalogueRecord) =>
      accessTo(record).record ? (assemble(record, publicLens) as PublicView | undefined) : undefined,

    staffView(record: CatalogueRecord): StaffView | undefined {
      const view = assemble(record, staffLens);
      const { revision, approved } = record;
      return view && Object.assign(view, { revision, approved, obstacles: obstacles(record) });
    },
  };
}
