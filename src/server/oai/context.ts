import type { OaiSource } from "../../catalogue/export/oai-source.ts";
import type { MetadataFormat } from "../../formats/oai/metadata-formats.ts";
import type { SiteUrls } from "../../formats/site-urls.ts";
import type { XmlElement } from "../../formats/xml/element.ts";
import type { OaiRequest } from "./request.ts";

/** What the handler of a verb needs. */
export interface OaiContext {
  source: OaiSource;
  addresses: SiteUrls;
  formats: readonly MetadataFormat[];
  pageSize: number;
}

/** Gives the content of the verb's element, or throws a ProtocolError. */
export type VerbHandler = (request: OaiRequest, context: OaiContext) => Promise<XmlElement[]>;
