// The metadata tier of the Europeana Publishing Framework, worked out from the EDM itself as Europeana does it.
import type { XmlElement } from "../xml/element.ts";

const metadataTiers = ["0", "A", "B", "C"] as const;
export type MetadataTier = (typeof metadataTiers)[number];

const names = (list: string) => list.split(" ");

/** The properties that count for the share with a language. */
const LANGUAGE_PROPERTIES = [
  ...names("dc:coverage dc:description dc:format dc:relation dc:rights dc:source dc:subject dc:title dc:type"),
  ...names("dcterms:alternative dcterms:hasPart dcterms:isPartOf dcterms:isReferencedBy dcterms:medium"),
  ...names("dcterms:provenance dcterms:references dcterms:spatial dcterms:tableOfContents dcterms:temporal"),
  ...names("edm:currentLocation edm:hasType edm:isRelatedTo"),
];

/** The enabling elements of each discovery scenario. `dc:subject` counts for the class that it links to. */
const SCENARIOS = {
  "edm:TimeSpan": names("dcterms:created dcterms:issued dcterms:temporal"),
  "skos:Concept": names("dc:format dc:type dcterms:medium"),
  "edm:Agent": names("dc:creator dc:contributor dc:publisher"),
  "edm:Place": names("dcterms:spatial edm:currentLocation"),
};

/** What makes a contextual class count: one property from each list. */
const COMPLETE_CLASSES: Record<string, string[][]> = {
  "edm:TimeSpan": [["edm:begin"], ["edm:end"]],
  "skos:Concept": [
    ["skos:prefLabel"],
    names("skos:note skos:broader skos:narrower skos:exactMatch skos:closeMatch skos:related"),
  ],
  "edm:Agent": [
    ["skos:prefLabel"],
    [
      ...names("edm:begin edm:end rdaGr2:dateOfBirth rdaGr2:dateOfDeath"),
      ...names("rdaGr2:placeOfBirth rdaGr2:placeOfDeath rdaGr2:professionOrOccupation"),
    ],
  ],
  "edm:Place": [["skos:prefLabel"], ["wgs84_pos:lat"], ["wgs84_pos:long"]],
};

const childrenOf = (parent: XmlElement | undefined) =>
  parent?.children.filter((child) => typeof child !== "string") ?? [];
const hasTag = ({ attributes }: XmlElement) => Boolean(attributes["xml:lang"]);
const distinctNames = (elements: XmlElement[]) => [...new Set(elements.map(({ name }) => name))];

/** A name is in no language, so a link to an agent never has one. */
const hasTaggedLabel = (entity: XmlElement | undefined) =>
  entity?.name !== "edm:Agent" && childrenOf(entity).some((label) => label.name === "skos:prefLabel" && hasTag(label));

const isComplete = (entity: XmlElement) =>
  COMPLETE_CLASSES[entity.name]?.every((choices) => childrenOf(entity).some(({ name }) => choices.includes(name)));

/** A property of the object, with the contextual class that it links to. */
interface Statement {
  property: XmlElement;
  entity: XmlElement | undefined;
}

function statementsOf(rdf: XmlElement): Statement[] {
  const nodes = childrenOf(rdf);
  const entities = nodes.filter(({ name }) => name in COMPLETE_CLASSES);
  const byUri = new Map(entities.map((entity) => [entity.attributes["rdf:about"], entity]));
  const properties = childrenOf(nodes.find(({ name }) => name === "edm:ProvidedCHO"));
  return properties.map((property) => ({ property, entity: byUri.get(property.attributes["rdf:resource"]) }));
}

/** Each tier after "0" has one condition, and the conditions grow stricter. */
const tierOf = (...conditions: [a: boolean, b: boolean, c: boolean]) =>
  metadataTiers[conditions.filter(Boolean).length] ?? "0";

/** One tagged value is enough for its property. */
function languageCriterion(statements: Statement[]) {
  const relevant = statements.filter(({ property }) => LANGUAGE_PROPERTIES.includes(property.name));
  const present = distinctNames(relevant.map(({ property }) => property));
  const withLanguage = relevant.filter(({ property, entity }) => hasTag(property) || hasTaggedLabel(entity));
  const tagged = distinctNames(withLanguage.map(({ property }) => property));
  const share = present.length > 0 ? tagged.length / present.length : 0;
  return { tier: tierOf(share >= 0.25, share >= 0.5, share >= 0.75), present, tagged };
}

function scenarioOf({ property, entity }: Statement): string | undefined {
  if (property.name === "dc:subject") return entity?.name === "edm:TimeSpan" ? undefined : entity?.name;
  return Object.entries(SCENARIOS).find(([, elements]) => elements.includes(property.name))?.[0];
}

function enablingCriterion(statements: Statement[]) {
  const enabling = statements.filter(scenarioOf);
  const elements = distinctNames(enabling.map(({ property }) => property));
  const hasTwoScenarios = new Set(enabling.map(scenarioOf)).size >= 2;
  const tier = tierOf(
    elements.length >= 1,
    hasTwoScenarios && elements.length >= 3,
    hasTwoScenarios && elements.length >= 4,
  );
  return { tier, elements };
}

function contextCriterion(statements: Statement[]) {
  const classes = distinctNames(statements.flatMap(({ entity }) => entity ?? []).filter(isComplete));
  return { tier: tierOf(true, classes.length >= 1, classes.length >= 2), classes };
}

/** The tier is the lowest of the three criteria's. */
export function metadataTierOf(rdf: XmlElement) {
  const statements = statementsOf(rdf);
  const criteria = {
    language: languageCriterion(statements),
    enabling: enablingCriterion(statements),
    context: contextCriterion(statements),
  };
  const reached = Object.values(criteria).map(({ tier }) => tier);
  return { tier: metadataTiers.find((tier) => reached.includes(tier)) ?? "0", ...criteria };
}

export type MetadataAssessment = ReturnType<typeof metadataTierOf>;
