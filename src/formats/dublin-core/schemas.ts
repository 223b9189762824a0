import type { SiteUrls } from "../site-urls.ts";
import { element } from "../xml/element.ts";

export const DC = "http://purl.org/dc/elements/1.1/";
export const DCTERMS = "http://purl.org/dc/terms/";
export const OAI_DC = "http://www.openarchives.org/OAI/2.0/oai_dc/";
/** DCMI leaves the namespace of `qualifieddc` to the application. */
export const QDC = "urn:fototeca:qdc";

const DCMI_SCHEMAS = "http://dublincore.org/schemas/xmls/qdc/2008/02/11";
export const DCTERMS_SCHEMA = `${DCMI_SCHEMAS}/dcterms.xsd`;
export const OAI_DC_SCHEMA = "http://www.openarchives.org/OAI/2.0/oai_dc.xsd";

export const qdcSchemaUrl = ({ oai }: SiteUrls) => `${oai}/qdc.xsd`;

/** DCMI's container, put in our namespace. */
export const qdcSchema = element(
  "schema",
  { xmlns: "http://www.w3.org/2001/XMLSchema", targetNamespace: QDC, elementFormDefault: "qualified" },
  element("include", { schemaLocation: `${DCMI_SCHEMAS}/qualifieddc.xsd` }),
);
