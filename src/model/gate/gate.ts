// The one gate to the public. Everything that an anonymous reader gets is made from what `publicView` returns.
import type { Element } from "../elements/declare.ts";
import { isAuthority, isInternal } from "../elements/kinds.ts";
import { isFields, rewrite } from "../elements/walk.ts";
import type { CatalogueRecord } from "../records/record.ts";
import { assemble, type Lens } from "./assemble.ts";
import type { Graph } from "./graph.ts";
import { accessDespite, obstaclesTo } from "./obstacles.ts";
import type { PublicView, StaffView } from "./view.ts";

function remembered<Result>(work: (record: CatalogueRecord) => Result) {
  const results = new Map<string, [Result]>();
  return (record: CatalogueRecord): Result => {
    const known = results.get(record.id) ?? [work(record)];
    results.set(record.id, known);
    return known[0];
  };
}

/** Both audiences' views of the records in a graph, on one day. */
export function gateOver(graph: Graph, today: string) {
  const obstacles = remembered((record) => obstaclesTo(record, graph, today));
  const accessTo = (record: CatalogueRecord) => accessDespite(obstacles(record));

  /** A name or term is public wherever a public record uses it. The acquisition register never is. */
  const isShown = (record: CatalogueRecord | undefined) =>
    record !== undefined &&
    !isInternal(record.kind) &&
    (isAuthority(record.kind) ? !record.removed : accessTo(record).record);

  const leadsToHidden = (value: unknown, element: Element): boolean =>
    element.type === "link" && !element.staffOnly && typeof value === "string" && !isShown(graph.get(value));

  /** An entry about a hidden record goes whole: its note could give that record away. */
  const isWithheld = (value: unknown, element: Element) =>
    element.staffOnly ||
    leadsToHidden(value, element) ||
    (element.type === "group" &&
      isFields(value) &&
      Object.entries(element.of).some(([name, part]) => leadsToHidden(value[name], part)));

  const see = remembered((record) => {
    if (!isShown(record)) return undefined;
    const namesOnly = isAuthority(record.kind) && !record.approved;
    const document = rewrite(record.kind, record.document, (value, element) =>
      isWithheld(value, element) || (namesOnly && element.searched !== "name") ? undefined : value,
    );
    return { ...record, document, origin: null } as CatalogueRecord;
  });

  const publicLens: Lens = { graph, see, accessTo, showsImagesOf: (record) => accessTo(record).images };
  const staffLens: Lens = { graph, see: (record) => record, accessTo, showsImagesOf: () => true };

  return {
    /** The record as the public sees it, or nothing. A name or term has no view of its own: it may be a donor's. */
    publicView: (record: CatalogueRecord) =>
      isAuthority(record.kind) ? undefined : (assemble(record, publicLens) as PublicView | undefined),

    staffView(record: CatalogueRecord): StaffView | undefined {
      const view = assemble(record, staffLens);
      return view && { ...view, revision: record.revision, approved: record.approved, obstacles: obstacles(record) };
    },
  };
}
