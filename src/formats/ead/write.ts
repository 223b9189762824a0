// A collection as an EAD 2002 finding aid, written one component at a time.

import { isDescribedKind } from "../../model/elements/kinds.ts";
import { type DescribedView, instituteNameOf } from "../common/view-values.ts";
import type { TreeWriter } from "../export-input.ts";
import type { SiteUrls } from "../site-urls.ts";
import { element, schemaLocation, type XmlElement } from "../xml/element.ts";
import { elementAt, endTagAt, startTagAt } from "../xml/write.ts";
import { unitContent } from "./write-unit.ts";

const EAD = "urn:isbn:1-931666-22-9";
const ROOT = {
  xmlns: EAD,
  "xmlns:xlink": "http://www.w3.org/1999/xlink",
  ...schemaLocation(EAD, "http://www.loc.gov/ead/ead.xsd"),
};

function levelOf({ kind, ancestors }: DescribedView): string {
  if (kind !== "grouping") return kind;
  return ancestors.at(-1)?.kind === "collection" ? "series" : "subseries";
}

function header(view: DescribedView, urls: SiteUrls | undefined): XmlElement {
  const publisher = instituteNameOf(view);
  return element(
    "eadheader",
    { dateencoding: "iso8601", langencoding: "iso639-2b" },
    element("eadid", { url: urls?.record(view.id) }, `fototeca-${view.id}`),
    element(
      "filedesc",
      {},
      element("titlestmt", {}, element("titleproper", {}, view.title ?? view.code)),
      publisher && element("publicationstmt", {}, element("publisher", {}, publisher)),
    ),
    element("profiledesc", {}, element("descrules", {}, "ISAD(G)")),
  );
}

/** A record's text before that of the records under it, and after. */
interface Unit {
  id: string;
  /** Undefined for the collection. */
  parent: string | undefined;
  opening: string;
  closing: string;
}

function unitOpening(view: DescribedView, urls: SiteUrls | undefined, name: string, depth: number): string {
  // An XML id cannot begin with a digit.
  const attributes = { id: `r${view.id}`, level: levelOf(view), audience: view.access.record ? undefined : "internal" };
  const { children } = element(name, {}, unitContent(view, urls));
  const content = children.filter((child) => typeof child !== "string").map((child) => elementAt(depth + 1, child));
  return startTagAt(depth, name, attributes) + content.join("");
}

function collectionUnit(view: DescribedView, urls: SiteUrls | undefined): Unit {
  const start = startTagAt(0, "ead", ROOT) + elementAt(1, header(view, urls));
  return {
    id: view.id,
    parent: undefined,
    opening: start + unitOpening(view, urls, "archdesc", 1) + startTagAt(2, "dsc"),
    closing: endTagAt(2, "dsc") + endTagAt(1, "archdesc") + endTagAt(0, "ead"),
  };
}

function componentUnit(view: DescribedView, urls: SiteUrls | undefined): Unit {
  const above = view.ancestors.filter(({ kind }) => isDescribedKind(kind));
  const depth = 2 + above.length;
  const opening = unitOpening(view, urls, "c", depth);
  return { id: view.id, parent: above.at(-1)?.id, opening, closing: endTagAt(depth, "c") };
}

async function* nestUnits(units: AsyncIterable<Unit>): AsyncGenerator<string> {
  const open: Unit[] = [];
  const closeFrom = (position: number) => open.splice(position).reduceRight((text, { closing }) => text + closing, "");
  for await (const unit of units) {
    const parentAt = open.findLastIndex(({ id }) => id === unit.parent);
    // Someone has moved it, or hidden its parent, since the export began.
    if (unit.parent !== undefined && parentAt < 0) continue;
    yield closeFrom(parentAt + 1) + unit.opening;
    open.push(unit);
  }
  yield closeFrom(0);
}

export const findingAidWriter: TreeWriter<Unit> = {
  part: (view, urls) => (view.kind === "collection" ? collectionUnit(view, urls) : componentUnit(view, urls)),
  tree: nestUnits,
};
