import type { HarvestSource } from "../../catalogue/read/harvest-source.ts";
import type { Addresses } from "../../formats/addresses.ts";
import type { XmlElement } from "../../formats/xml/element.ts";
import type { MetadataFormat } from "./metadata-formats.ts";
import type { OaiRequest } from "./request.ts";

/** All that a verb may draw on. */
export interface Repository {
  source: HarvestSource;
  addresses: Addresses;
  formats: readonly MetadataFormat[];
  pageSize: number;
}

/** Gives the content of the verb's element, or throws a ProtocolError. */
export type Answer = (request: OaiRequest, repository: Repository) => Promise<XmlElement[]>;
