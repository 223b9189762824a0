import type { DescribedKind } from "../../model/elements/kinds.ts";
import type { View } from "../../model/gate/view.ts";
import { isRefinement, type Links, refinements, type Term, term } from "../../standards/dublin-core-terms.ts";
import type { Addresses } from "../addresses.ts";
import { urnOf } from "../exchange/identity.ts";
import { element, schemaLocation, type XmlElement } from "../xml/element.ts";
import { isBlank, languageTag } from "../xml/optional.ts";
import { xmlDocument } from "../xml/write.ts";
import { crosswalkFor } from "./crosswalks.ts";
import { DC, DCTERMS, DCTERMS_SCHEMA, OAI_DC, OAI_DC_SCHEMA, QDC, qdcSchemaAddress } from "./schemas.ts";

export type DublinCoreFormat = "oai_dc" | "qdc";

const linksFor = (addresses: Addresses | undefined): Links => ({
  record: (id) => addresses?.record(id) ?? urnOf(id),
  thumbnail: (file) => addresses?.image(file, "thumbnail"),
  preview: (file) => addresses?.image(file, "preview"),
  research: (file) => addresses && `${addresses.imageService(file)}/full/max/0/default.jpg`,
});

/** Leaves out blanks and repeats. Each `format` is a physical image, so two that read alike both stay. */
function distinct(terms: Term[]): Term[] {
  const seen = new Map<string, Term[]>();
  return terms.filter((term) => {
    const { name, value, language } = term;
    const others = seen.get(value) ?? [];
    if (name !== "format" && others.some((other) => other.name === name && other.language === language)) return false;
    seen.set(value, [...others, term]);
    return !isBlank(value);
  });
}

const unqualified = (term: Term): Term => (isRefinement(term.name) ? { ...term, name: refinements[term.name] } : term);

const simple = (terms: Term[]) =>
  element(
    "oai_dc:dc",
    { "xmlns:oai_dc": OAI_DC, "xmlns:dc": DC, ...schemaLocation(OAI_DC, OAI_DC_SCHEMA) },
    distinct(terms.filter(({ qualifiedOnly }) => !qualifiedOnly).map(unqualified)).map((term) =>
      element(`dc:${term.name}`, { "xml:lang": languageTag(term.language) }, term.value),
    ),
  );

const qualified = (terms: Term[], addresses: Addresses | undefined) =>
  element(
    "qualifieddc",
    {
      xmlns: QDC,
      "xmlns:dc": DC,
      "xmlns:dcterms": DCTERMS,
      ...(addresses ? schemaLocation(QDC, qdcSchemaAddress(addresses)) : schemaLocation(DCTERMS, DCTERMS_SCHEMA)),
    },
    distinct(terms).map((term) =>
      element(
        `${isRefinement(term.name) ? "dcterms" : "dc"}:${term.name}`,
        { "xml:lang": languageTag(term.language), "xsi:type": term.scheme && `dcterms:${term.scheme}` },
        term.value,
      ),
    ),
  );

/** One record by the crosswalk of its profile. It declares its own namespaces, so it can stand anywhere. */
export function dublinCore(view: View<DescribedKind>, format: DublinCoreFormat, addresses?: Addresses): XmlElement {
  // A harvester shows the picture without asking, so the advisory goes with it in every profile.
  const terms = [
    ...crosswalkFor(view.crosswalk)(view, linksFor(addresses)),
    ...term("description", view.advisory?.text),
  ];
  return format === "oai_dc" ? simple(terms) : qualified(terms, addresses);
}

/** The same as a whole document. Without addresses, records go by `urn:fototeca:ID` and there is no thumbnail. */
export const dublinCoreDocument = (
  view: View<DescribedKind>,
  format: DublinCoreFormat,
  addresses?: Addresses,
): string => xmlDocument(dublinCore(view, format, addresses), { indent: true });
