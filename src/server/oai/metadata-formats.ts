import type { HarvestEntry } from "../../catalogue/read/harvest-source.ts";
import type { Addresses } from "../../formats/addresses.ts";
import { dublinCore } from "../../formats/dublin-core/document.ts";
import { OAI_DC, OAI_DC_SCHEMA, QDC, qdcSchemaAddress } from "../../formats/dublin-core/schemas.ts";
import { edmProblems } from "../../formats/edm/problems.ts";
import { EDM_SCHEMA, edm, RDF } from "../../formats/edm/write.ts";
import { LIDO, LIDO_SCHEMA, lido } from "../../formats/lido/write.ts";
import { MARCXML, MARCXML_SCHEMA, marcxmlElement, marcxmlRoot } from "../../formats/marc/marcxml.ts";
import { marcRecord } from "../../formats/marc/write/record.ts";
import type { XmlElement } from "../../formats/xml/element.ts";
import type { DescribedKind } from "../../model/elements/kinds.ts";
import type { PublicView } from "../../model/gate/view.ts";

export interface MetadataFormat {
  prefix: string;
  namespace: string;
  schema(addresses: Addresses): string;
  /** For a format that cannot hold every record. One that it declines is left out of its lists. */
  accepts?(view: PublicView<DescribedKind>, addresses: Addresses, entry: HarvestEntry): boolean;
  /** It accepts no record without one, so a list need not read those. */
  needsPicture?: true;
  /** Whether a record that it declines may have been accepted before, so that a harvester may still hold it. */
  retracts?(view: PublicView<DescribedKind>): boolean;
  /** The root must declare its own namespaces and schema location. */
  write(view: PublicView<DescribedKind>, addresses: Addresses): XmlElement;
}

/** Every format that can be harvested. */
export const metadataFormats: readonly MetadataFormat[] = [
  {
    prefix: "oai_dc",
    namespace: OAI_DC,
    schema: () => OAI_DC_SCHEMA,
    write: (view, addresses) => dublinCore(view, "oai_dc", addresses),
  },
  {
    prefix: "qdc",
    namespace: QDC,
    schema: qdcSchemaAddress,
    write: (view, addresses) => dublinCore(view, "qdc", addresses),
  },
  {
    prefix: "marcxml",
    namespace: MARCXML,
    schema: () => MARCXML_SCHEMA,
    write: (view, addresses) => marcxmlElement(marcRecord(view, addresses), marcxmlRoot),
  },
  {
    prefix: "edm",
    namespace: RDF,
    schema: () => EDM_SCHEMA,
    accepts: (view, addresses, { europeana }) => edmProblems(view, addresses, europeana).length === 0,
    needsPicture: true,
    retracts: ({ kind }) => kind === "item",
    write: edm,
  },
  { prefix: "lido", namespace: LIDO, schema: () => LIDO_SCHEMA, write: lido },
];

/** A deletion is announced in every format. */
export const offers = (format: MetadataFormat, entry: HarvestEntry, addresses: Addresses) =>
  !entry.view || (format.accepts?.(entry.view, addresses, entry) ?? true);
