import type { DescribedKind } from "../../model/elements/kinds.ts";
import type { PublicView } from "../../model/gate/view.ts";
import { dublinCoreElement } from "../dublin-core/document.ts";
import { OAI_DC, OAI_DC_SCHEMA, QDC, qdcSchemaUrl } from "../dublin-core/schemas.ts";
import { edmProblems } from "../edm/problems.ts";
import { EDM_SCHEMA, edmElement, RDF } from "../edm/write.ts";
import { LIDO, LIDO_SCHEMA, lidoRecordElement } from "../lido/write.ts";
import { MARCXML, MARCXML_SCHEMA, marcxmlElement, marcxmlRoot } from "../marc/marcxml.ts";
import { marcRecord } from "../marc/write/record.ts";
import { MODS, MODS_SCHEMA, modsElement } from "../mods/write.ts";
import type { SiteUrls } from "../site-urls.ts";
import type { XmlElement } from "../xml/element.ts";
import type { OaiEntry } from "./entry.ts";

export interface MetadataFormat {
  prefix: string;
  namespace: string;
  schema(urls: SiteUrls): string;
  /** For a format that cannot hold every record. One that it declines is left out of its lists. */
  accepts?(view: PublicView<DescribedKind>, urls: SiteUrls, entry: OaiEntry): boolean;
  /** It accepts no record without a picture, so a list can skip those without reading them. */
  needsPicture?: true;
  /** Whether a record that it declines may have been accepted before, so that a harvester may still hold it. */
  retracts?(view: PublicView<DescribedKind>): boolean;
  /** The root must declare its own namespaces and schema location. */
  write(view: PublicView<DescribedKind>, urls: SiteUrls): XmlElement;
}

/** Every format that can be harvested. */
export const metadataFormats: readonly MetadataFormat[] = [
  {
    prefix: "oai_dc",
    namespace: OAI_DC,
    schema: () => OAI_DC_SCHEMA,
    write: (view, urls) => dublinCoreElement(view, "oai_dc", urls),
  },
  {
    prefix: "qdc",
    namespace: QDC,
    schema: qdcSchemaUrl,
    write: (view, urls) => dublinCoreElement(view, "qdc", urls),
  },
  {
    prefix: "marcxml",
    namespace: MARCXML,
    schema: () => MARCXML_SCHEMA,
    write: (view, urls) => marcxmlElement(marcRecord(view, urls), marcxmlRoot),
  },
  {
    prefix: "edm",
    namespace: RDF,
    schema: () => EDM_SCHEMA,
    accepts: (view, urls, { europeana }) => edmProblems(view, urls, europeana).length === 0,
    needsPicture: true,
    retracts: ({ kind }) => kind === "item",
    write: edmElement,
  },
  { prefix: "lido", namespace: LIDO, schema: () => LIDO_SCHEMA, write: lidoRecordElement },
  { prefix: "mods", namespace: MODS, schema: () => MODS_SCHEMA, write: modsElement },
];

/** A deletion is announced in every format. */
export const isAvailableIn = (format: MetadataFormat, entry: OaiEntry, urls: SiteUrls) =>
  !entry.view || (format.accepts?.(entry.view, urls, entry) ?? true);
