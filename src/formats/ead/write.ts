// A collection as an EAD 2002 finding aid, written one component at a time.
import type { Addresses } from "../addresses.ts";
import { type Described, instituteOf } from "../exchange/wording.ts";
import type { Branch } from "../export-formats.ts";
import { element, type StreamedElement, schemaLocation, streamed, type XmlElement } from "../xml/element.ts";
import { xmlPieces } from "../xml/write.ts";
import { unitContent } from "./write-unit.ts";

const EAD = "urn:isbn:1-931666-22-9";
const ROOT = {
  xmlns: EAD,
  "xmlns:xlink": "http://www.w3.org/1999/xlink",
  ...schemaLocation(EAD, "http://www.loc.gov/ead/ead.xsd"),
};

function levelOf({ kind, ancestors }: Described): string {
  if (kind !== "grouping") return kind;
  return ancestors.at(-1)?.kind === "collection" ? "series" : "subseries";
}

function unit(branch: Branch, addresses: Addresses | undefined): StreamedElement {
  const { view } = branch;
  const isTop = view.kind === "collection";
  async function* components() {
    for await (const child of branch.children()) yield unit(child, addresses);
  }
  async function* parts(): AsyncGenerator<XmlElement | StreamedElement> {
    yield* element("unit", {}, unitContent(view, addresses)).children.filter((part) => typeof part !== "string");
    if (isTop) yield streamed("dsc", {}, components());
    else yield* components();
  }
  // An XML id cannot begin with a digit.
  const attributes = { id: `r${view.id}`, level: levelOf(view), audience: view.access.record ? undefined : "internal" };
  return streamed(isTop ? "archdesc" : "c", attributes, parts());
}

function header(view: Described, addresses: Addresses | undefined): XmlElement {
  const publisher = instituteOf(view);
  return element(
    "eadheader",
    { dateencoding: "iso8601", langencoding: "iso639-2b" },
    element("eadid", { url: addresses?.record(view.id) }, `fototeca-${view.id}`),
    element(
      "filedesc",
      {},
      element("titlestmt", {}, element("titleproper", {}, view.title ?? view.code)),
      publisher && element("publicationstmt", {}, element("publisher", {}, publisher)),
    ),
    element("profiledesc", {}, element("descrules", {}, "ISAD(G)")),
  );
}

export const findingAid = (collection: Branch, addresses?: Addresses) =>
  xmlPieces(streamed("ead", ROOT, [header(collection.view, addresses), unit(collection, addresses)]), { indent: true });
