// A collection as an EAD 2002 finding aid, written one component at a time.

import { type DescribedView, instituteNameOf } from "../common/view-values.ts";
import type { ExportTree } from "../export-input.ts";
import type { SiteUrls } from "../site-urls.ts";
import { element, type StreamedElement, schemaLocation, streamedElement, type XmlElement } from "../xml/element.ts";
import { xmlChunks } from "../xml/write.ts";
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

function unitElement(tree: ExportTree, urls: SiteUrls | undefined): StreamedElement {
  const { view } = tree;
  const isTop = view.kind === "collection";
  async function* components() {
    for await (const child of tree.children()) yield unitElement(child, urls);
  }
  async function* parts(): AsyncGenerator<XmlElement | StreamedElement> {
    yield* element("unit", {}, unitContent(view, urls)).children.filter((part) => typeof part !== "string");
    if (isTop) yield streamedElement("dsc", {}, components());
    else yield* components();
  }
  // An XML id cannot begin with a digit.
  const attributes = { id: `r${view.id}`, level: levelOf(view), audience: view.access.record ? undefined : "internal" };
  return streamedElement(isTop ? "archdesc" : "c", attributes, parts());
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

export const findingAidChunks = (collection: ExportTree, urls?: SiteUrls) =>
  xmlChunks(streamedElement("ead", ROOT, [header(collection.view, urls), unitElement(collection, urls)]), {
    indent: true,
  });
