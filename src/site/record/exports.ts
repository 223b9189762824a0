import { metadataFormats } from "../../formats/oai/metadata-formats.ts";
import { ownEntry } from "../words/languages.ts";

const names = { oai_dc: "Dublin Core", qdc: "Qualified Dublin Core", marcxml: "MARCXML" };

/** The formats of OAI-PMH that can hold any record. */
export const recordExports = metadataFormats
  .filter(({ accepts }) => !accepts)
  .map(({ prefix, write }) => ({
    write,
    file: `${prefix}.xml`,
    name: ownEntry(names, prefix) ?? prefix.toUpperCase(),
  }));
